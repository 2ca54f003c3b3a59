import { InvalidInputError, Printable } from '@qedjs/base';
import type { ComplexMatrix } from './complex-matrix.js';
import { Complex } from './complex.js';

/** PA = LU for a square complex matrix A, by Gaussian elimination with partial pivoting. */
export class LuDecomposition extends Printable {
  /** L below the diagonal, U on and above it. */
  private readonly factors: ComplexMatrix;
  /** The row of A that each row of the factors came from. */
  private readonly order: number[];
  private swaps = 0;

  /** Factorises a copy of the matrix. */
  constructor(matrix: ComplexMatrix) {
    super();
    if (matrix.rows !== matrix.columns)
      throw new InvalidInputError(`An LU decomposition needs a square matrix, not a ${matrix}.`);
    this.factors = matrix.copy();
    this.order = Array.from({ length: matrix.rows }, (_, row) => row);
    for (let k = 0; k < matrix.rows; k++) {
      this.pivot(k);
      this.eliminateBelow(k);
    }
  }

  /** det A. */
  determinant(): Complex {
    return this.pivots().reduce((product, u) => product.mul(u), new Complex((-1) ** this.swaps));
  }

  /** A logarithm of det A, on no particular branch. It does not overflow where det A would. */
  logDeterminant(): Complex {
    return this.pivots().reduce((sum, u) => sum.add(u.log()), new Complex(0, Math.PI * this.swaps));
  }

  /** The x with Ax = b. */
  solve(b: readonly (Complex | number)[]): Complex[] {
    const { factors, order } = this;
    if (b.length !== order.length)
      throw new InvalidInputError(`A ${factors} needs ${order.length} values, not ${b.length}.`);
    if (this.pivots().some((u) => u.abs() === 0))
      throw new InvalidInputError('The matrix is singular, so the system has no unique solution.');
    const x = order.map((row) => Complex.from(b[row]));
    for (let i = 0; i < x.length; i++) x[i] = x[i].sub(this.rowTimes(x, i, 0, i));
    for (let i = x.length - 1; i >= 0; i--)
      x[i] = x[i].sub(this.rowTimes(x, i, i + 1, x.length)).div(factors.get(i, i));
    return x;
  }

  /** As in `LU decomposition of a 3 × 3 complex matrix`. */
  override toString(): string {
    return `LU decomposition of a ${this.factors}`;
  }

  private pivots(): Complex[] {
    return this.order.map((_, k) => this.factors.get(k, k));
  }

  /** Σ factors[row][j]·x[j] over from ≤ j < to. */
  private rowTimes(x: readonly Complex[], row: number, from: number, to: number): Complex {
    const { re, im, columns } = this.factors;
    let sumRe = 0;
    let sumIm = 0;
    for (let j = from, at = row * columns + from; j < to; j++, at++) {
      sumRe += re[at] * x[j].re - im[at] * x[j].im;
      sumIm += re[at] * x[j].im + im[at] * x[j].re;
    }
    return new Complex(sumRe, sumIm);
  }

  private pivot(k: number): void {
    const { re, im, rows: n } = this.factors;
    const size = (row: number): number => Math.abs(re[row * n + k]) + Math.abs(im[row * n + k]);
    let best = k;
    for (let row = k + 1; row < n; row++) if (size(row) > size(best)) best = row;
    if (best === k) return;
    for (const part of [re, im]) {
      const saved = part.slice(k * n, (k + 1) * n);
      part.copyWithin(k * n, best * n, (best + 1) * n);
      part.set(saved, best * n);
    }
    [this.order[k], this.order[best]] = [this.order[best], this.order[k]];
    this.swaps++;
  }

  private eliminateBelow(k: number): void {
    const { factors } = this;
    const { re, im, rows: n } = factors;
    const pivot = factors.get(k, k);
    if (pivot.abs() === 0) return;
    for (let row = k + 1; row < n; row++) {
      const factor = factors.get(row, k).div(pivot);
      factors.set(row, k, factor);
      for (let from = k * n + k + 1, to = row * n + k + 1; from < (k + 1) * n; from++, to++) {
        re[to] -= factor.re * re[from] - factor.im * im[from];
        im[to] -= factor.re * im[from] + factor.im * re[from];
      }
    }
  }
}
