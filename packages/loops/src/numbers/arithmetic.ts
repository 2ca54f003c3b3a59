// Each operation works on doubles, and a wide format then replaces the value. Errors are treated as
// independent, so their variances add. The stores are spelt out in every function, because a helper
// that is not inlined would allocate its arguments. For the same speed, 0 and 4 stand for ZERO and ONE.
import { machine, type Num, registers, ZERO } from './registers.js';

const R = registers;
const M = machine;

export const re = (z: Num): number => R[z];
export const im = (z: Num): number => R[z + 1];
/** The square of the estimated error. */
export const variance = (z: Num): number => R[z + 2];
/** |z|². */
export const norm = (z: Num): number => R[z + 3];

/** The exact number x + iy. */
export function constant(x: number, y = 0): Num {
  if (x === 0 && y === 0) return ZERO;
  const z = M.next as Num;
  M.next = z + 4;
  R[z] = x;
  R[z + 1] = y;
  R[z + 2] = 0;
  R[z + 3] = x * x + y * y;
  M.wide?.set(z, x, y);
  return z;
}

export function add(a: Num, b: Num): Num {
  if (a === 0) return b;
  if (b === 0) return a;
  const z = M.next as Num;
  M.next = z + 4;
  const x = R[a] + R[b];
  const y = R[a + 1] + R[b + 1];
  const size = x * x + y * y;
  R[z + 3] = size;
  R[z + 2] = R[a + 2] + R[b + 2] + M.rounding * size;
  R[z + 1] = y;
  R[z] = x;
  M.wide?.add(z, a, b, 1);
  return z;
}

export function sub(a: Num, b: Num): Num {
  if (b === 0) return a;
  const z = M.next as Num;
  M.next = z + 4;
  const x = R[a] - R[b];
  const y = R[a + 1] - R[b + 1];
  const size = x * x + y * y;
  R[z + 3] = size;
  R[z + 2] = R[a + 2] + R[b + 2] + M.rounding * size;
  R[z + 1] = y;
  R[z] = x;
  M.wide?.add(z, a, b, -1);
  return z;
}

export const neg = (z: Num): Num => sub(ZERO, z);

export function mul(a: Num, b: Num): Num {
  if (a === 0 || b === 0) return 0 as Num;
  if (a === 4 || b === 4) return (a + b - 4) as Num;
  const z = M.next as Num;
  M.next = z + 4;
  const size = R[a + 3] * R[b + 3];
  const x = R[a] * R[b] - R[a + 1] * R[b + 1];
  const y = R[a] * R[b + 1] + R[a + 1] * R[b];
  R[z + 2] = (R[a + 3] + R[a + 2]) * R[b + 2] + R[b + 3] * R[a + 2] + M.rounding * size;
  R[z + 3] = size;
  R[z + 1] = y;
  R[z] = x;
  M.wide?.mul(z, a, b);
  return z;
}

/** c + sign × ab. */
function accumulate(c: Num, sign: 1 | -1, a: Num, b: Num): Num {
  if (a === 0 || b === 0) return c;
  if (M.wide !== undefined) return sign > 0 ? add(c, mul(a, b)) : sub(c, mul(a, b));
  const z = M.next as Num;
  M.next = z + 4;
  const x = R[c] + sign * (R[a] * R[b] - R[a + 1] * R[b + 1]);
  const y = R[c + 1] + sign * (R[a] * R[b + 1] + R[a + 1] * R[b]);
  const size = x * x + y * y;
  const inherited = R[c + 2] + (R[a + 3] + R[a + 2]) * R[b + 2] + R[b + 3] * R[a + 2];
  R[z + 2] = inherited + M.rounding * (size + R[a + 3] * R[b + 3]);
  R[z + 3] = size;
  R[z + 1] = y;
  R[z] = x;
  return z;
}

/** c + ab. */
export const addProduct = (c: Num, a: Num, b: Num): Num => accumulate(c, 1, a, b);

/** c − ab. */
export const subProduct = (c: Num, a: Num, b: Num): Num => accumulate(c, -1, a, b);

/**
 * var(z)/|z|². It is infinite where z is too uncertain for errors to be followed to first order, or
 * so small that its variance may have underflowed.
 */
export function relativeVariance(z: Num): number {
  const ratio = R[z + 2] / R[z + 3];
  return ratio < 1e-4 && R[z + 3] > 1e-200 ? ratio : Infinity;
}

export function div(a: Num, b: Num): Num {
  if (a === 0 && b !== 0) return a;
  const z = M.next as Num;
  M.next = z + 4;
  const inverse = 1 / R[b + 3];
  const size = R[a + 3] * inverse;
  const x = (R[a] * R[b] + R[a + 1] * R[b + 1]) * inverse;
  const y = (R[a + 1] * R[b] - R[a] * R[b + 1]) * inverse;
  const relative = R[b + 2] * inverse;
  R[z + 2] =
    relative < 1e-4 && inverse < 1e200
      ? R[a + 2] * inverse + size * (relative + 2 * M.rounding)
      : Infinity;
  R[z + 3] = size;
  R[z + 1] = y;
  R[z] = x;
  M.wide?.div(z, a, b);
  return z;
}

/** kz, for a k that a double holds exactly. */
export function times(k: number, a: Num): Num {
  if (a === 0 || k === 1) return a;
  if (k === 0 || M.wide !== undefined) return mul(constant(k), a);
  const z = M.next as Num;
  M.next = z + 4;
  const size = k * k * R[a + 3];
  R[z + 3] = size;
  R[z + 2] = k * k * R[a + 2] + M.rounding * size;
  R[z + 1] = k * R[a + 1];
  R[z] = k * R[a];
  return z;
}

/** z/k, for a k that a double holds exactly. */
export const over = (z: Num, k: number): Num =>
  k === 1 || z === 0 ? z : M.wide === undefined ? times(1 / k, z) : div(z, constant(k));

/** z − iy, for a y that doubles hold exactly and that is too small to add to the error of z. */
export function lowered(a: Num, y: number): Num {
  if (M.wide !== undefined) return withVariance(sub(a, constant(0, y)), R[a + 2]);
  const z = M.next as Num;
  M.next = z + 4;
  R[z + 3] = R[a] * R[a] + (R[a + 1] - y) * (R[a + 1] - y);
  R[z + 2] = R[a + 2];
  R[z + 1] = R[a + 1] - y;
  R[z] = R[a];
  return z;
}

/** A copy of z with another variance. */
export function withVariance(z: Num, value: number): Num {
  const copy = M.next as Num;
  M.next = copy + 4;
  R[copy] = R[z];
  R[copy + 1] = R[z + 1];
  R[copy + 2] = value;
  R[copy + 3] = R[z + 3];
  M.wide?.add(copy, z, ZERO, 1);
  return copy;
}

/** Whether a sum is no more than the rounding error of terms with this squared modulus. */
export const cancels = (sum: Num, normOfTerms: number): boolean =>
  sum === 0 || R[sum + 3] < 64 * M.rounding * normOfTerms;

/** The squared distance within which rounding leaves the sign of a part of z open. */
export const noise = (z: Num): number => (M.rounding === 0 ? 0 : 64 * R[z + 2]);

/** ±b with the sign that does not cancel against a. */
export const alignedWith = (a: Num, b: Num): Num =>
  R[a] * R[b] + R[a + 1] * R[b + 1] < 0 ? neg(b) : b;
