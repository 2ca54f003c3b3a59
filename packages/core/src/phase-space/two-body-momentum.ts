import { InvalidInputError } from '@qedjs/base';

/**
 * The momentum q = √λ(W², m₁², m₂²)/2W of either of two particles in their centre-of-momentum frame,
 * where their total energy is W. The Källén function λ is factorised, so q is accurate at threshold.
 */
export function twoBodyMomentum(W: number, m1: number, m2: number): number {
  if (!(W >= m1 + m2 && W > 0))
    throw new InvalidInputError(
      `A centre-of-momentum energy of ${W} is not above the threshold ${m1} + ${m2}.`,
    );
  const [heavy, light] = m1 > m2 ? [m1, m2] : [m2, m1];
  const excess = Math.max(0, W - heavy - light);
  if (light === 0) return excess * ((W + heavy) / (2 * W));
  const difference = heavy - light;
  return Math.sqrt(excess * (W + heavy + light) * (W - heavy + light) * (W + difference)) / (2 * W);
}
