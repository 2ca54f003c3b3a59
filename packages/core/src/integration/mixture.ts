import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { coordinateCount, type Integrand } from './integrand.js';
import { BINS, refinedGrid, uniformGrid } from './vegas-grid.js';

/** A sampling density g = Σ αᵢ gᵢ over channels, each reshaped by VEGAS grids. */
export interface Mixture {
  /** The αᵢ, which sum to 1. */
  readonly channelWeights: readonly number[];
  /** The bin edges of each coordinate. */
  readonly grids: readonly (readonly number[])[];
}

/** Where a sample had its large weights. A point counts for a channel with the fraction αᵢgᵢ/g. */
export interface Training {
  /** Σw² per channel. */
  readonly channelSquares: readonly number[];
  /** The points in each bin, coordinate after coordinate. */
  readonly binCounts: readonly number[];
  /** Σw² in the same bins. */
  readonly binSquares: readonly number[];
}

/** This fraction of the points is spread evenly over the channels, so that no channel's peak is ever left uncovered. */
const EVEN_SHARE = 0.03;

/** The sum of two lists, of which the shorter is padded with zeros. */
export const addLists = (a: readonly number[], b: readonly number[]): number[] =>
  a.length < b.length ? addLists(b, a) : a.map((value, i) => value + (b[i] ?? 0));

export const trainingMonoid: Monoid<Training> = {
  empty: { channelSquares: [], binCounts: [], binSquares: [] },
  concat: (a, b) => ({
    channelSquares: addLists(a.channelSquares, b.channelSquares),
    binCounts: addLists(a.binCounts, b.binCounts),
    binSquares: addLists(a.binSquares, b.binSquares),
  }),
};

/** Whether a mixture has a weight for each channel of an integrand, and a grid for each coordinate. */
export const fitsMixture = (integrand: Integrand, { channelWeights, grids }: Mixture): boolean =>
  grids.length === coordinateCount(integrand) &&
  channelWeights.length === integrand.channels.length;

export function uniformMixture(integrand: Integrand): Mixture {
  return {
    channelWeights: integrand.channels.map((_, __, all) => 1 / all.length),
    grids: Array.from({ length: coordinateCount(integrand) }, uniformGrid),
  };
}

/** Kleiss and Pittau's step αᵢ → αᵢ√⟨w² gᵢ/g⟩, which lowers the variance. */
function refinedWeights(weights: readonly number[], squares: readonly number[]): number[] {
  const raw = weights.map((weight, i) => Math.sqrt(weight * squares[i]));
  const total = raw.reduce((a, b) => a + b);
  if (!(total > 0 && total < Infinity)) return [...weights];
  return raw.map((weight) => ((1 - EVEN_SHARE) * weight) / total + EVEN_SHARE / raw.length);
}

export function refinedMixture({ channelWeights, grids }: Mixture, training: Training): Mixture {
  const bins = (sums: readonly number[], i: number): number[] =>
    sums.slice(i * BINS, (i + 1) * BINS);
  return {
    channelWeights: refinedWeights(channelWeights, training.channelSquares),
    grids: grids.map((edges, i) =>
      refinedGrid(edges, bins(training.binCounts, i), bins(training.binSquares, i)),
    ),
  };
}
