// In one or two dimensions, evenly spread points beat independent ones by orders of magnitude.
import type { RandomStream } from '../numerics/random-stream.js';
import type { Integrand } from './integrand.js';
import { tallyMonoid, type WeightTally } from './weight-tally.js';

/** A measuring round of this size has 32 chunks, which is enough to tell the error from their means. */
export const LATTICE_ROUND = 2 ** 17;

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** The most coordinates that a channel has. */
export const dimensionOf = ({ blocks, channels }: Integrand): number =>
  Math.max(...channels.map((chain) => chain.reduce((n, i) => n + blocks[i], 0)));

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

/** The tally of several lattices, with the scatter that gives the error which their means show. */
export function tallyOfLattices(tallies: readonly WeightTally[]): WeightTally {
  const all = tallies.reduce(tallyMonoid.concat, tallyMonoid.empty);
  const spread = tallies.reduce((sum, one) => sum + (one.points * (one.mean - all.mean)) ** 2, 0);
  return { ...all, scatter: (spread * tallies.length) / (tallies.length - 1) };
}
