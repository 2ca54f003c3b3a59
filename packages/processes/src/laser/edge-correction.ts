import { forEachNode } from './composite-rule.js';
import { dressedMass2, type Wave } from './harmonic.js';
import { WINDOW_REACH } from './interference.js';
import type { Splitting } from './splitting.js';

/** Beyond this, the transform of the window is below 1e-6 of its peak. */
const BLUR_REACH = 80;

/** The Fourier transform of the window exp(−u⁸), with the integral 1. */
function blur(omega: number): number {
  let sum = 0;
  forEachNode(0, WINDOW_REACH, 0.05, (u, weight) => {
    sum += weight * Math.exp(-(u ** 8)) * Math.cos(omega * u);
  });
  return sum / Math.PI;
}

interface Edge {
  readonly kappa: number;
  readonly share: (n: number, splitting: Splitting) => number;
  readonly negligible: number;
}

/**
 * Fading out distant cycles blurs each harmonic in κ. That matters only where the edge of a harmonic
 * is near `kappa`. This is that harmonic's `share` of a result minus its blurred share, or 0 if the
 * share is `negligible` all along the edge.
 */
export function edgeCorrection(
  splitting: Splitting,
  wave: Wave,
  cycles: number,
  { kappa, share, negligible }: Edge,
): number {
  const coherent = 2 * Math.PI * cycles * dressedMass2(wave);
  const n = Math.round(kappa * dressedMass2(wave));
  const gap = (n / dressedMass2(wave) - kappa) * coherent;
  if (n === 0 || Math.abs(gap) >= BLUR_REACH) return 0;

  const shifted = (omega: number): number =>
    share(n, {
      ...splitting,
      kappa: (t) => splitting.kappa(t) + omega / coherent,
      logRatioAtKappa: (value) => splitting.logRatioAtKappa(value - omega / coherent),
    });
  if ([0.1, 2, 5].every((depth) => shifted(gap - depth) < negligible)) return 0;
  // A harmonic opens as v = √(gap − ω). The blur has the period 2π in ω, and less in v further out.
  let blurred = 0;
  for (let depth = 0; depth < gap + BLUR_REACH; depth += 5) {
    forEachNode(Math.sqrt(depth), Math.sqrt(depth + 5), 1, (v, weight) => {
      blurred += 2 * v * weight * blur(gap - v * v) * shifted(gap - v * v);
    });
  }
  return shifted(0) - blurred;
}
