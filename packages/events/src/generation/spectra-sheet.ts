import {
  type AbstractPhaseSpacePoint,
  BoundsError,
  incoming,
  InvalidInputError,
  mass,
  modelOf,
  momenta,
  outgoingParticles,
  processOf,
} from '@qedjs/base';
import { type CrossSectionOptions, type IntegrationResult, SFourMomentum } from '@qedjs/core';
import {
  estimateOf,
  tallyMonoid,
  type WeightedPoints,
  type WeightTally,
} from '@qedjs/core/internal';
import type { RegularBinning } from '../histograms/axis.js';
import { Histogram2D } from '../histograms/histogram-2d.js';
import { Histogram } from '../histograms/histogram.js';

/** An invariant mass and its bins: by default 50 over all that kinematics allow. */
export interface MassAxis extends Partial<RegularBinning> {
  /** The numbers of the outgoing particles, from 1. */
  readonly particles: readonly number[];
  /** Whether to bin m² and not m. By default only the Dalitz histogram does. */
  readonly squared?: boolean;
}

/** Which histograms to fill, and what to integrate over. */
export interface SpectraOptions extends CrossSectionOptions {
  /** One histogram each. A list of numbers is short for `{ particles }`. */
  readonly spectra?: readonly (MassAxis | readonly number[])[];
  /** The two axes of a Dalitz histogram. */
  readonly dalitz?: readonly [x: MassAxis | readonly number[], y: MassAxis | readonly number[]];
}

/** A total and its distributions. Bins hold integrals, which sum to the total. */
export interface MassSpectra extends IntegrationResult {
  /** In the order asked for. */
  readonly spectra: readonly Histogram[];
  /** If one was asked for. */
  readonly dalitz?: Histogram2D;
}

interface Variable {
  readonly binning: RegularBinning;
  /** Its value at the momenta of a point, incoming first. */
  at(momenta: Float64Array): number;
}

function variableOf(
  point: AbstractPhaseSpacePoint,
  given: MassAxis | readonly number[],
  squaredByDefault: boolean,
): Variable {
  const {
    particles,
    squared = squaredByDefault,
    ...binning
  } = 'particles' in given ? given : { particles: given };
  const masses = outgoingParticles(processOf(point)).map((species) =>
    mass(species, modelOf(point)),
  );
  const stray = particles.find((n) => masses[n - 1] === undefined);
  if (stray !== undefined) throw new BoundsError(stray, masses.length, 'outgoing particle');
  if (
    new Set(particles).size !== particles.length ||
    particles.length < 2 ||
    particles.length === masses.length
  )
    throw new InvalidInputError(
      `A mass spectrum takes two or more different particles, but not all; got [${particles.join(', ')}].`,
    );
  const beams = momenta(point, incoming);
  const sum = (inside: boolean): number =>
    masses.reduce((total, m, i) => total + (particles.includes(i + 1) === inside ? m : 0), 0);
  const [minimum, maximum] = [sum(true), Math.sqrt(SFourMomentum.sum(beams).mass2()) - sum(false)];
  const scaled = (m: number): number => (squared ? m * m : m);
  const label = `m_{${particles.join(masses.length > 9 ? ',' : '')}}${squared ? '^2' : ''}`;
  return {
    binning: { bins: 50, min: scaled(minimum), max: scaled(maximum), label, ...binning },
    at(p) {
      let E = 0,
        x = 0,
        y = 0,
        z = 0;
      for (const n of particles) {
        const i = 4 * (beams.length + n - 1);
        E += p[i];
        x += p[i + 1];
        y += p[i + 2];
        z += p[i + 3];
      }
      // Rounding must not carry a point out of the kinematic range.
      return scaled(
        Math.min(maximum, Math.max(minimum, Math.sqrt(Math.max(0, E * E - x * x - y * y - z * z)))),
      );
    },
  };
}

/** The histograms and the total of one set of weights. */
export class SpectraSheet {
  private readonly momenta: Float64Array;
  private tally: WeightTally = tallyMonoid.empty;
  private readonly spectra: { variable: Variable; histogram: Histogram }[];
  private readonly dalitz: { x: Variable; y: Variable; histogram: Histogram2D } | undefined;

  constructor(point: AbstractPhaseSpacePoint, { spectra = [], dalitz }: SpectraOptions) {
    const legs = momenta(point, incoming).length + outgoingParticles(processOf(point)).length;
    this.momenta = new Float64Array(4 * legs);
    const content = { label: momenta(point, incoming).length === 1 ? 'Γ' : 'σ' };
    this.spectra = spectra.map((axis) => {
      const variable = variableOf(point, axis, false);
      return { variable, histogram: new Histogram(variable.binning, content) };
    });
    const [x, y] = dalitz?.map((axis) => variableOf(point, axis, true)) ?? [];
    this.dalitz = dalitz && { x, y, histogram: new Histogram2D(x.binning, y.binning, content) };
  }

  /** The number of bins of its largest histogram. */
  get bins(): number {
    const plane = this.dalitz?.histogram;
    return Math.max(
      plane ? plane.x.bins * plane.y.bins : 0,
      ...this.spectra.map(({ histogram }) => histogram.x.bins),
    );
  }

  add(points: WeightedPoints, batch: WeightTally, weights: readonly number[]): void {
    const { dalitz, momenta } = this;
    weights.forEach((weight, slot) => {
      points.source.writeMomenta(slot, momenta, 0);
      for (const { variable, histogram } of this.spectra)
        histogram.fill(variable.at(momenta), weight);
      dalitz?.histogram.fill(dalitz.x.at(momenta), dalitz.y.at(momenta), weight);
    });
    const mean = weights.reduce((a, b) => a + b, 0) / batch.points;
    const scatter = weights.reduce(
      (sum, w) => sum + (w - mean) ** 2,
      (batch.points - weights.length) * mean * mean,
    );
    this.tally = tallyMonoid.concat(this.tally, { ...batch, mean, scatter });
  }

  /** The result, for weights that were given in this unit. */
  result(whole: IntegrationResult, unit: number): MassSpectra {
    const { points } = this.tally;
    const { value, error } = estimateOf(this.tally);
    return {
      ...whole,
      value: value * unit,
      error: Math.hypot(error * unit, whole.roundingError),
      spectra: this.spectra.map(({ histogram }) => histogram.scaled(unit / points)),
      ...(this.dalitz && { dalitz: this.dalitz.histogram.scaled(unit / points) }),
    };
  }
}
