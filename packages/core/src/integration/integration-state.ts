import type { Estimate } from '../numerics/estimate.js';
import type { Mixture, Training } from './mixture.js';
import type { WeightSpectrum } from './weight-spectrum.js';
import type { WeightTally } from './weight-tally.js';

/** What a Monte Carlo integration aims at. */
export interface IntegrationOptions {
  /** The relative standard error to reach; 1e-3 by default. */
  readonly precision?: number;
  /** Fixes the result bit for bit; 1 by default. */
  readonly seed?: number;
  /** The number of points at which it gives up; 1e9 by default. */
  readonly maxPoints?: number;
  /** The minimum number of points to adapt on, and to measure with. More find narrower peaks. */
  readonly minPoints?: number;
  /** Called after each iteration, with the estimated fraction of the work that is done. */
  readonly onProgress?: (fraction: number) => void;
}

export const INTEGRATION_KEYS = ['precision', 'seed', 'maxPoints', 'minPoints', 'onProgress'];

/** The outcome of a Monte Carlo integration. */
export interface IntegrationResult extends Estimate {
  /** Whether the precision was reached. */
  readonly converged: boolean;
  /** Why it was not, as a sentence, if the cause is known to be more than a lack of points. */
  readonly reason?: string;
  /** The number of points drawn, those for adapting included. */
  readonly points: number;
  /** The points at which the integrand was NaN or infinite. They count as 0. */
  readonly invalidPoints: number;
  /** The part of `error` that comes from digits lost in the amplitude or the momenta. More points do not lower it. */
  readonly roundingError: number;
  /** What makes the value doubtful by more than the precision, each with its size and its remedy. */
  readonly warnings?: readonly string[];
  /** For a sum of processes: what each contributes to `value`, in the order of the sum. */
  readonly subprocesses?: readonly (Estimate & {
    /** The subprocess in words, such as `u u~ -> e- e+`. */
    readonly process: string;
  })[];
}

/**
 * An integration between two iterations. It is plain JSON, so it can be stored and sent to workers.
 * Its keys are those of stored files, which call an iteration a round.
 */
export interface IntegrationState {
  /** The version of this format. */
  readonly version: 1;
  /** The number of finished iterations. */
  readonly round: number;
  /** Iterations first adapt the sampling, and then measure with it frozen. */
  readonly phase: 'adapting' | 'measuring' | 'done';
  /** The number of points in the next iteration. */
  readonly roundPoints: number;
  /** The sampling density. */
  readonly mixture: Mixture;
  /** The weights of all adapting iterations, which stay out of the result. */
  readonly adapted: WeightTally;
  /** The weights of the last adapting iteration. */
  readonly pilot: WeightTally;
  /** The weights of all measuring iterations. */
  readonly measured: WeightTally;
  /** The rounding errors of some weights of the pilot and the measuring iterations. */
  readonly rounding: WeightTally;
  /** The large weights of the measuring iterations, in units of the pilot's mean. */
  readonly spectrum: WeightSpectrum;
  /** All these weights are in units of 2 to this power, which is 0 unless they are extreme. */
  readonly exponent?: number;
  /** The measured weights of each term of a sum. Terms at the end that never contributed are left out. */
  readonly terms?: readonly WeightTally[];
  /** The sum of the measured weights that the integrand has marked; 0 by default. */
  readonly marked?: number;
}

/** What one chunk of an iteration found. It is plain JSON too. */
export interface IntegrationChunk {
  /** Its weights. */
  readonly tally: WeightTally;
  /** The rounding errors of some of them. */
  readonly rounding: WeightTally;
  /** Where the weights were large, in an adapting iteration. */
  readonly training?: Training;
  /** In an adapting iteration, its weights are in units of 2 to this power; 0 by default. */
  readonly exponent?: number;
  /** Its large weights, in a measuring iteration. */
  readonly spectrum?: WeightSpectrum;
  /** The weights of each term of a sum, in a measuring iteration. */
  readonly terms?: readonly WeightTally[];
  /** The sum of its marked weights, in a measuring iteration; 0 by default. */
  readonly marked?: number;
}
