import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Estimate } from '../numerics/estimate.js';

/** What is kept of a sample of Monte Carlo weights. */
export interface WeightTally {
  /** The number of points, those of weight 0 included. */
  readonly points: number;
  /** The points that passed the cuts. */
  readonly evaluated: number;
  /** The points whose weight was NaN or infinite, and was counted as 0. */
  readonly invalid: number;
  /** The mean weight, which estimates the integral. */
  readonly mean: number;
  /** Σ(w − mean)², which does not cancel as Σw² does. */
  readonly scatter: number;
}

/** Merges the tallies of independent samples into that of their union. */
export const tallyMonoid: Monoid<WeightTally> = {
  empty: { points: 0, evaluated: 0, invalid: 0, mean: 0, scatter: 0 },
  concat(a, b) {
    const points = a.points + b.points;
    if (points === 0) return a;
    const shift = b.mean - a.mean;
    return {
      points,
      evaluated: a.evaluated + b.evaluated,
      invalid: a.invalid + b.invalid,
      mean: a.mean + shift * (b.points / points),
      scatter: a.scatter + b.scatter + shift * shift * a.points * (b.points / points),
    };
  },
};

/** The tally of the union of independent samples. */
export const mergedTally = (tallies: readonly WeightTally[]): WeightTally =>
  tallies.reduce(tallyMonoid.concat, tallyMonoid.empty);

/** The mean weight and its standard error, which is never below that of rounding. */
export function estimateOf({ points, mean, scatter }: WeightTally): Estimate {
  const statistical = points > 1 ? Math.sqrt(scatter / (points - 1) / points) : 0;
  return { value: mean, error: Math.max(statistical, 1e-12 * Math.abs(mean)) };
}
