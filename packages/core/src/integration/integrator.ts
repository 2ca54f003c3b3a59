import { InvalidInputError } from '@qedjs/base';
import { IntegrationError } from '../numerics/estimate.js';
import { BATCH_SIZE, type Integrand } from './integrand.js';
import type {
  IntegrationChunk,
  IntegrationOptions,
  IntegrationResult,
  IntegrationState,
} from './integration-state.js';
import { Lattice, tallyOfLattices } from './lattice.js';
import { fitsMixture, refinedMixture, trainingMonoid, uniformMixture } from './mixture.js';
import { Sampler } from './sampler.js';
import { isSparse, latestTally, Schedule } from './schedule.js';
import { streamOf } from './streams.js';
import { mergedTerms, TermRecorder } from './term-tallies.js';
import { Trainer } from './trainer.js';
import { SpectrumRecorder, spectrumMonoid } from './weight-spectrum.js';
import { estimateOf, mergedTally, tallyMonoid } from './weight-tally.js';
import { exponentFor, inCommonUnit, isNonZero, weightUnit } from './weight-unit.js';

/** One batch in so many is evaluated twice, to see how many digits the integrand has. */
const ROUNDING_STRIDE = 16;

/** Above this fraction of NaN or infinite weights there is no result. */
const MAX_INVALID_FRACTION = 1e-4;

/** Weights below this size, in the state's unit, have no square and so no error. */
const UNDERFLOW = 2 ** -450;

const chunkSize = ({ roundPoints }: IntegrationState): number =>
  Math.min(2 ** 18, Math.max(4096, Math.ceil(roundPoints / 32)));

/**
 * Adaptive Monte Carlo integration, in iterations that consist of numbered chunks. A chunk depends
 * only on the state, the seed and its number, so the result has the same bits wherever chunks run.
 */
export class Integrator {
  /** The seed of all its random streams. */
  readonly seed: number;
  readonly #integrand: Integrand;
  readonly #schedule: Schedule;
  readonly #onProgress: IntegrationOptions['onProgress'];

  constructor(integrand: Integrand, options: IntegrationOptions = {}) {
    this.seed = options.seed ?? 1;
    streamOf(this.seed, 0); // Refuses a bad seed now, and not in a worker.
    this.#integrand = integrand;
    this.#schedule = new Schedule(integrand, options);
    this.#onProgress = options.onProgress;
  }

