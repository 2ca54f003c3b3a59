import { ALPHA, Complex } from '@qedjs/core';

/**
 * How one particle splits into two in a plane wave. Emission and pair creation are related by
 * crossing, and share the spectrum
 *
 *     dP/ds = (α/η) [σ A(κ) + cosh t · B(κ)],
 *
 * where s is the light-front fraction of the photon or of the pair's electron, and t ≥ 0 the
 * logarithm of the ratio of the two fermions' k·p. A and B depend on the wave and on κ alone.
 */
export interface Splitting {
  /** η = k·p/m² of the incoming particle. */
  readonly eta: number;
  /** σ: −1 for emission, +1 for pair creation. */
  readonly sign: -1 | 1;
  /** The least κ. Outside the wave, the products have taken the momentum κ(1 + r²)k from it. */
  readonly threshold: number;
  /** The unit of κ in `continued`. */
  readonly scale: number;
  kappa(t: number): number;
  /** The inverse of `kappa`; 0 below the threshold. */
  logRatioAtKappa(kappa: number): number;
  logRatioAtFraction(s: number): number;
  /** |ds/dt|, summed over the fractions that share t. */
  jacobian(t: number): number;
  /** |ds/dτ| and cosh t, continued to κ = threshold + iτ·scale. */
  continued(tau: number): { jacobian: Complex; spin: Complex };
}

/** A = |I₀|² and B = |I − rI₀|² + |I₀|² of the Volkov integrals, or an integral over them. */
export type Structure = readonly [a: number, b: number];

/** (α/η)(σA + cosh t · B). */
export function spinSum({ eta, sign }: Splitting, t: number, [a, b]: Structure): number {
  return (ALPHA / eta) * (sign * a + Math.cosh(t) * b);
}

/** e → eγ: s = 1 − e⁻ᵗ and κ = s/(2η(1 − s)). */
export function emissionSplitting(eta: number): Splitting {
  return {
    eta,
    sign: -1,
    threshold: 0,
    scale: 1 / (2 * eta),
    kappa: (t) => Math.expm1(t) / (2 * eta),
    logRatioAtKappa: (kappa) => Math.log1p(2 * eta * kappa),
    logRatioAtFraction: (s) => -Math.log1p(-s),
    jacobian: (t) => Math.exp(-t),
    continued(tau) {
      const ratio = new Complex(1, tau);
      const inverse = Complex.ONE.div(ratio);
      return { jacobian: Complex.I.mul(inverse).mul(inverse), spin: ratio.add(inverse).div(2) };
    },
  };
}

/** γ → e⁻e⁺: s = 1/(1 + e^∓t) and κ = 1/(2ηs(1 − s)). */
export function pairSplitting(eta: number): Splitting {
  return {
    eta,
    sign: 1,
    threshold: 2 / eta,
    scale: 2 / eta,
    kappa: (t) => (1 + Math.cosh(t)) / eta,
    logRatioAtKappa: (kappa) => Math.acosh(Math.max(1, eta * kappa - 1)),
    logRatioAtFraction: (s) => Math.abs(Math.log(s / (1 - s))),
    jacobian: (t) => 1 / (1 + Math.cosh(t)),
    continued(tau) {
      const w = new Complex(1, tau);
      const root = w.sqrt().mul(new Complex(0, tau).sqrt());
      return { jacobian: Complex.I.div(w.mul(root).mul(2)), spin: w.mul(2).sub(1) };
    },
  };
}
