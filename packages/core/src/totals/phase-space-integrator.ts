import {
  type AbstractPhaseSpacePoint,
  incoming,
  InvalidInputError,
  modelOf,
  outgoing,
  processOf,
  spinPols,
} from '@qedjs/base';
import { spinsText } from '@qedjs/base/internal';
import { BATCH_SIZE, type Integrand } from '../integration/integrand.js';
import type {
  IntegrationChunk,
  IntegrationOptions,
  IntegrationResult,
  IntegrationState,
} from '../integration/integration-state.js';
import { Integrator, spectrumUnit } from '../integration/integrator.js';
import { fitsMixture } from '../integration/mixture.js';
import { streamOf } from '../integration/streams.js';
import { tallyOfTerm } from '../integration/term-tallies.js';
import { lowestMaximum } from '../integration/weight-spectrum.js';
import { estimateOf, type WeightTally } from '../integration/weight-tally.js';
import { weightUnit } from '../integration/weight-unit.js';
import type { RandomStream } from '../numerics/random-stream.js';
import type { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { type EventSource, eventSource, type SamplingOptions } from '../sampling/event-source.js';
import { nameOf } from '../sampling/process-sum.js';
import { totalWarnings } from './total-warnings.js';
import { VacuumSource } from './vacuum-source.js';

/** So many points of the adapted density are handed to a source's `probe`. */
const PROBED_POINTS = 256;
const ITERATIONS_PER_PROBE = 3;

/** Cuts that let no point pass; in a table or a scan that is a total of 0. */
export class ClosedByCutsError extends InvalidInputError {}

/** What to integrate over, and how well. */
export interface CrossSectionOptions extends IntegrationOptions, SamplingOptions {
  /** Receives each of the result's `warnings`; `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

/** Weighted points, a batch at a time. The mean weight over all drawn points is the total. */
export interface WeightedPoints {
  /** Draws a batch of at most 128. Its `evaluated` points that pass the cuts fill the first slots. */
  draw(random: RandomStream, points?: number): WeightTally;
  /** Per slot, in the same unit as the weights of the state. */
  readonly weights: Float64Array;
  /** The size of that unit, which is 1 unless the total is extremely large or small. */
  readonly unit: number;
  /** The source that holds the points of the batch. */
  readonly source: EventSource;
  /** The subprocess of a slot, from 0, chosen in proportion to its weight by a uniform number. */
  subprocessAt(slot: number, uniform: number): number;
  /** The point in a slot. For a sum, it is that of the subprocess which `uniform` chooses. */
  pointAt(slot: number, uniform?: number): PhaseSpacePoint;
}

function subprocessAt(integrand: Integrand, slot: number, uniform: number): number {
  let chosen = 0;
  integrand.forEachTerm?.(slot, (term, fraction) => {
    if (uniform >= 0 && fraction > 0) chosen = term;
    uniform -= fraction;
  });
  return chosen;
}

/**
 * The integration of a point's event source: a cross section, a width or a probability.
 * `estimateCrossSection` runs one, and a run spreads its chunks over threads and machines.
 */
export class PhaseSpaceIntegrator extends Integrator {
  /** What it integrates. */
  readonly source: EventSource;
  readonly #point: AbstractPhaseSpacePoint;
  readonly #options: CrossSectionOptions;
  #examined?: { readonly state: IntegrationState; readonly warnings: string[] };
  #drawingSource: EventSource | undefined;

  /** @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut. */
  constructor(point: AbstractPhaseSpacePoint, options: CrossSectionOptions = {}) {
    const source = eventSource(point, options);
    const { precision = source.defaults?.precision, maxPoints = source.defaults?.maxPoints } =
      options;
    const { minPoints: needed = 0 } = source;
    if (2 * needed > (maxPoints ?? Infinity))
      throw new InvalidInputError(
        `A narrow resonance of ${nameOf(processOf(point))} needs ${2 * needed} points to be found with these beams, but at most ${maxPoints} are allowed.`,
      );
    const minPoints = needed > 0 ? Math.max(needed, options.minPoints ?? 0) : options.minPoints;
    super(source.integrand, { ...options, precision, maxPoints, minPoints });
    this.source = source;
    this.#point = point;
    this.#options = options;
  }

  /** Also throws if no point ever passed the cuts, or if those that do lead into a divergence. */
  override advance(state: IntegrationState, chunks: readonly IntegrationChunk[]): IntegrationState {
    const next = super.advance(state, chunks);
    const isDue = next.phase !== 'adapting' || next.round % ITERATIONS_PER_PROBE === 0;
    if (state.phase === 'adapting' && isDue && next.pilot.evaluated > 0) this.#probe(next);
    if (next.phase !== 'done') return next;
    if (next.adapted.evaluated + next.measured.evaluated === 0) {
      const points = next.adapted.points + next.measured.points;
      const refusal = `None of ${points} points of ${nameOf(processOf(this.#point))} passed the cuts.`;
      throw new ClosedByCutsError([refusal, this.source.explain?.('cuts') ?? []].flat().join(' '));
    }
    this.source.conclude?.(this.result(next));
    return next;
  }

  /** Also gives the share of each subprocess of a sum, and what the source knows of a failure. */
  override result(state: IntegrationState): IntegrationResult {
    const result = super.result(state);
    const isRounded = !result.converged && result.roundingError > result.error / 2;
    const reason = result.reason ?? (isRounded ? this.source.explain?.('rounding') : undefined);
    const subprocesses = this.source.integrand.forEachTerm && this.#shares(state);
    return { ...result, ...(reason && { reason }), ...(subprocesses && { subprocesses }) };
  }

  /** The `result` of a finished state with its `warnings`, which take a few hundred further points. */
  finalResult(state: IntegrationState): IntegrationResult {
    if (this.#examined?.state !== state) this.#examined = { state, warnings: this.warnings(state) };
    const { warnings } = this.#examined;
    return { ...this.result(state), ...(warnings.length > 0 && { warnings }) };
  }

  /** What makes the total doubtful, measured on points of a state's density. */
  warnings(state: IntegrationState): string[] {
    const random = streamOf(this.seed, 'warnings');
    let points: WeightedPoints | undefined;
    const { marked = 0, measured } = state;
    const share = Math.abs(marked / (measured.mean * measured.points));
    const ofMarked = share > this.precision ? this.source.warnOfMarked?.(share) : undefined;
    const ofAmplitudes = totalWarnings(
      this.#sourceOf(state),
      modelOf(this.#point),
      this.precision,
      () => {
        const { draw, weights, subprocessAt } = (points ??= this.weightedPoints(state));
        return Array.from({ length: draw(random).evaluated }, (_, slot) => ({
          slot,
          subprocess: subprocessAt(slot, random.uniform()),
          weight: weights[slot],
        }));
      },
    );
    return ofMarked ? [ofMarked, ...ofAmplitudes] : ofAmplitudes;
  }

  /**
   * The points of a state's density, of which a fraction may go to the flat channel, the last, instead.
   * All such objects share the batch of the source, so use one at a time.
   */
  weightedPoints(state: IntegrationState, flatFraction = 0): WeightedPoints {
    const source = this.#sourceOf(state);
    const channelWeights = state.mixture.channelWeights.map(
      (weight, i, all) => (1 - flatFraction) * weight + (i === all.length - 1 ? flatFraction : 0),
    );
    const sampler = this.samplerOf({ ...state, mixture: { ...state.mixture, channelWeights } });
    return {
      draw: (random, points = BATCH_SIZE) => sampler.draw(random, Math.min(points, BATCH_SIZE)),
      weights: sampler.weights,
      unit: weightUnit(state),
      source,
      subprocessAt: (slot, uniform) => subprocessAt(source.integrand, slot, uniform),
      pointAt: (slot, uniform = 0.5) =>
        source.pointAt(slot, subprocessAt(source.integrand, slot, uniform)),
    };
  }

  /** The lowest maximum weight above which at most `fraction` of the total lies, and the fraction that does. */
  maximumWeight(state: IntegrationState, fraction: number): { maximum: number; fraction: number } {
    const total = state.measured.mean * state.measured.points;
    const { maximum, excess } = lowestMaximum(
      state.spectrum,
      spectrumUnit(state),
      fraction * total,
    );
    return { maximum, fraction: excess / total };
  }

  protected override integrandOf(state: IntegrationState): Integrand {
    return this.#sourceOf(state).integrand;
  }

  /** States of qedjs 0.1 have no grids for their distributions, and go on as they began, by drawing from them. */
  #sourceOf({ mixture }: IntegrationState): EventSource {
    const { source } = this;
    if (fitsMixture(source.integrand, mixture) || !(source instanceof VacuumSource)) return source;
    const drawing = (this.#drawingSource ??= new VacuumSource(this.#point, this.#options, true));
    if ((drawing.minPoints ?? 0) === 0) return drawing;
    throw new InvalidInputError(
      'This state was adapted without following a resonance that the beams reach. Start the run again.',
    );
  }

  #shares(state: IntegrationState): IntegrationResult['subprocesses'] {
    const unit = weightUnit(state);
    const names = this.source.subprocesses.map(nameOf);
    const isAmbiguous = new Set(names).size < names.length;
    return this.source.subprocesses.map((process, term) => {
      const spins = isAmbiguous
        ? spinsText([incoming, outgoing].map((side) => spinPols(process, side).map(String)))
        : undefined;
      const { value, error } = estimateOf(tallyOfTerm({ ...state, tally: state.measured }, term));
      return {
        process: spins ? `${names[term]} (${spins})` : names[term],
        value: value * unit,
        error: error * unit,
      };
    });
  }

  #probe(state: IntegrationState): void {
    const { points, evaluated } = state.pilot;
    const random = streamOf(this.seed, 'divergenceProbe');
    let draws = Math.min(points, (PROBED_POINTS * points) / evaluated);
    let sample: WeightedPoints | undefined;
    this.#sourceOf(state).probe?.(() => {
      sample ??= this.weightedPoints(state);
      while (draws-- > 0) if (sample.draw(random, 1).evaluated > 0) return true;
      return false;
    });
  }
}
