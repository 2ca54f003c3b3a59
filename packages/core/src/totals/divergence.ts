import {
  type BatchEvaluator,
  InvalidInputError,
  outgoingParticles,
  particleSymbol,
} from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { SamplingBounds } from '../sampling/bounds.js';
import { ChannelMaps } from '../sampling/channel-maps.js';
import { Collision } from '../sampling/collision.js';
import type { CutFilter } from '../sampling/cut-filter.js';
import { fullSet, membersOf } from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import type { Topology } from '../sampling/topology.js';
import { GeV } from '../units.js';
import { type Remedy, type SingularLimit, singularLimits } from './singular-limits.js';

/** A total that is infinite with the given cuts. */
export class DivergenceError extends InvalidInputError {
  constructor(
    message: string,
    /** The kind of cut that it needs, or a width for a propagator that goes on shell. */
    readonly remedy: Remedy,
    /** The numbers of the outgoing particles concerned, from 1. */
    readonly particles: readonly number[],
  ) {
    super(message);
  }
}

/** How often to look for a way into a limit that the cuts leave open. */
const ATTEMPTS = 300;

function explain(
  reaction: Reaction,
  { remedy, set, mass = 0 }: Pick<SingularLimit, 'remedy' | 'set' | 'mass'>,
): DivergenceError {
  const species = outgoingParticles(reaction.process);
  const numbers = membersOf(set).map((i) => i + 1);
  const symbols = numbers.map((n) => particleSymbol(species[n - 1]));
  const names = symbols.join(' and ');
  const list = `[${[...new Set(symbols)].map((symbol) => `'${symbol}'`).join(', ')}]`;
  const reasons: Record<Remedy, string> = {
    energy: `for soft ${names}. It needs a cut on the least energy, such as { on: 'energy', particles: ${list}, min: … }`,
    angle: `where ${names} goes along the beam (a t-channel pole). It needs a cut on the angle, such as { on: 'absCosTheta', particles: ${list}, max: … }, or on pt`,
    separation: `where ${names} are collinear. It needs a cut that keeps them apart, such as { on: 'mass', particles: ${list}, min: … }, or on deltaR`,
    width:
      mass === 0
        ? `where a line next to ${names} goes through p² = 0, as it may if an incoming particle can decay. It needs a cut that avoids the pole (or, for a massive particle of your own model, projector: 'regular')`
        : `where a propagator of mass ${+(mass / GeV).toPrecision(6)} GeV next to ${names} goes on shell. It needs a width for that particle, or a cut that avoids the pole`,
  };
  return new DivergenceError(
    `The total of ${reaction} diverges ${reasons[remedy]}.`,
    remedy,
    numbers,
  );
}

/**
 * Follows |M|² into the singular limits that the cuts leave open. If ε·dσ/dε does not fall as ε
 * does, every decade adds as much as the last: the total is infinite, and it throws a DivergenceError.
 */
export class DivergenceProbe {
  private readonly limits: { limit: SingularLimit; deepest: ChannelMaps }[];
  private readonly point: Float64Array;
  private readonly x: Float64Array;
  private readonly densities: Float64Array;
  /** The limits that were entered, and are finite. */
  private readonly cleared = new Set<SingularLimit>();

  constructor(
    private readonly reaction: Reaction,
    private readonly topologies: readonly Topology[],
    private readonly cuts: CutFilter,
    private readonly evaluate: BatchEvaluator,
  ) {
    const { incoming, outgoing } = reaction;
    this.point = new Float64Array(4 * (incoming.length + outgoing.length));
    this.x = new Float64Array(3 * outgoing.length - 4);
    this.densities = new Float64Array(outgoing.length - 1);
    this.limits = singularLimits(reaction, topologies).map((limit) => ({
      limit,
      deepest: this.mapsAt(limit, limit.steps[limit.steps.length - 1]),
    }));
  }

