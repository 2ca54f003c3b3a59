// In one or two dimensions, evenly spread points beat independent ones by orders of magnitude.
import type { RandomStream } from '../numerics/random-stream.js';
import type { Integrand } from './integrand.js';
import { mergedTally, type WeightTally } from './weight-tally.js';

/** A measuring iteration of this size has 32 chunks, enough to estimate the error from their means. */
export const MIN_LATTICE_POINTS = 2 ** 17;

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The largest number of coordinates in any channel. */
export const dimensionOf = ({ blocks, channels }: Integrand): number =>
  channels.reduce(
    (most, chain) =>
      Math.max(
        most,
        chain.reduce((n, i) => n + blocks[i], 0),
      ),
    0,
  );

/** The points (i/n, iφ) mod 1, shifted at random: each is uniform in the square, so there is no bias. */
export class Lattice {
  private readonly position: [number, number];
  private readonly step: [number, number];

  constructor(points: number, random: RandomStream) {
    this.position = [random.uniform(), random.uniform()];
    this.step = [1 / points, GOLDEN_RATIO];
  }

  /** The next point's coordinate 0 or 1. */
  next(axis: number): number {
    const x = this.position[axis] + this.step[axis];
    return (this.position[axis] = x < 1 ? x : x - 1);
  }
}

/** The tally of several lattices, whose scatter is set so that the error is that of their means. */
export function tallyOfLattices(tallies: readonly WeightTally[]): WeightTally {
  const all = mergedTally(tallies);
  const spread = tallies.reduce((sum, one) => sum + (one.points * (one.mean - all.mean)) ** 2, 0);
  return { ...all, scatter: (spread * tallies.length) / (tallies.length - 1) };
}
