import { InvalidInputError } from '@qedjs/base';
import { isReal } from '../numerics/stand-ins.js';
import { isScalarLike, Scalar, type ScalarLike } from '../waves/scalar.js';

/** q for any kind of number, with a value of one's choice below threshold. */
function recordable(W: Scalar, m1: Scalar, m2: Scalar, below: number): Scalar {
  const [sum, difference] = [m1.add(m2), m1.sub(m2)];
  const kallen = W.sub(sum).mul(W.add(sum)).mul(W.sub(difference)).mul(W.add(difference));
  return sum.sub(W).ifPositive(below, kallen.ifPositive(kallen.realSqrt().div(W.mul(2)), 0));
}

/**
 * The momentum q = √λ(W², m₁², m₂²)/2W of either of two particles in their centre-of-momentum frame,
 * where their total energy is W. The Källén function λ is factorised, so q is accurate at threshold.
 */
export function twoBodyMomentum(W: number, m1: number, m2: number): number;
/** The same in a Feynman rule, where it is 0 below threshold. `breakupMomentum` takes W² instead. */
export function twoBodyMomentum(W: ScalarLike, m1: ScalarLike, m2: ScalarLike): Scalar;
export function twoBodyMomentum(W: ScalarLike, m1: ScalarLike, m2: ScalarLike): number | Scalar {
  if (typeof W === 'number' && typeof m1 === 'number' && typeof m2 === 'number')
    return onNumbers(W, m1, m2);
  const given = [W, m1, m2];
  const [energy, first, second] = given.map(Scalar.from);
  // In a trace, NaN sends the point to the function on numbers, which refuses it.
  if (given.every(isReal)) return recordable(energy, first, second, NaN).re as number;
  if (given.every(isScalarLike)) return recordable(energy, first, second, 0);
  throw new InvalidInputError(`twoBodyMomentum takes three numbers, not ${W}, ${m1} and ${m2}.`);
}

function onNumbers(W: number, m1: number, m2: number): number {
  if (!(W >= m1 + m2 && W > 0))
    throw new InvalidInputError(
      `A centre-of-momentum energy of ${W} is not above the threshold ${m1} + ${m2}.`,
    );
  const heavy = m1 > m2 ? m1 : m2;
  const light = m1 > m2 ? m2 : m1;
  const excess = Math.max(0, W - heavy - light);
  if (light === 0) return excess * ((W + heavy) / (2 * W));
  const difference = heavy - light;
  return Math.sqrt(excess * (W + heavy + light) * (W - heavy + light) * (W + difference)) / (2 * W);
}
