/** |B₂ₙ|/(2n)! for n = 1…count, by Euler's recurrence, whose terms are all positive. */
function bernoulliCoefficients(count: number): number[] {
  const a = [1 / 12];
  for (let n = 2; n <= count; n++)
    a.push(a.reduce((sum, term, k) => sum + term * a[n - 2 - k], 0) / (2 * n + 1));
  return a;
}

const BERNOULLI = bernoulliCoefficients(24);
const DILOGARITHM = BERNOULLI.slice(0, 10).map((a, k) => a / (2 * k + 3));
const CLAUSEN = BERNOULLI.map((a, k) => a / ((2 * k + 2) * (2 * k + 3)));

function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** Li₂(x) for x ≤ 2/3, as the series Σ Bₙuⁿ⁺¹/(n+1)! in u = −ln(1−x). */
export function dilogarithm(x: number): number {
  if (x < -1) return -dilogarithm(1 / x) - Math.PI ** 2 / 6 - Math.log(-x) ** 2 / 2;
  const u = -Math.log1p(-x);
  return u * (1 - u / 4 + u * u * polynomial(DILOGARITHM, -u * u));
}

/** Clausen's function Cl₂(θ) = Im Li₂(e^iθ) for 0 < |θ| ≤ π. */
export function clausen(theta: number): number {
  const square = theta * theta;
  return theta * (1 - Math.log(Math.abs(theta)) + square * polynomial(CLAUSEN, square));
}
