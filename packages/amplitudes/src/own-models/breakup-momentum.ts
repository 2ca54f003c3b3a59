import { Scalar, type ScalarLike } from '@qedjs/core';

/**
 * The momentum √λ(s, m₁², m₂²)/2√s of two particles in their rest frame, for running widths and
 * form factors. Below their threshold it is 0.
 */
export function breakupMomentum(s: ScalarLike, m1: ScalarLike, m2: ScalarLike): Scalar {
  const square = Scalar.from(s);
  const aboveThreshold = square.sub(Scalar.from(m1).add(m2).abs2());
  const kallen = aboveThreshold.mul(square.sub(Scalar.from(m1).sub(m2).abs2()));
  return aboveThreshold.ifPositive(kallen.div(square).realSqrt().mul(0.5), 0);
}
