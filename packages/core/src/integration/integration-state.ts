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
  /** The least number of points to adapt on, and to measure with. More find narrower peaks. */
  readonly minPoints?: number;
  /** Called after each round, with the fraction of the work that seems done. */
  readonly onProgress?: (fraction: number) => void;
}

export const INTEGRATION_KEYS = ['precision', 'seed', 'maxPoints', 'minPoints', 'onProgress'];

/** The outcome of a Monte Carlo integration. */
export interface IntegrationResult extends Estimate {
  /** Whether the precision was reached. */
  readonly converged: boolean;
  /** The number of points drawn, those for adapting included. */
  readonly points: number;
  /** The points at which the integrand was NaN or infinite. They count as 0. */
  readonly invalidPoints: number;
  /** The part of `error` that comes from digits lost in the amplitude or the momenta. More points do not lower it. */
  readonly roundingError: number;
}

/** An integration between two rounds. It is plain JSON, so it can be stored and sent to workers. */
export interface IntegrationState {
  /** The version of this format. */
  readonly version: 1;
  /** The number of finished rounds. */
  readonly round: number;
  /** Rounds first adapt the sampling, and then measure with it frozen. */
  readonly phase: 'adapting' | 'measuring' | 'done';
  /** The number of points in the coming round. */
  readonly roundPoints: number;
  /** The sampling density. */
  readonly mixture: Mixture;
  /** The weights of all adapting rounds, which stay out of the result. */
  readonly adapted: WeightTally;
  /** The weights of the last adapting round. */
  readonly pilot: WeightTally;
  /** The weights of all measuring rounds. */
  readonly measured: WeightTally;
  /** What rounding may have done to some weights of the pilot and the measuring rounds. */
  readonly rounding: WeightTally;
  /** The large weights of the measuring rounds, in units of the pilot's mean. */
  readonly spectrum: WeightSpectrum;
}

/** What one chunk of a round found. It is plain JSON too. */
export interface IntegrationChunk {
  /** Its weights. */
  readonly tally: WeightTally;
  /** What rounding may have done to some of them. */
  readonly rounding: WeightTally;
  /** What it teaches, in an adapting round. */
  readonly training?: Training;
  /** Its large weights, in a measuring round. */
  readonly spectrum?: WeightSpectrum;
}
