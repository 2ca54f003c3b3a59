import type { RandomStream } from '../numerics/random-stream.js';

/** How many points are evaluated at once. */
export const BATCH_SIZE = 128;

/**
 * A function together with one or more maps, its channels, from the unit cube onto its domain. A
 * channel is a chain of blocks. Each block has coordinates of its own, and channels may share it.
 */
export interface Integrand {
  /** The number of coordinates of each block. They are numbered through, block after block. */
  readonly blocks: readonly number[];
  /** The blocks of each channel. */
  readonly channels: readonly (readonly number[])[];
  /**
   * Maps the coordinates of a channel to a point, and keeps it in a slot of the batch. False means
   * that the function is known to vanish there.
   */
  place(slot: number, channel: number, coordinates: Float64Array, random: RandomStream): boolean;
  /**
   * Inverts all maps at the point just placed. The product of `densities` over a channel's blocks
   * is the probability density that the channel gives to the point.
   */
  locate(coordinates: Float64Array, densities: Float64Array): void;
  /** The function at the first `count` slots. */
  evaluate(count: number, values: Float64Array): void;
  /** After `evaluate`: the share of each value, from 0 to 1, that hangs on the last bit of its point. */
  roundingShares?(count: number, shares: Float64Array): void;
}
