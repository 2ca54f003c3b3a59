/** An exact positive fraction. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

let known: Fraction[] = [];

/**
 * |B₂ₙ|/(2n+1)! for n = 1…count: the coefficients of the series of the dilogarithm. They come from
 * the tangent numbers Tₙ = 4ⁿ(4ⁿ − 1)|B₂ₙ|/2n, which Knuth and Buckholtz's recurrence gives in integers.
 */
export function dilogarithmFractions(count: number): readonly Fraction[] {
  if (known.length < count) {
    const tangent = [1n];
    for (let k = 1; k < count; k++) tangent.push(BigInt(k) * tangent[k - 1]);
    for (let k = 1; k < count; k++)
      for (let j = k; j < count; j++)
        tangent[j] = BigInt(j - k) * tangent[j - 1] + BigInt(j - k + 2) * tangent[j];
    let factorial = 1n;
    known = tangent.map((number, k) => {
      const twoN = BigInt(2 * k + 2);
      const power = 1n << twoN;
      factorial *= twoN * (twoN + 1n);
      return [twoN * number, power * (power - 1n) * factorial];
    });
  }
  return known.slice(0, count);
}

/** A fraction as m × 2^exponent, with an integer m of about this many bits. */
export function binaryQuotient(
  numerator: bigint,
  denominator: bigint,
  bits: number,
): [m: bigint, exponent: number] {
  const shift = bits + 4 * (denominator.toString(16).length - numerator.toString(16).length + 1);
  return [(numerator << BigInt(shift)) / denominator, -shift];
}
