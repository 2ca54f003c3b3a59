import { quadrature } from '@qedjs/core';
import { generalisedBessel } from './generalised-bessel.js';
import { spinSum, type Splitting, type Structure } from './splitting.js';

/** The potential a = eA/m of a wave: a0 (cos φ, sin φ) if circular, and a0 (cos φ, 0) if not. */
export interface Wave {
  readonly a0: number;
  readonly circular: boolean;
}

/** m∗² = 1 + ⟨a²⟩, the squared mass of an electron inside the wave. */
export function dressedMass2({ a0, circular }: Wave): number {
  return 1 + a0 * a0 * (circular ? 1 : 0.5);
}

/** The lowest harmonic that reaches κ. */
export function firstHarmonic(wave: Wave, kappa: number): number {
  return Math.floor(kappa * dressedMass2(wave)) + 1;
}

/** The transverse momentum r at which n = κ(m∗² + r²). */
export function harmonicRadius(wave: Wave, n: number, kappa: number): number {
  return Math.sqrt(Math.max(0, n / kappa - dressedMass2(wave)));
}

/** The structure of harmonic n, with r at the angle `azimuth` to the x polarisation. */
export function harmonicStructure(
  wave: Wave,
  n: number,
  kappa: number,
  azimuth: number,
): Structure {
  const { a0 } = wave;
  const r = harmonicRadius(wave, n, kappa);
  if (wave.circular) {
    const z = Math.max(2 * kappa * a0 * r, 1e-100);
    const { one, cos, sin } = generalisedBessel(n, z, 0, Math.acosh(Math.max(1, n / z)));
    return [one ** 2, one ** 2 + (a0 * cos - r * one) ** 2 + (a0 * sin) ** 2];
  }
  const x = Math.abs(r * Math.cos(azimuth));
  const transverseMass2 = 1 + (r * Math.sin(azimuth)) ** 2;
  // The saddle is at a0 cos φ = x + i√(1 + y²).
  const toFocus = (focus: number): number => Math.sqrt((x - focus) ** 2 + transverseMass2);
  const saddle = Math.acosh((toFocus(a0) + toFocus(-a0)) / (2 * a0));
  const { one, cos } = generalisedBessel(n, 2 * kappa * a0 * x, (kappa * a0 * a0) / 4, saddle);
  return [one ** 2, transverseMass2 * one ** 2 + (a0 * cos - x * one) ** 2];
}

/**
 * How many azimuths average harmonic n of a linearly polarised wave. Its structure is periodic, even
 * about both axes, and of bandwidth 2z. Where it is exponentially small it is a narrow peak instead,
 * but never more than a polynomial of degree 2n.
 */
function azimuthCount(wave: Wave, n: number, kappa: number): number {
  const r = harmonicRadius(wave, n, kappa);
  const z = 2 * kappa * wave.a0 * r;
  const oscillating = z / 2 + 2 * Math.cbrt(z);
  const peaked = Math.hypot(oscillating, 6 * Math.sqrt(kappa * r * Math.hypot(1, r)));
  return Math.ceil(3 + Math.max(oscillating, Math.min(peaked, n / 2)));
}

/** dWₙ/ds per unit phase, at the fraction that t stands for. */
export function harmonicDensity(splitting: Splitting, wave: Wave, n: number, t: number): number {
  const kappa = splitting.kappa(t);
  if (wave.a0 === 0 || kappa * dressedMass2(wave) > n) return 0;
  const nodes = wave.circular ? 1 : azimuthCount(wave, n, kappa);
  let sum = 0;
  for (let j = 0; j < nodes; j++) {
    const azimuth = (Math.PI * (j + 0.5)) / (2 * nodes);
    sum += spinSum(splitting, t, harmonicStructure(wave, n, kappa, azimuth));
  }
  return sum / nodes;
}

/** The κ at which harmonic n has |r| = a0, and so is emitted along the electron's orbit. */
export function resonantKappa(wave: Wave, n: number): number {
  return n / (dressedMass2(wave) + wave.a0 ** 2);
}

/** Wₙ, the probability per unit phase of harmonic n. */
export function integrateHarmonic(
  splitting: Splitting,
  wave: Wave,
  n: number,
  relativeTolerance: number,
  absoluteTolerance = 0,
): number {
  const edge = splitting.logRatioAtKappa(n / dressedMass2(wave));
  const peak = splitting.logRatioAtKappa(resonantKappa(wave, n));
  return quadrature(
    (t) => splitting.jacobian(t) * harmonicDensity(splitting, wave, n, t),
    [0, peak, edge],
    { relativeTolerance, absoluteTolerance: Math.max(absoluteTolerance, 1e-290) },
  ).value;
}
