import type { Formula } from '../algebra/formula.js';
import { addEntry, type SparseVector } from '../algebra/sparse-vector.js';

/** The entries that are not zero, as [row, column, value]. */
export type Matrix = readonly (readonly [number, number, Formula])[];

/** Above every dimension of a representation. */
const STRIDE = 2 ** 16;

/** The sum of entries, several of which may be in one place. */
function collect(entries: Matrix): Matrix {
  const sum: SparseVector = new Map();
  for (const [row, column, value] of entries) addEntry(sum, row * STRIDE + column, value);
  return [...sum].map(([place, value]) => [Math.floor(place / STRIDE), place % STRIDE, value]);
}

export const multiply = (a: Matrix, b: Matrix): Matrix =>
  collect(
    a.flatMap(([row, k, x]) =>
      b.filter(([l]) => l === k).map(([, column, y]) => [row, column, x.mul(y)] as const),
    ),
  );

export const dagger = (matrix: Matrix): Matrix =>
  matrix.map(([row, column, value]) => [column, row, value.conj()]);
