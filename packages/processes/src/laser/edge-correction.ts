import { forEachNode } from './composite-rule.js';
import { dressedMass2, integrateHarmonic, type Wave } from './harmonic.js';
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

/**
 * Fading out distant cycles blurs each harmonic in κ. That changes a rate only where the edge of a
 * harmonic meets the pair threshold. This is that harmonic's rate minus its blurred rate.
 */
export function edgeCorrection(
  splitting: Splitting,
  wave: Wave,
  cycles: number,
  allowedError: number,
): number {
  const coherent = 2 * Math.PI * cycles * dressedMass2(wave);
  const n = Math.round(splitting.threshold * dressedMass2(wave));
  const gap = (n / dressedMass2(wave) - splitting.threshold) * coherent;
  if (n === 0 || Math.abs(gap) >= BLUR_REACH) return 0;

  const shiftedRate = (omega: number): number => {
    const shifted: Splitting = {
      ...splitting,
      kappa: (t) => splitting.kappa(t) + omega / coherent,
      logRatioAtKappa: (kappa) => splitting.logRatioAtKappa(kappa - omega / coherent),
    };
    return integrateHarmonic(shifted, wave, n, 1e-7, allowedError);
  };
  // The rate opens as v = √(gap − ω). The blur has the period 2π in ω, and less in v further out.
  let blurred = 0;
  for (let depth = 0; depth < gap + BLUR_REACH; depth += 5) {
    forEachNode(Math.sqrt(depth), Math.sqrt(depth + 5), 1, (v, weight) => {
      blurred += 2 * v * weight * blur(gap - v * v) * shiftedRate(gap - v * v);
    });
  }
  return shiftedRate(0) - blurred;
}
