import { InvalidInputError } from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { IntegrationError } from '../numerics/estimate.js';
import { BATCH_SIZE, type Integrand } from './integrand.js';
import type {
  IntegrationChunk,
  IntegrationOptions,
  IntegrationResult,
  IntegrationState,
} from './integration-state.js';
import { Lattice, tallyOfLattices } from './lattice.js';
import { coordinateCount, refinedMixture, trainingMonoid, uniformMixture } from './mixture.js';
import { Sampler } from './sampler.js';
import { isSparse, latestTally, Schedule } from './schedule.js';
import { Trainer } from './trainer.js';
import { SpectrumRecorder, spectrumMonoid } from './weight-spectrum.js';
import { estimateOf, tallyMonoid } from './weight-tally.js';

/** One batch in so many is evaluated twice, to see how many digits the integrand has. */
const ROUNDING_STRIDE = 16;

/** Above this share of NaN or infinite weights there is no result. */
const MAX_INVALID_SHARE = 1e-4;

const chunkSize = ({ roundPoints }: IntegrationState): number =>
  Math.min(2 ** 18, Math.max(4096, Math.ceil(roundPoints / 32)));

/**
 * Adaptive Monte Carlo integration in rounds of numbered chunks. A chunk depends only on the state,
 * the seed and its number, so the result is the same bit for bit wherever the chunks run.
 */
export class Integrator {
  /** The seed of all its random streams. */
  readonly seed: number;
  readonly #integrand: Integrand;
  readonly #schedule: Schedule;
  readonly #onProgress: IntegrationOptions['onProgress'];

  constructor(integrand: Integrand, options: IntegrationOptions = {}) {
    this.seed = options.seed ?? 1;
    new RandomStream(this.seed); // refuses a bad seed now, and not in a worker
    this.#integrand = integrand;
    this.#schedule = new Schedule(integrand, options);
    this.#onProgress = options.onProgress;
  }

  /** The state before the first round. */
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

  /** The number of chunks in the coming round; 0 when the integration has ended. */
  chunkCount(state: IntegrationState): number {
    return Math.ceil(state.roundPoints / chunkSize(state));
  }

  /** Runs the chunk of the coming round that has this number, from 0. */
  runChunk(state: IntegrationState, index: number): IntegrationChunk {
    if (!(Number.isInteger(index) && index >= 0 && index < this.chunkCount(state)))
      throw new InvalidInputError(`Round ${state.round} has no chunk ${index}.`);
    const sampler = samplerOf(this.#integrand, state);
    const random = new RandomStream(this.seed, state.round, index);
    const trainer = state.phase === 'adapting' ? new Trainer(sampler) : undefined;
    const spectrum = new SpectrumRecorder(spectrumUnit(state));
    const points = Math.min(chunkSize(state), state.roundPoints - index * chunkSize(state));
    if (this.#schedule.takesLattices(state)) sampler.lattice = new Lattice(points, random);
    let [tally, rounding] = [tallyMonoid.empty, tallyMonoid.empty];
    while (tally.points < points) {
      const size = Math.min(BATCH_SIZE, points - tally.points);
      const [batch, doubt = tallyMonoid.empty] =
        tally.points % (ROUNDING_STRIDE * BATCH_SIZE) === 0
          ? sampler.drawChecked(random, size, trainer)
          : [sampler.draw(random, size, trainer)];
      for (let slot = 0; slot < batch.evaluated; slot++) {
        if (trainer) trainer.learn(slot);
        else spectrum.record(sampler.weights[slot]);
      }
      rounding = tallyMonoid.concat(rounding, doubt);
      tally = tallyMonoid.concat(tally, batch);
    }
    if (trainer) return { tally, rounding, training: trainer.training };
    return { tally, rounding, spectrum: spectrumMonoid.concat(spectrumMonoid.empty, spectrum) };
  }

  /**
   * The state after a round, from the results of all its chunks in order.
   *
   * @throws IntegrationError if the integrand is NaN or infinite at more than stray points.
   */
  advance(state: IntegrationState, chunks: readonly IntegrationChunk[]): IntegrationState {
    const tallies = chunks.map((chunk) => chunk.tally);
    const tally = this.#schedule.takesLattices(state)
      ? tallyOfLattices(tallies)
      : tallies.reduce(tallyMonoid.concat, tallyMonoid.empty);
    if (tally.points !== state.roundPoints || state.phase === 'done')
      throw new InvalidInputError(`These are not the chunks of round ${state.round}.`);
    if (tally.invalid > 2 + MAX_INVALID_SHARE * tally.evaluated || !Number.isFinite(tally.scatter))
      throw new IntegrationError(
        tally.invalid > 0
          ? `The integrand is NaN or infinite at ${tally.invalid} of ${tally.evaluated} points.`
          : 'The integrand is too large for its square to be a number.',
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
    }
    return { ...next, ...this.#schedule.next(next) };
  }

  /** The fraction of the work that seems done, from 0 to 1. */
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
    const lost = value === 0 && adapted.scatter > 0;
    return {
      value,
      error,
      converged:
        measured.points > 0 && !lost && error <= this.#schedule.precision * Math.abs(value),
      points: adapted.points + measured.points,
      invalidPoints: adapted.invalid + measured.invalid,
      roundingError: rounding.mean,
    };
  }

  /** Whether the measured weights have reached the precision, or never will. */
  hasEnded(state: IntegrationState): boolean {
    return this.#schedule.hasEnded(state);
  }

  /** Runs the rounds from a state on this thread, by default to the end, and returns the last state. */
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
}

/** The weight from which a state's spectrum counts upward. */
export const spectrumUnit = ({ pilot }: IntegrationState): number => Math.abs(pilot.mean) || 1;

/** A sampler of the state's density, which must have been adapted to this integrand. */
export function samplerOf(integrand: Integrand, { version, mixture }: IntegrationState): Sampler {
  if (version !== 1)
    throw new InvalidInputError(
      `This qedjs reads integration states of version 1, not ${version}.`,
    );
  const fits =
    mixture.grids.length === coordinateCount(integrand) &&
    mixture.channelWeights.length === integrand.channels.length;
  if (!fits)
    throw new InvalidInputError('This state belongs to the integration of something else.');
  return new Sampler(integrand, mixture);
}
