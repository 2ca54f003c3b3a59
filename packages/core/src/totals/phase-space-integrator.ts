import { type AbstractPhaseSpacePoint, type Cut, InvalidInputError } from '@qedjs/base';
import { BATCH_SIZE } from '../integration/integrand.js';
import type {
  IntegrationChunk,
  IntegrationOptions,
  IntegrationState,
} from '../integration/integration-state.js';
import { Integrator, samplerOf, spectrumUnit } from '../integration/integrator.js';
import { lowestCeiling } from '../integration/weight-spectrum.js';
import type { WeightTally } from '../integration/weight-tally.js';
import { RandomStream } from '../numerics/random-stream.js';
import type { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { type IncomingSampler, ProcessIntegrand } from './process-integrand.js';

/** So many points of the adapted density are pushed into the limits that the cuts seem to close. */
const PROBED_POINTS = 256;
const ROUNDS_PER_PROBE = 3;
const PROBE_STREAM = -3;

/** Cuts that let no point pass; in a table or a scan that is a total of 0. */
export class ClosedByCutsError extends InvalidInputError {}

/** What to integrate over, and how well. */
export interface CrossSectionOptions extends IntegrationOptions {
  /** The conditions that a point must meet; by default none. */
  readonly cuts?: readonly Cut[];
}

/** Weighted points, a batch at a time. The mean weight over all drawn points is the total. */
export interface WeightedPoints {
  /** Draws a batch of at most 128. Its `evaluated` points that pass the cuts fill the first slots. */
  draw(random: RandomStream, points?: number): WeightTally;
  /** Per slot. */
  readonly weights: Float64Array;
  /** [slot][particle, incoming first][E, px, py, pz] */
  readonly momenta: Float64Array;
  /** The point in a slot. */
  pointAt(slot: number): PhaseSpacePoint;
}

/**
 * The integration of a cross section or a decay width, by VEGAS on top of the process's channels.
 * `estimateCrossSection` runs one; the command spreads its chunks over threads and machines.
 */
export class PhaseSpaceIntegrator extends Integrator {
  readonly #integrand: ProcessIntegrand;

  /**
   * Takes process, model and incoming momenta from a point. With `drawIncoming`, the total is
   * averaged over its draws.
   *
   * @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut.
   */
  constructor(
    point: AbstractPhaseSpacePoint,
    options: CrossSectionOptions = {},
    drawIncoming?: IncomingSampler,
  ) {
    const integrand = new ProcessIntegrand(point, options.cuts ?? [], drawIncoming);
    super(integrand, options);
    this.#integrand = integrand;
  }

  /** Also throws if no point ever passed the cuts, or if those that do lead into a divergence. */
  override advance(state: IntegrationState, chunks: readonly IntegrationChunk[]): IntegrationState {
    const next = super.advance(state, chunks);
    const isDue = next.phase !== 'adapting' || next.round % ROUNDS_PER_PROBE === 0;
    if (state.phase === 'adapting' && isDue && next.pilot.evaluated > 0) this.#probeLimits(next);
    if (next.phase !== 'done' || next.adapted.evaluated + next.measured.evaluated > 0) return next;
    throw new ClosedByCutsError(
      `None of ${this.result(next).points} points of ${this.#integrand.reaction} passed the cuts.${this.#integrand.blame()}`,
    );
  }

  /**
   * The points of a state's density, of which a share may go to the flat channel, the last, instead.
   * Their arrays are shared, so use one source at a time.
   */
  weightedPoints(state: IntegrationState, flatShare = 0): WeightedPoints {
    const { momenta, pointAt } = this.#integrand;
    const channelWeights = state.mixture.channelWeights.map(
      (weight, i, all) => (1 - flatShare) * weight + (i === all.length - 1 ? flatShare : 0),
    );
    const sampler = samplerOf(this.#integrand, {
      ...state,
      mixture: { ...state.mixture, channelWeights },
    });
    return {
      draw: (random, points = BATCH_SIZE) => sampler.draw(random, Math.min(points, BATCH_SIZE)),
      weights: sampler.weights,
      momenta,
      pointAt: (slot) => pointAt(momenta, slot),
    };
  }

  /** The lowest ceiling on the measured weights above which at most `share` of the total lies. */
  weightCeiling(state: IntegrationState, share: number): { ceiling: number; share: number } {
    const total = state.measured.mean * state.measured.points;
    const { ceiling, excess } = lowestCeiling(state.spectrum, spectrumUnit(state), share * total);
    return { ceiling, share: excess / total };
  }

  #probeLimits(state: IntegrationState): void {
    const { probe, centredMomenta } = this.#integrand;
    if (!probe.hasClosedLimits) return;
    const sampler = samplerOf(this.#integrand, state);
    const random = new RandomStream(this.seed, PROBE_STREAM);
    const { points, evaluated } = state.pilot;
    const draws = Math.min(points, (PROBED_POINTS * points) / evaluated);
    for (let draw = 0; draw < draws; draw++)
      if (sampler.draw(random, 1).evaluated > 0) probe.searchFrom(centredMomenta);
  }
}
