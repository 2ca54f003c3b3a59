import {
  add,
  constant,
  div,
  im,
  mul,
  neg,
  norm,
  over,
  re,
  relativeVariance,
  sub,
  times,
  withVariance,
} from './arithmetic.js';
import { machine, type Num, ONE, registers, SCRATCH, type WideFormat, ZERO } from './registers.js';

const R = registers;
const M = machine;

/** The result of a wide calculation, moved to the first register that it used, which frees the rest. */
export function keepOnly(result: Num, first: number, variance: number): Num {
  M.next = first;
  return withVariance(result, variance);
}

/** The principal square root. */
export function sqrt(a: Num): Num {
  const modulus = M.wide === undefined ? Math.sqrt(R[a + 3]) : Math.hypot(R[a], R[a + 1]);
  const larger = Math.sqrt((modulus + Math.abs(R[a])) / 2);
  const smaller = R[a + 1] / (2 * larger);
  const variance = modulus * (relativeVariance(a) / 4 + 2 * M.rounding);
  const z = M.next as Num;
  M.next = z + 4;
  R[z + 3] = modulus;
  R[z + 2] = variance;
  R[z + 1] = R[a] >= 0 ? smaller : R[a + 1] > 0 ? larger : -larger;
  R[z] = R[a] >= 0 ? larger : Math.abs(smaller);
  if (M.wide === undefined) return z;
  let root = constant(R[z], R[z + 1]);
  for (let bits = 51; bits < M.bits; bits *= 2) root = times(0.5, add(root, div(a, root)));
  return keepOnly(root, z, variance);
}

/** The principal logarithm. On the cut itself, the phase is −π. */
export function log(a: Num): Num {
  if (a === ONE) return ZERO;
  const x = R[a];
  const y = R[a + 1];
  const slope = y / x;
  const angle = Math.abs(slope) < 1e-8 ? slope : Math.atan(slope);
  const phase = 1 / x > 0 ? angle : y > 0 ? angle + Math.PI : angle - Math.PI;
  const real = M.wide === undefined ? Math.log(R[a + 3]) / 2 : Math.log(Math.hypot(x, y));
  const size = real * real + phase * phase;
  const variance = relativeVariance(a) + M.rounding * (size + 1);
  const z = M.next as Num;
  if (M.wide !== undefined) return keepOnly(refinedLog(a, constant(real, phase)), z, variance);
  M.next = z + 4;
  R[z + 3] = size;
  R[z + 2] = variance;
  R[z + 1] = phase;
  R[z] = real;
  return z;
}

/** The logarithm of a number that lies below the real axis, or above it by a rounding error. */
export function lowerLog(z: Num): Num {
  return im(z) > 0 && re(z) < 0 ? sub(log(z), M.constants.twoPiI) : log(z);
}

/** ln a = guess + ln(1 + d), where 1 + d = a exp(−guess) is within 2⁻⁴⁴ of 1. */
function refinedLog(a: Num, guess: Num): Num {
  const d = sub(re(guess) > 0 ? div(a, exp(guess)) : mul(a, exp(neg(guess))), ONE);
  let series = ZERO;
  for (let k = Math.floor(M.bits / 44); k >= 1; k--)
    series = mul(d, sub(k === 2 ? constant(0.5) : over(ONE, k), series));
  return add(guess, series);
}

/** Σ coefficients[k] xᵏ for k below `count`, in a wide format. It does not follow errors. */
export function widePolynomial(coefficients: readonly Num[], count: number, x: Num): Num {
  const wide = M.wide as WideFormat;
  const sum = withVariance(coefficients[count - 1] ?? ZERO, 0);
  for (let k = count - 2; k >= 0; k--) {
    wide.mul(SCRATCH, sum, x);
    wide.add(sum, SCRATCH, coefficients[k], 1);
  }
  return sum;
}

/** `exp` halves its argument until it is below 2 to the minus this. */
export const halvingsFor = (bits: number): number => Math.ceil(Math.sqrt(bits) / 2);

/** eᶻ for Re z ≥ 0, from the series of eᶻ − 1 at a small argument and repeated doubling. */
function exp(z: Num): Num {
  const { exponential } = M.constants;
  const excess = Math.ceil(Math.log2(norm(z)) / 2) + halvingsFor(M.bits);
  const halvings = excess > 0 && excess < 100 ? excess : 0;
  const small = times(2 ** -halvings, z);
  const two = constant(2);
  let sum = mul(small, widePolynomial(exponential, exponential.length, small));
  for (let k = 0; k < halvings; k++) sum = mul(sum, add(sum, two));
  return add(ONE, sum);
}
