import {
  AbstractModelDefinition,
  AbstractProcessDefinition,
  defineMethod,
  generic,
} from '@qedjs/base';
import { ignoredSpins } from './inherited-spins.js';

/** Points of one process, whose weights are their contributions to its total. */
export interface WeightedSample {
  /** [point][particle, incoming first][E, px, py, pz] */
  readonly momenta: Float64Array;
  readonly weights: readonly number[];
}

/**
 * What is doubtful about the amplitude of a process, where that changes its total by more than
 * `precision`: sentences with the size and the remedy. The sample is drawn only if it is asked for.
 */
export const amplitudeWarnings =
  generic<
    (
      process: AbstractProcessDefinition,
      model: AbstractModelDefinition,
      sample: () => WeightedSample,
      precision: number,
    ) => string[]
  >('amplitudeWarnings');

defineMethod(
  amplitudeWarnings,
  [AbstractProcessDefinition, AbstractModelDefinition, Function, Number],
  (process, model, sample) => ignoredSpins(process, model, sample as () => WeightedSample),
);
