import { isInPhaseSpace } from '../cross-sections/hooks.js';
import { MethodError } from '../dispatch/errors.js';
import { which } from '../dispatch/generic.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import type { Method } from '../dispatch/method.js';
import type { Trial } from '../interfaces/laws.js';
import { incoming, outgoing } from '../particles/direction.js';
import { buildMomenta } from '../phase-space/build-momenta.js';
import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  coordinateRanges,
  inPhaseSpaceLayout,
  phaseSpaceDimension,
  phaseSpaceFactor,
} from '../phase-space/layout.js';
import { momenta } from '../phase-space/momenta.js';
import type { AbstractPhaseSpaceLayout } from '../phase-space/point.js';
import { type AbstractModelDefinition, isVacuum } from '../particles/model.js';
import type { AbstractProcessDefinition } from '../processes/process.js';
import { numberIncomingParticles } from '../processes/sides.js';
import { areFinite, drawIncoming, isRefusal, type Momenta, orRefusal } from './draw-incoming.js';
import { MockInLayout, MockOutLayout, massesOf, total } from './mocks/layouts.js';
import { MockPhaseSpacePoint } from './mocks/point.js';
import { quiet } from './trial.js';
import { shown } from './wording.js';

/** The method that a call would run, if there is one. */
export function methodFor(f: GenericFunction, ...args: unknown[]): Method | undefined {
  try {
    return which(f, ...args);
  } catch (error) {
    if (error instanceof MethodError) return undefined;
    throw error;
  }
}

type Range = readonly [from: number, to: number];

const isBounded = ([from, to]: Range): boolean => Number.isFinite(to - from);

/**
 * The coordinate at `u` of the way through a range, and its derivative. Of a half line, half lies
 * within `reach` of its end.
 */
function stretch(range: Range, u: number, reach: number): [x: number, slope: number] {
  const [from, to] = range;
  if (isBounded(range)) return [from + u * (to - from), to - from];
  const up = to === Infinity ? (reach * u) / (1 - u) : 0;
  const down = from === -Infinity ? (reach * (1 - u)) / u : 0;
  return [(range.find(Number.isFinite) ?? 0) + up - down, (up + down) / (u * (1 - u))];
}

/** A point, and the volume in the layout's coordinates per volume of the unit cube there. */
export interface Place {
  readonly point: MockPhaseSpacePoint;
  readonly jacobian: number;
}

/** The final states of a process at fixed incoming momenta, through an out-layout. */
export class PhaseSpace {
  readonly ranges: readonly Range[];
  /** The typical size of each coordinate whose range is infinite. */
  #reach: number[];
  /** Why the layout last refused coordinates. */
  #refusal = 'None lies in the phase space.';

  constructor(
    readonly trial: Trial,
    readonly process: AbstractProcessDefinition,
    readonly model: AbstractModelDefinition,
    readonly layout: AbstractOutPhaseSpaceLayout,
    readonly beams: Momenta,
  ) {
    const dimension = phaseSpaceDimension(process, model, layout);
    this.ranges = coordinateRanges(process, model, layout);
    if (!this.ranges.every(([from, to]) => from < to))
      trial.fail(`It has ${shown(dimension)} coordinates, and the ranges ${shown(this.ranges)}.`);
    this.#reach = this.ranges.map(() => 1);
  }

  /** At the incoming momenta of the point under test, or else at random ones. */
  static draw(
    trial: Trial,
    process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    given: AbstractPhaseSpaceLayout = new MockInLayout(),
  ): PhaseSpace {
    const layout =
      given instanceof AbstractOutPhaseSpaceLayout
        ? given
        : new MockOutLayout(given instanceof AbstractInPhaseSpaceLayout ? given : undefined);
    let beams: Momenta = trial.point ? momenta(trial.point, incoming) : [];
    if (beams.length === 0) {
      const masses = massesOf(process, model, outgoing);
      const inLayout = inPhaseSpaceLayout(layout);
      const isOurs = inLayout instanceof MockInLayout;
      // One outgoing particle fixes √s.
      beams =
        masses.length === 1 && isOurs && numberIncomingParticles(process) === 2
          ? buildMomenta(process, model, inLayout, masses)
          : drawIncoming(isOurs ? quiet(trial) : trial, process, model, inLayout);
    }
    return new PhaseSpace(trial, process, model, layout, trial.given('incoming', beams));
  }

  /** The same phase space in the reference layout, with which other layouts are compared. */
  get reference(): PhaseSpace {
    return this.through(new MockOutLayout());
  }

  through(layout: AbstractOutPhaseSpaceLayout, trial = this.trial): PhaseSpace {
    return new PhaseSpace(trial, this.process, this.model, layout, this.beams);
  }

  pointWith(after: Momenta, before = this.beams): MockPhaseSpacePoint {
    return new MockPhaseSpacePoint(this.process, this.model, this.layout, before, after);
  }

  /** What the layout returns at a point of the unit cube, unchecked, unless it refuses the point. */
  momentaAt(unit: readonly number[]): Momenta | undefined {
    const { trial, process, model, beams, layout } = this;
    const coordinates = this.ranges.map((range, i) => stretch(range, unit[i], this.#reach[i])[0]);
    if (!(layout instanceof MockOutLayout)) trial.given('coordinates', coordinates);
    const after = orRefusal(() => buildMomenta(process, model, beams, layout, coordinates));
    if (!isRefusal(after)) return trial.given('outgoing', after ?? []);
    this.#refusal = after.message;
    return undefined;
  }

  /** The point at these coordinates, unless the layout refuses them or a background excludes them. */
  at(unit: readonly number[]): Place | undefined {
    const after = this.momentaAt(unit);
    if (after === undefined) return undefined;
    const point = this.pointWith(after);
    if (!isVacuum(this.model) && areFinite(after) && !isInPhaseSpace(point)) return undefined;
    return {
      point,
      jacobian: this.ranges.reduce(
        (v, range, i) => v * stretch(range, unit[i], this.#reach[i])[1],
        1,
      ),
    };
  }

  /** The first result of `find` at random points of the unit cube. */
  search<T>(find: (unit: readonly number[]) => T | undefined): T {
    for (let attempt = 0; attempt < 1000; attempt++) {
      if (attempt >= 50) this.#guessReach();
      const found = find(this.ranges.map(() => this.trial.uniform()));
      if (found !== undefined) return found;
    }
    return this.trial.fail(`There is no final state at 1000 random coordinates. ${this.#refusal}`);
  }

  /** Fits the infinite ranges to where the volume lies: the mean of ln(reach), weighted with dΦ. */
  focus(): this {
    if (this.ranges.every(isBounded)) return this;
    const pilot = Array.from({ length: 1000 }, () => {
      this.#guessReach();
      const place = this.at(this.ranges.map(() => this.trial.uniform(0.2, 0.8)));
      return {
        reach: this.#reach,
        weight: place ? place.jacobian * phaseSpaceFactor(place.point) : 0,
      };
    });
    const sum = total(pilot.map(({ weight }) => weight));
    const meanLog = (i: number): number =>
      total(pilot.map(({ reach, weight }) => weight * Math.log(reach[i]))) / sum;
    this.#reach = this.ranges.map((_, i) => Math.exp(meanLog(i)) || 1);
    return this;
  }

  /** From keV to TeV², in electron masses. */
  #guessReach(): void {
    this.#reach = this.ranges.map(() => 10 ** this.trial.uniform(-3, 13));
  }

  /** A random point. */
  drawPoint(): MockPhaseSpacePoint {
    return this.search((unit) => this.at(unit)).point;
  }
}
