import { quadrature } from '@qedjs/core';
import { firstHarmonic, resonantKappa, type Wave } from './harmonic.js';

/** Harmonic n's share of a sum, to within the given absolute error. */
export type HarmonicTerm = (n: number, allowedError: number) => number;

/** After this many terms, those of a circular wave are smooth enough to be integrated over n. */
const EXPLICIT_TERMS = 96;

/** The harmonic up to which the terms of a sum that starts at κ may still be rising from 0. */
function risingUntil(wave: Wave, kappa: number): number {
  return wave.circular ? kappa / resonantKappa(wave, 1) : 0;
}

/**
 * The terms from the first harmonic that reaches κ, until the rest, continued as a geometric series,
 * is below `tolerance` of the sum. Terms are compared in pairs, since even and odd ones may differ.
 */
export function* harmonicTerms(
  wave: Wave,
  kappa: number,
  term: HarmonicTerm,
  tolerance: number,
): Generator<[n: number, value: number], void> {
  const rising = risingUntil(wave, kappa);
  let sum = 0;
  let previous = NaN;
  for (let n = firstHarmonic(wave, kappa); ; n += 2) {
    let pair = 0;
    for (const harmonic of [n, n + 1]) {
      const value = term(harmonic, (tolerance * sum) / EXPLICIT_TERMS);
      pair += value;
      sum += value;
      yield [harmonic, value];
    }
    const ratio = pair === 0 ? 0 : pair / previous;
    if (n > rising && ratio < 1 && pair / (1 - ratio) <= (tolerance * sum) / 2) return;
    previous = pair;
  }
}

/** The sum of `harmonicTerms`. For a circular wave its cost does not grow with their number. */
export function sumHarmonics(
  wave: Wave,
  kappa: number,
  term: HarmonicTerm,
  tolerance: number,
): number {
  const values: number[] = [];
  let sum = 0;
  for (const [n, value] of harmonicTerms(wave, kappa, term, tolerance)) {
    sum += value;
    if (!wave.circular || values.push(value) < EXPLICIT_TERMS) continue;

    // Euler–Maclaurin, with the derivatives at n − 3/2 from the four terms around it.
    const [a, b, c, d] = values.slice(-4);
    const correction = (c - b) / 24 - (17 * (d - 3 * c + 3 * b - a)) / 5760;
    const from = n - 1.5;
    const peak = Math.max(from, risingUntil(wave, kappa));
    const last = 4 * peak + 60 * (1 + wave.a0 ** 2) ** 1.5;
    const allowed = Math.max((tolerance * sum) / 2, 1e-280);
    const tail = quadrature(
      (log) => Math.exp(log) * term(Math.exp(log), allowed / last),
      [from, peak, last].map(Math.log),
      { relativeTolerance: tolerance / 2, absoluteTolerance: allowed },
    );
    return sum - c - d + correction + tail.value;
  }
  return sum;
}
