import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { addLists } from './mixture.js';

const BINS_PER_OCTAVE = 16;
const LAST_BIN = 40 * BINS_PER_OCTAVE;

/** How the large weights of a sample are distributed, which unweighting needs to know. */
export interface WeightSpectrum {
  /** The minimum weight. */
  readonly smallest: number;
  /** The maximum weight. */
  readonly largest: number;
  /** The number of weights in logarithmic bins, upward from a unit near the mean weight. */
  readonly counts: readonly number[];
}

export const spectrumMonoid: Monoid<WeightSpectrum> = {
  empty: { smallest: 0, largest: 0, counts: [] },
  concat: (a, b) => ({
    smallest: Math.min(a.smallest, b.smallest),
    largest: Math.max(a.largest, b.largest),
    counts: addLists(a.counts, b.counts),
  }),
};

/** Collects a spectrum. */
export class SpectrumRecorder implements WeightSpectrum {
  smallest = 0;
  largest = 0;
  readonly counts: number[] = [];

  constructor(private readonly unit: number) {}

  record(weight: number): void {
    if (weight < this.smallest) this.smallest = weight;
    if (weight > this.largest) this.largest = weight;
    if (weight <= this.unit) return;
    const bin = Math.min(LAST_BIN, BINS_PER_OCTAVE * Math.log2(weight / this.unit)) | 0;
    while (this.counts.length <= bin) this.counts.push(0);
    this.counts[bin]++;
  }
}

/** The lowest maximum weight for which the excess Σ max(0, w − maximum) is at most `allowed`. */
export function lowestMaximum(
  { counts, largest }: WeightSpectrum,
  unit: number,
  allowed: number,
): { maximum: number; excess: number } {
  const weightAt = (bin: number): number => unit * 2 ** (bin / BINS_PER_OCTAVE);
  let best = { maximum: largest, excess: 0 };
  let [count, sum] = [0, 0];
  for (let bin = counts.length - 1; bin >= 0; bin--) {
    count += counts[bin];
    sum += counts[bin] * Math.min(largest, weightAt(bin + 0.5));
    const excess = sum - count * weightAt(bin);
    if (excess > allowed) break;
    best = { maximum: weightAt(bin), excess };
  }
  return best;
}
