import { ALPHA, type Complex } from '@qedjs/core';
import type { Interference } from './interference.js';
import { fitPiecewise, type LegendreSeries } from './legendre-series.js';
import type { Splitting, Structure } from './splitting.js';

/** The pairs of phases that one fit may visit, about a minute's work. */
const MAX_WORK = 2e8;
const MAX_INTERVALS = 8000;
/** F falls as 1/x; it is followed to this multiple of its reach. */
const FAR = 4 ** 22;

function fit(
  { reach, cost }: Interference,
  f: (x: number) => number[],
  share: (piece: LegendreSeries) => number,
  tolerance: number,
): LegendreSeries[] | undefined {
  const breaks = [0];
  for (let x = Math.min(reach, 1) / 4; x < reach; x *= 2) breaks.push(x);
  for (let x = reach; x < FAR * reach; x *= 4) breaks.push(x);
  const maxIntervals = Math.min(MAX_INTERVALS, MAX_WORK / (32 * cost));
  if (breaks.length > maxIntervals) return undefined;
  return fitPiecewise(f, breaks, { share, tolerance, maxIntervals });
}

/**
 * A and B as functions of κ, to `tolerance` of B at the `threshold`; nothing if that is too much
 * work, or lost in rounding.
 */
export function structureOf(
  interference: Interference,
  threshold: number,
  tolerance: number,
): ((kappa: number) => Structure) | undefined {
  const softest = 1e-7 / interference.reach;
  const share = (piece: LegendreSeries): number =>
    piece.transform(Math.max(threshold, softest))[1].im;
  const pieces = fit(interference, interference.at, share, tolerance);
  if (pieces === undefined) return undefined;
  return (kappa) => {
    const sums: [number, number] = [0, 0];
    for (const piece of pieces)
      piece.transform(Math.max(kappa, softest)).forEach(({ im }, i) => (sums[i] += im));
    return sums;
  };
}

/**
 * The integral over s of e^(i(κ − threshold)x) (σF_A + cosh t · F_B). With κ turned parallel to the
 * imaginary axis it does not oscillate, and the trapezoidal rule in ln τ is exact to rounding.
 */
function integratedOverFraction(splitting: Splitting): (x: number, f: number[]) => number[] {
  const step = 0.3;
  const nodes: { rate: number; a: Complex; b: Complex }[] = [];
  for (let tau = 1e-30; tau < 1e20; tau *= Math.exp(step)) {
    const { jacobian, spin } = splitting.continued(tau);
    const weight = jacobian.mul(step * tau);
    nodes.push({ rate: tau * splitting.scale, a: weight.mul(splitting.sign), b: weight.mul(spin) });
  }
  return (x, [fa, fb]) => {
    let re = 0;
    let im = 0;
    for (const { rate, a, b } of nodes) {
      if (rate * x > 40) break;
      const damping = Math.exp(-rate * x);
      re += damping * (fa * a.re + fb * b.re);
      im += damping * (fa * a.im + fb * b.im);
    }
    return [splitting.threshold === 0 ? 0 : re, im];
  };
}

/** ∫ds dP/ds to a relative tolerance; nothing if that is too much work, or lost in rounding. */
export function probabilityOf(
  splitting: Splitting,
  interference: Interference,
  tolerance: number,
): number | undefined {
  const kernel = integratedOverFraction(splitting);
  const share = (piece: LegendreSeries): number => {
    const [re, im] = piece.transform(splitting.threshold);
    return re.im + im.re;
  };
  const pieces = fit(interference, (x) => kernel(x, interference.at(x)), share, tolerance);
  return pieces && (ALPHA / splitting.eta) * pieces.reduce((sum, piece) => sum + share(piece), 0);
}
