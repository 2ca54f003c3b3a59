const LOG_GAMMA = { 0.5: Math.log(Math.PI) / 2, 1.5: Math.log(Math.PI / 4) / 2 };

/**
 * ln P(a, x) and ln Q(a, x), the regularised incomplete gamma functions, for x ≥ 0. The smaller one
 * comes from its series or continued fraction, so both keep their digits far into the tails.
 */
export function logIncompleteGamma(a: 0.5 | 1.5, x: number): { lower: number; upper: number } {
  if (x === Infinity) return { lower: 0, upper: -Infinity };
  const logFactor = a * Math.log(x) - x - LOG_GAMMA[a];
  if (x < a + 1) {
    let sum = 0;
    for (let k = 1, term = 1 / a; sum + term > sum; term *= x / (a + k++)) sum += term;
    const lower = logFactor + Math.log(sum);
    return { lower, upper: Math.log1p(-Math.exp(lower)) };
  }
  let fraction = 0;
  for (let k = 80; k >= 1; k--) fraction = (k * (k - a)) / (x + 2 * k + 1 - a - fraction);
  const upper = logFactor - Math.log(x + 1 - a - fraction);
  return { lower: Math.log1p(-Math.exp(upper)), upper };
}
