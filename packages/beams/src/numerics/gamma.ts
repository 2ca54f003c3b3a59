import { Complex } from '@qedjs/core';

/** Euler's constant γ_E. */
export const EULER_GAMMA = 0.5772156649015329;

/** From this modulus on, Stirling's series is exact to rounding, away from the negative real axis. */
const LARGE = 15;
/** The Bernoulli numbers B₂ to B₁₀. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66];

/** ln Γ(z) up to a multiple of 2πi, for |arg z| ≤ 3π/4. */
export function logGamma(z: Complex): Complex {
  let product = Complex.ONE;
  for (; z.abs() < LARGE; z = z.add(1)) product = product.mul(z);
  const square = z.mul(z);
  const series = BERNOULLI.reduceRight(
    (sum, b, k) => sum.div(square).add(b / ((2 * k + 2) * (2 * k + 1))),
    Complex.ZERO,
  );
  const leading = z
    .sub(0.5)
    .mul(z.log())
    .sub(z)
    .add(Math.log(2 * Math.PI) / 2);
  return leading.add(series.div(z)).sub(product.log());
}

/** The harmonic sum S₁(n) = 1 + 1/2 + … + 1/n, continued to |arg n| ≤ 3π/4. */
export function harmonicSum(n: Complex): Complex {
  let added = Complex.ZERO;
  while (n.abs() < LARGE) added = added.add(Complex.ONE.div((n = n.add(1))));
  const square = n.mul(n);
  const series = BERNOULLI.reduceRight(
    (sum, b, k) => sum.add(b / (2 * k + 2)).div(square),
    Complex.ZERO,
  );
  return n.log().add(EULER_GAMMA).add(Complex.from(0.5).div(n)).sub(series).sub(added);
}
