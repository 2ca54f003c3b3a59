import { RandomStream } from '../numerics/random-stream.js';

/**
 * The labels that keep the random streams of one seed apart. The iterations of an integration are
 * labelled by their numbers, from 0, so all others are negative. Changing one changes every result.
 */
const LABELS = {
  events: -1,
  spectra: -2,
  divergenceProbe: -3,
  warnings: -4,
  helicities: -5,
  resonances: -6,
  lifetimes: -7,
} as const;

/** The stream of a seed for one purpose or for the iteration of a number, and for a chunk of that. */
export function streamOf(
  seed: number,
  purpose: keyof typeof LABELS | number,
  ...chunk: [index?: number]
): RandomStream {
  const label = typeof purpose === 'number' ? purpose : LABELS[purpose];
  return new RandomStream(seed, label, ...(chunk as number[]));
}
