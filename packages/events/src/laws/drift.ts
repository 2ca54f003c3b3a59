import { type AbstractFourMomentum, getCosTheta, getRho } from '@qedjs/base';
import type { RandomStream } from '@qedjs/core';
import type { Walk } from './walks.js';

/** How one property of the samples changes under Metropolis steps. */
export interface Drift {
  /** What the samples then have too much of, or too little. */
  readonly complaint: string;
  /** In standard deviations. */
  readonly significance: number;
}

const STEPS = 6;

const quantities: Record<string, (p: AbstractFourMomentum) => number> = {
  '|p|': getRho,
  'cos θ': getCosTheta,
  px: (p) => p.px,
  py: (p) => p.py,
  pz: (p) => p.pz,
};

/** The first Legendre polynomials, and what it means that their mean rises or falls. */
const shapes: [(x: number) => number, string, string][] = [
  [(x) => x, 'too low', 'too high'],
  [(x) => 1.5 * x * x - 0.5, 'too narrowly spread', 'too widely spread'],
  [(x) => (2.5 * x * x - 1.5) * x, 'wrongly skewed', 'wrongly skewed'],
];

/** Where a value falls among sorted ones, from −1 to 1. */
function rank(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return (2 * low) / sorted.length - 1;
}

/**
 * Moves each sample by Metropolis steps towards the weight. If the samples follow the weight
 * already, start and end are exchangeable, so the change d of any quantity is symmetric about 0, and
 * Σd/√Σd² exceeds z with a probability below e^(−z²/2). That needs no bins and no normalisation.
 */
export function strongestDrift<S>(
  rng: RandomStream,
  walk: Walk<S>,
  weigh: (sample: S) => number,
  pilot: readonly S[],
  samples: Iterable<S>,
): Drift {
  const properties = (sample: S, weight: number): number[] => [
    ...walk.momenta(sample).flatMap((p) => Object.values(quantities).map((f) => f(p))),
    weight,
  ];
  const names = walk
    .momenta(pilot[0])
    .flatMap((_, i, all) =>
      Object.keys(quantities).map((name) =>
        all.length > 1 ? `${name} of particle ${i + 1}` : name,
      ),
    );
  names.push('weight');
  const table = pilot.map((sample) => properties(sample, weigh(sample)));
  const columns = names.map((_, k) => Float64Array.from(table, (row) => row[k]).sort());
  // Rounding alone moves a quantity that is constant.
  const varies = columns.map((c) => c[c.length - 1] - c[0] > 1e-9 * Math.abs(c[0]) + 1e-300);
  const tallies = names.flatMap((name, k) =>
    varies[k] ? shapes.map((shape) => ({ name, k, shape, sum: 0, squares: 0 })) : [],
  );

  for (const start of samples) {
    const startWeight = weigh(start);
    let [here, weight] = [start, startWeight];
    for (let step = 0; step < STEPS; step++) {
      const [next, ratio] = walk.step(here);
      const nextWeight = weigh(next);
      if (rng.uniform() * weight < ratio * nextWeight) [here, weight] = [next, nextWeight];
    }
    if (here === start) continue;
    const [before, after] = [properties(start, startWeight), properties(here, weight)].map(
      (values) => values.map((value, k) => rank(columns[k], value)),
    );
    for (const tally of tallies) {
      const change = tally.shape[0](after[tally.k]) - tally.shape[0](before[tally.k]);
      tally.sum += change;
      tally.squares += change * change;
    }
  }
  return tallies
    .map(({ name, shape: [, rises, falls], sum, squares }) => ({
      complaint: `${name} is ${sum > 0 ? rises : falls}`,
      significance: squares > 0 ? Math.abs(sum) / Math.sqrt(squares) : 0,
    }))
    .reduce((a, b) => (b.significance > a.significance ? b : a), {
      complaint: '',
      significance: 0,
    });
}
