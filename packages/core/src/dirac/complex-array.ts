import { SpinorConstructionError } from '@qedjs/base';
import { Complex } from '../numerics/complex.js';

/** A real or complex number. */
export type Scalar = number | Complex;

/** Whether a value is a real or complex number. */
export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'number' || value instanceof Complex;
}

/**
 * The entries of a spinor or Dirac matrix, by rows, as re, im, re, im, …. A plain array of doubles
 * is one cheap allocation, where a `Complex` per entry or a typed array would dominate a product.
 */
export class ComplexArray {
  constructor(readonly parts: readonly number[]) {}

  /** Checks what a user passed to the constructor of `owner`. */
  static of(entries: readonly unknown[], count: number, owner: string): ComplexArray {
    if (entries.length !== count)
      throw new SpinorConstructionError(`${owner} has ${count} components, not ${entries.length}.`);
    const parts: number[] = [];
    for (const entry of entries) {
      if (typeof entry === 'number') parts.push(entry, 0);
      else if (entry instanceof Complex) parts.push(entry.re, entry.im);
      else throw new SpinorConstructionError(`${owner} holds numbers, not "${String(entry)}".`);
    }
    return new ComplexArray(parts);
  }

  /** Σ cᵢ·arrayᵢ. */
  static combine(coefficients: readonly Scalar[], arrays: readonly ComplexArray[]): ComplexArray {
    const sum = new Array<number>(arrays[0].parts.length).fill(0);
    for (let n = 0; n < arrays.length; n++) {
      const c = coefficients[n];
      const re = typeof c === 'number' ? c : c.re;
      const im = typeof c === 'number' ? 0 : c.im;
      const a = arrays[n].parts;
      for (let i = 0; i < a.length; i += 2) {
        sum[i] += re * a[i] - im * a[i + 1];
        sum[i + 1] += re * a[i + 1] + im * a[i];
      }
    }
    return new ComplexArray(sum);
  }

  at(i: number): Complex {
    return new Complex(this.parts[2 * i], this.parts[2 * i + 1]);
  }

  slice(start: number, count: number): Complex[] {
    return Array.from({ length: count }, (_, i) => this.at(start + i));
  }

  add(other: ComplexArray): ComplexArray {
    return ComplexArray.combine([1, 1], [this, other]);
  }

  sub(other: ComplexArray): ComplexArray {
    return ComplexArray.combine([1, -1], [this, other]);
  }

  scale(factor: Scalar): ComplexArray {
    return ComplexArray.combine([factor], [this]);
  }

  div(divisor: Scalar): ComplexArray {
    if (typeof divisor !== 'number') return this.scale(Complex.ONE.div(divisor));
    return new ComplexArray(this.parts.map((part) => part / divisor));
  }

  conj(): ComplexArray {
    // 0 − x, since −x would turn every zero into −0.
    return new ComplexArray(this.parts.map((part, i) => (i % 2 === 0 ? part : 0 - part)));
  }

  /** The Euclidean norm. */
  norm(): number {
    return Math.hypot(...this.parts);
  }

  /** The matrix product of shapes rows × inner and inner × columns. */
  times(other: ComplexArray, rows: number, inner: number, columns: number): ComplexArray {
    const a = this.parts;
    const b = other.parts;
    const product = new Array<number>(2 * rows * columns);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        let re = 0;
        let im = 0;
        for (let k = 0; k < inner; k++) {
          const i = 2 * (row * inner + k);
          const j = 2 * (k * columns + column);
          re += a[i] * b[j] - a[i + 1] * b[j + 1];
          im += a[i] * b[j + 1] + a[i + 1] * b[j];
        }
        product[2 * (row * columns + column)] = re;
        product[2 * (row * columns + column) + 1] = im;
      }
    }
    return new ComplexArray(product);
  }
}
