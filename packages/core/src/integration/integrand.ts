// Adaptive Monte Carlo integration, which knows no physics. An `Integrand` is a function with some
// maps onto its domain. A `Sampler` draws from a mixture of those maps, a `Trainer` records where the
// weights were large, and the `Integrator` refines the mixture from one iteration to the next and
// then measures the integral with the mixture frozen.
import type { RandomStream } from '../numerics/random-stream.js';

/** The number of points that are evaluated at once. Each has a slot in the batch, from 0. */
export const BATCH_SIZE = 128;

/**
 * A function together with one or more maps, its channels, from the unit cube onto its domain. A
 * channel is a chain of blocks. Each block has coordinates of its own, with a VEGAS grid on each,
 * and several channels may share a block.
 */
export interface Integrand {
  /** The number of coordinates of each block. Coordinates are numbered from 0, block after block. */
  readonly blocks: readonly number[];
  /** The blocks of each channel. */
  readonly channels: readonly (readonly number[])[];
  /**
   * If the domain falls into disjoint regions: how many consecutive blocks and channels belong to
   * each. `locate` then writes only the region of the point.
   */
  readonly regions?: readonly { readonly blocks: number; readonly channels: number }[];
  /**
   * Whether the channels follow every peak of the function. Only then does a sample of zeros show
   * that the integral is 0.
   */
  readonly followsAllPeaks?: boolean;
  /** How many coordinates of each channel are known to hold no peak. They do not lengthen the first iterations. */
  readonly smoothCoordinates?: number;
  /**
   * Maps the coordinates of a channel to a point, and keeps it in a slot of the batch. It returns
   * false if the function is known to vanish there, and the slot is then used again.
   */
  place(slot: number, channel: number, coordinates: Float64Array, random: RandomStream): boolean;
  /**
   * Inverts all maps at the point just placed. The product of `densities` over a channel's blocks
   * is the probability density that the channel gives to the point.
   */
  locate(coordinates: Float64Array, densities: Float64Array): void;
  /** Writes the function at the first `count` slots. */
  evaluate(count: number, values: Float64Array): void;
  /** After `evaluate`: writes the relative rounding error of each value, from 0 to 1. */
  roundingErrors?(count: number, errors: Float64Array): void;
  /**
   * After `evaluate`, for a sum whose terms are to be reported separately: passes `visit` each term
   * that contributes at a slot, by its number from 0, with its fraction of the value.
   */
  forEachTerm?(slot: number, visit: (term: number, fraction: number) => void): void;
  /** After `evaluate`: whether a slot belongs to a doubtful part of the domain, whose share is to be measured. */
  isMarked?(slot: number): boolean;
}

/** The blocks and the channels of a region, each from the first up to but excluding the end. */
export interface Region {
  readonly firstBlock: number;
  readonly endBlock: number;
  readonly firstChannel: number;
  readonly endChannel: number;
}

/** The region of each channel. */
export function regionsByChannel({ blocks, channels, regions }: Integrand): Region[] {
  let [endBlock, endChannel] = [0, 0];
  return (regions ?? [{ blocks: blocks.length, channels: channels.length }]).flatMap((size) => {
    const [firstBlock, firstChannel] = [endBlock, endChannel];
    endBlock += size.blocks;
    endChannel += size.channels;
    const region = { firstBlock, endBlock, firstChannel, endChannel };
    return new Array<Region>(size.channels).fill(region);
  });
}

/** The number of coordinates of all blocks. */
export const coordinateCount = ({ blocks }: Pick<Integrand, 'blocks'>): number =>
  blocks.reduce((a, b) => a + b, 0);