  /** Whether the cuts kept the search out of a limit. */
  get hasClosedLimits(): boolean {
    return this.limits.some(({ limit }) => limit.remedy !== 'width' && !this.cleared.has(limit));
  }

  /** Tries each limit from random points. */
  search(): void {
    const { x, reaction } = this;
    const random = new RandomStream(0);
    const attempts = reaction.outgoing.length > 2 ? ATTEMPTS : 8;
    this.refuseBarePole();
    for (const { limit, deepest } of this.limits) {
      // A pole in t is not reached at all masses; the other limits look alike from everywhere.
      let looks = limit.remedy === 'width' ? 10 : 1;
      for (let attempt = 0; attempt < attempts && looks > 0; attempt++) {
        random.fill(x).forEach((u, i) => (x[i] = 0.02 + 0.96 * u));
        if (this.enter(limit, deepest)) looks--;
      }
    }
  }

  /** Tries the other limits from centre-of-momentum momenta that pass the cuts, however tight. */
  searchFrom(momenta: Float64Array): void {
    const { x } = this;
    for (const { limit, deepest } of this.limits) {
      if (limit.remedy === 'width' || this.cleared.has(limit)) continue;
      deepest.momenta.set(momenta.subarray(0, 4 * this.reaction.outgoing.length));
      deepest.locate(x, this.densities);
      x.forEach((u, i) => (x[i] = Math.min(Math.max(u, 1e-7), 1 - 1e-7)));
      this.enter(limit, deepest);
    }
  }

  private refuseBarePole(): void {
    const { reaction } = this;
    const mass = reaction.collision.sqrtS;
    const isHit = ({ annihilation: pole }: Topology): boolean =>
      pole?.massWidth === 0 && Math.abs(pole.mass2 / mass ** 2 - 1) < 1e-12;
    if (this.topologies.some(isHit))
      throw explain(reaction, { remedy: 'width', set: fullSet(reaction.outgoing.length), mass });
  }

  /** Judges a limit from the present coordinates; false if the cuts bar that way. */
  private enter(limit: SingularLimit, deepest: ChannelMaps): boolean {
    limit.approach(this.x, limit.steps[limit.steps.length - 1]);
    if (!deepest.place(0, this.x)) return false;
    this.reaction.writePoint(deepest.momenta, this.point, 0);
    if (!this.cuts.passes(this.point, 0, deepest.momenta)) return false;
    if (this.grows(limit)) throw explain(this.reaction, limit);
    this.cleared.add(limit);
    return true;
  }

  private grows(limit: SingularLimit): boolean {
    const shares = limit.steps
      .slice(0, -1)
      .map((step) => this.perDecade(limit, step))
      .filter(Number.isFinite);
    const steady =
      shares.length > 1 && shares.slice(1).every((share, i) => share > 0.25 * shares[i]);
    return steady && shares[0] > 1e-12 * this.perDecade(limit, 0.1); // else it is rounding noise
  }

  private perDecade(limit: SingularLimit, epsilon: number): number {
    const { x, point, densities, reaction } = this;
    const maps = this.mapsAt(limit, epsilon);
    limit.approach(x, epsilon);
    if (!maps.place(0, x)) return NaN;
    // Amplitudes keep most digits in the centre-of-momentum frame.
    const centred = new Collision(reaction.incoming).set(reaction.collision.cm);
    const value = new Float64Array(1);
    reaction.writePoint(maps.momenta, point, 0, centred);
    this.evaluate(point, value, 1);
    maps.locate(x.slice(), densities);
    return Math.abs(epsilon * value[0]) / densities.reduce((a, b) => a * b);
  }

  private mapsAt(limit: SingularLimit, epsilon: number): ChannelMaps {
    const { outgoing, collision } = this.reaction;
    const bounds = new SamplingBounds(outgoing, limit.within);
    return new ChannelMaps([limit.chain(epsilon)], outgoing, collision, bounds);
  }
}
