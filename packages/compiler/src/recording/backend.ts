import type { Calculation, Constant } from '../numbers/machine.js';

/** What a calculation reads and writes for one point. */
export interface PointShape {
  /** How many numbers it reads. */
  readonly inputs: number;
  /** How many numbers it writes. */
  readonly results: number;
  /** The positions of the inputs that are 0 at every point. Compiled code does not read them. */
  readonly zeros?: readonly number[];
}

/** A calculation that is ready to run. */
export interface Program {
  /** The arithmetic operations per point, if the calculation was recorded. */
  readonly operations?: number;
  /** Writes the results of `count` points, whose inputs follow each other, for these constants. */
  evaluate(
    constants: readonly Constant[],
    inputs: Float64Array,
    results: Float64Array,
    count: number,
  ): void;
}

/**
 * A way to run calculations. One that records throws an `UnrecordableError` for a rule that needs
 * plain numbers, and a `BackendError` if it cannot work on this platform.
 */
export type Backend = (calculation: Calculation, shape: PointShape) => Program;

/** A back end cannot work on this platform. */
export class BackendError extends Error {
  override readonly name = 'BackendError';
}
