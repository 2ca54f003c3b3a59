import type { Integrand } from './integrand.js';
import { tallyMonoid, type WeightTally } from './weight-tally.js';

/** Tallies the weights of each term of a sum. */
export class TermRecorder {
  private readonly sums: number[] = [];
  private readonly squares: number[] = [];
  private weight = 0;

  constructor(private readonly integrand: Integrand) {}

  /** Shares out the weight of a slot. */
  record(slot: number, weight: number): void {
    this.weight = weight;
    if (weight !== 0) this.integrand.forEachTerm?.(slot, this.add);
  }

  /** The tally of each term, in a sample of so many points. */
  tallies(points: number): WeightTally[] {
    return this.sums.map((sum, term) => ({
      ...tallyMonoid.empty,
      points,
      mean: sum / points,
      scatter: Math.max(0, this.squares[term] - (sum * sum) / points),
    }));
  }

  private readonly add = (term: number, fraction: number): void => {
    const { sums, squares } = this;
    while (sums.length <= term) squares[sums.push(0) - 1] = 0;
    sums[term] += fraction * this.weight;
    squares[term] += (fraction * this.weight) ** 2;
  };
}

/** A sample's weights in all, and those of its terms. */
export interface SampleOfTerms {
  readonly tally: WeightTally;
  readonly terms?: readonly WeightTally[];
}

/** The tally of a term in a sample; all zeros if the term never contributed. */
export const tallyOfTerm = ({ tally, terms }: SampleOfTerms, term: number): WeightTally =>
  terms?.[term] ?? { ...tallyMonoid.empty, points: tally.points };

/** The terms of several samples, each merged by `merge`. */
export function mergedTerms(
  samples: readonly SampleOfTerms[],
  merge: (tallies: readonly WeightTally[]) => WeightTally,
): WeightTally[] {
  const length = samples.reduce((most, { terms = [] }) => Math.max(most, terms.length), 0);
  return Array.from({ length }, (_, term) => merge(samples.map((one) => tallyOfTerm(one, term))));
}