  /** The state before the first iteration. */
  start(): IntegrationState {
    const { empty } = tallyMonoid;
    return {
      version: 1,
      round: 0,
      ...this.#schedule.first(),
      mixture: uniformMixture(this.#integrand),
      adapted: empty,
      pilot: empty,
      measured: empty,
      rounding: empty,
      spectrum: spectrumMonoid.empty,
    };
  }

  /** The number of chunks in the next iteration; 0 when the integration has ended. */
  chunkCount(state: IntegrationState): number {
    return Math.ceil(state.roundPoints / chunkSize(state));
  }

  /** Runs the chunk of the next iteration that has this number, from 0. */
  runChunk(state: IntegrationState, index: number): IntegrationChunk {
    if (!(Number.isInteger(index) && index >= 0 && index < this.chunkCount(state)))
      throw new InvalidInputError(`Iteration ${state.round} has no chunk ${index}.`);
    if (state.phase !== 'adapting') return this.#sample(state, index);
    const chunk = this.#sample({ ...state, exponent: 0 }, index);
    const exponent = exponentFor(chunk.tally);
    return exponent === 0 ? chunk : { ...this.#sample({ ...state, exponent }, index), exponent };
  }

  /**
   * The state after an iteration, from the results of all its chunks in order.
   *
   * @throws IntegrationError if the integrand is NaN or infinite at more than stray points.
   */
  advance(state: IntegrationState, chunks: readonly IntegrationChunk[]): IntegrationState {
    if (state.phase === 'adapting') [state, chunks] = inCommonUnit(state, chunks);
    const merge = this.#schedule.takesLattices(state) ? tallyOfLattices : mergedTally;
    const tally = merge(chunks.map((chunk) => chunk.tally));
    if (tally.points !== state.roundPoints || state.phase === 'done')
      throw new InvalidInputError(`These are not the chunks of iteration ${state.round}.`);
    if (tally.invalid > 2 + MAX_INVALID_FRACTION * tally.evaluated)
      throw new IntegrationError(
        `The integrand is NaN or infinite at ${tally.invalid} of ${tally.evaluated} points.`,
      );
    if (!Number.isFinite(tally.scatter))
      throw new IntegrationError(
        'The integrand has a peak too high for its square to be a number.',
      );
    const rounding = chunks
      .map((chunk) => chunk.rounding)
      .reduce(tallyMonoid.concat, state.phase === 'adapting' ? tallyMonoid.empty : state.rounding);
    const next = { ...state, round: state.round + 1, rounding };
    if (state.phase === 'adapting') {
      const training = chunks
        .flatMap((chunk) => chunk.training ?? [])
        .reduce(trainingMonoid.concat);
      next.adapted = tallyMonoid.concat(state.adapted, tally);
      next.pilot = tally;
      if (!isSparse(next)) next.mixture = refinedMixture(state.mixture, training);
    } else {
      const spectra = chunks.flatMap((chunk) => chunk.spectrum ?? []);
      next.spectrum = spectra.reduce(spectrumMonoid.concat, state.spectrum);
      next.measured = tallyMonoid.concat(state.measured, tally);
      const before = { tally: state.measured, terms: state.terms };
      const terms = mergedTerms(
        [before, { tally, terms: mergedTerms(chunks, merge) }],
        mergedTally,
      );
      if (terms.length > 0) next.terms = terms;
      const marked = chunks.reduce((sum, chunk) => sum + (chunk.marked ?? 0), state.marked ?? 0);
      if (marked !== 0) next.marked = marked;
    }
    return { ...next, ...this.#schedule.next(next) };
  }

  /** The estimated fraction of the work that is done, from 0 to 1. */
  progress(state: IntegrationState): number {
    const { phase, adapted, measured, roundPoints } = state;
    if (phase === 'done') return 1;
    const needed = this.#schedule.needed(state);
    const spent = adapted.points + measured.points;
    return spent / (spent + Math.max(roundPoints, needed - measured.points));
  }

  /** The estimate so far. Only points drawn after the adaptation enter it, so it has no bias. */
  result(state: IntegrationState): IntegrationResult {
    const { adapted, measured, rounding } = state;
    const { value, error: statistical } = estimateOf(latestTally(state));
    const error = Math.hypot(statistical, rounding.mean);
    const unit = weightUnit(state);
    const reason = measured.points > 0 ? this.#whyUnseen(state) : undefined;
    return {
      value: value * unit,
      error: error * unit,
      converged:
        measured.points > 0 && !reason && error <= this.#schedule.precision * Math.abs(value),
      points: adapted.points + measured.points,
      invalidPoints: adapted.invalid + measured.invalid,
      roundingError: rounding.mean * unit,
      ...(reason && { reason }),
    };
  }

  /** The relative error that it aims at. */
  get precision(): number {
    return this.#schedule.precision;
  }

  /** Whether the measured weights have reached the precision, or never will. */
  hasEnded(state: IntegrationState): boolean {
    return this.#schedule.hasEnded(state);
  }

  /** Runs the iterations from a state on this thread, by default to the end, and returns the last state. */
  run(
    state: IntegrationState = this.start(),
    until: IntegrationState['phase'] = 'done',
  ): IntegrationState {
    while (state.phase !== 'done' && state.phase !== until) {
      const length = this.chunkCount(state);
      const chunks = Array.from({ length }, (_, index) => this.runChunk(state, index));
      state = this.advance(state, chunks);
      this.#onProgress?.(this.progress(state));
    }
    return state;
  }

  /** The integrand to which a state was adapted. */
  protected integrandOf(_state: IntegrationState): Integrand {
    return this.#integrand;
  }

  /** A sampler of a state's density, whose weights are in the state's unit. */
  protected samplerOf(state: IntegrationState): Sampler {
    if (state.version !== 1)
      throw new InvalidInputError(
        `This qedjs reads integration states of version 1, not ${state.version}.`,
      );
    const integrand = this.integrandOf(state);
    if (!fitsMixture(integrand, state.mixture))
      throw new InvalidInputError('This state belongs to the integration of something else.');
    return new Sampler(integrand, state.mixture, weightUnit(state));
  }

  #sample(state: IntegrationState, index: number): IntegrationChunk {
    const sampler = this.samplerOf(state);
    const random = streamOf(this.seed, state.round, index);
    const trainer = state.phase === 'adapting' ? new Trainer(sampler) : undefined;
    const spectrum = new SpectrumRecorder(spectrumUnit(state));
    const terms = sampler.integrand.forEachTerm && new TermRecorder(sampler.integrand);
    const points = Math.min(chunkSize(state), state.roundPoints - index * chunkSize(state));
    if (this.#schedule.takesLattices(state)) sampler.lattice = new Lattice(points, random);
    let [tally, rounding] = [tallyMonoid.empty, tallyMonoid.empty];
    let marked = 0;
    while (tally.points < points) {
      const size = Math.min(BATCH_SIZE, points - tally.points);
      const [batch, errors = tallyMonoid.empty] =
        tally.points % (ROUNDING_STRIDE * BATCH_SIZE) === 0
          ? sampler.drawChecked(random, size, trainer)
          : [sampler.draw(random, size, trainer)];
      for (let slot = 0; slot < batch.evaluated; slot++) {
        if (trainer) trainer.learn(slot);
        else {
          spectrum.record(sampler.weights[slot]);
          terms?.record(slot, sampler.weights[slot]);
          if (sampler.integrand.isMarked?.(slot)) marked += sampler.weights[slot];
        }
      }
      rounding = tallyMonoid.concat(rounding, errors);
      tally = tallyMonoid.concat(tally, batch);
    }
    if (trainer) return { tally, rounding, training: trainer.training };
    const large = spectrumMonoid.concat(spectrumMonoid.empty, spectrum);
    return {
      tally,
      rounding,
      spectrum: large,
      ...(terms && { terms: terms.tallies(points) }),
      ...(marked !== 0 && { marked }),
    };
  }

  /** Why the measured weights say nothing about the integral, if they do not. */
  #whyUnseen({ adapted, measured }: IntegrationState): string | undefined {
    if (Math.abs(measured.mean) > UNDERFLOW || measured.scatter > 0) return undefined;
    if (isNonZero(adapted) || isNonZero(measured))
      return 'The integrand has a peak so narrow that only stray points fell into it.';
    if (this.#integrand.followsAllPeaks) return undefined;
    const points = adapted.points + measured.points;
    return `The integrand was 0 at all ${points} points: it vanishes, or has a peak that none fell into.`;
  }
}

/** The weight from which a state's spectrum counts upward. */
export const spectrumUnit = ({ pilot }: IntegrationState): number => Math.abs(pilot.mean) || 1;
