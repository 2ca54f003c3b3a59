import { Complex } from '@qedjs/core';
import { gaussLegendre } from '@qedjs/core/numerics';
import { chebyshevSum } from './chebyshev.js';
import type { StoredFit, StoredFitTerm } from './stored-fit.js';

export type Range = StoredFitTerm['range'];
type Series = StoredFitTerm['factors'][number]['p'];

export const toSeries = (coefficients: readonly Complex[]): Series =>
  coefficients.map(({ re, im }) => [re + 0, im + 0]);
export const fromSeries = (series: Series): Complex[] =>
  series.map(([re, im]) => new Complex(re, im));

/** W as a number between −1 and 1. */
export const reduced = (W: number, [from, to]: Range): number => (2 * W - from - to) / (to - from);
export const energyAt = (x: number, [from, to]: Range): number => (from + to + x * (to - from)) / 2;

/**
 * cos(θ/2)^|λ+μ| sin(θ/2)^|λ−μ|, which every partial wave of a helicity amplitude contains and no
 * polynomial follows. λ and μ are the differences of the helicities before and after.
 */
export function halfAngleFactor(helicities: readonly number[], cosTheta: number): number {
  if (helicities.length < 4) return 1;
  const [lambda, mu] = [helicities[0] - helicities[1], helicities[2] - helicities[3]];
  return (
    ((1 + cosTheta) / 2) ** (Math.abs(lambda + mu) / 2) *
    ((1 - cosTheta) / 2) ** (Math.abs(lambda - mu) / 2)
  );
}

/** The fitted amplitude of each configuration at one energy, as a function of the cosine. */
export function amplitudesAt(
  { helicities, terms }: Pick<StoredFit, 'helicities' | 'terms'>,
  W: number,
): (cosTheta: number) => Complex[] {
  const series = helicities.map((_, k) => {
    const sum: Complex[] = [];
    for (const { range, factors } of terms) {
      const p = chebyshevSum(fromSeries(factors[k].p), reduced(W, range));
      fromSeries(factors[k].q).forEach((q, n) => (sum[n] = q.mul(p).add(sum[n] ?? 0)));
    }
    return sum;
  });
  return (c) => series.map((q, k) => chebyshevSum(q, c).mul(halfAngleFactor(helicities[k], c)));
}

export const sumOfSquares = (amplitudes: readonly Complex[]): number =>
  amplitudes.reduce((sum, z) => sum + z.abs2(), 0);

/** The mean of a function over (−1, 1), exact for polynomials below twice that many nodes. */
export function mean(nodeCount: number, f: (x: number) => number): number {
  const { nodes, weights } = gaussLegendre(nodeCount);
  return Array.from(nodes).reduce((sum, x, k) => sum + (weights[k] * f(x)) / 2, 0);
}

/** Enough nodes for the mean of the square of these terms: in W, and in the cosine. */
export function nodeCounts({
  helicities,
  terms,
}: Pick<StoredFit, 'helicities' | 'terms'>): [number, number] {
  const longest = (key: 'p' | 'q'): number =>
    terms
      .flatMap(({ factors }) => factors)
      .reduce((most, one) => Math.max(most, one[key].length), 1);
  const spins = helicities[0].reduce((sum, h) => sum + Math.abs(h), 0);
  return [longest('p'), helicities[0].length < 4 ? 1 : longest('q') + Math.ceil(spins)];
}
