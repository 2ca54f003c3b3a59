// What JavaScript's operators and Math do to a number, in a form that can be compiled. Each takes
// the numbers of a `matrixElement` and the `Scalar`s of a Feynman rule alike.
import { real } from '@qedjs/compiler/internal';
import { Complex } from '../numerics/complex.js';
import { isReal } from '../numerics/stand-ins.js';
import { Scalar, type ScalarLike } from './scalar.js';

/** √x, which is NaN for a negative number. */
export function realSqrt(x: number): number;
/** The root of the real part. */
export function realSqrt(x: Scalar): Scalar;
export function realSqrt(x: number | Scalar): number | Scalar {
  return isReal(x) ? (real.sqrt(x) as number) : Scalar.from(x).realSqrt();
}

/** The principal root of a real or complex number: that of −4 is 2i. */
export function complexSqrt(z: number | Complex): Complex;
/** The same in a Feynman rule. */
export function complexSqrt(z: Scalar): Scalar;
export function complexSqrt(z: ScalarLike): Complex | Scalar {
  return z instanceof Scalar ? z.sqrt() : Complex.from(z).sqrt();
}

/** f(x) for any pure function, such as `Math.exp`. Compiled code calls back to it. */
export function mapReal(x: number, f: (x: number) => number): number;
/** The same for the real part of a `Scalar`. */
export function mapReal(x: Scalar, f: (x: number) => number): Scalar;
export function mapReal(x: number | Scalar, f: (x: number) => number): number | Scalar {
  return isReal(x) ? (real.call(f, x) as number) : Scalar.from(x).map(f);
}

/** `x > 0 ? then : otherwise`, in a form that can be compiled. Both alternatives are computed. */
export function ifPositive(x: number, then: number, otherwise: number): number;
/** The same for complex alternatives. */
export function ifPositive(x: number, then: number | Complex, otherwise: number | Complex): Complex;
/** The same in a Feynman rule. */
export function ifPositive(x: Scalar, then: ScalarLike, otherwise: ScalarLike): Scalar;
export function ifPositive(x: ScalarLike, then: ScalarLike, otherwise: ScalarLike): ScalarLike {
  const chosen = Scalar.from(x).ifPositive(then, otherwise);
  if (x instanceof Scalar) return chosen;
  const [re, im] = [chosen.re, chosen.im] as number[];
  return isReal(then) && isReal(otherwise) ? re : new Complex(re, im);
}
