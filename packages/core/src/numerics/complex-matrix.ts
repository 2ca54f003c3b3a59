import { InvalidInputError, Printable } from '@qedjs/base';
import { Complex } from './complex.js';

const MAX_ENTRIES = 2 ** 24;

/** A dense, mutable complex matrix of any shape. Rows and columns count from 0, as in arrays. */
export class ComplexMatrix extends Printable {
  /** The real parts, row by row. */
  readonly re: Float64Array;
  /** The imaginary parts, row by row. */
  readonly im: Float64Array;

  /** A matrix of zeros. */
  constructor(
    /** The number of rows. */
    readonly rows: number,
    /** The number of columns. */
    readonly columns: number,
  ) {
    super();
    const isCount = (n: number): boolean => Number.isInteger(n) && n >= 0;
    if (!isCount(rows) || !isCount(columns) || rows * columns > MAX_ENTRIES)
      throw new InvalidInputError(
        `A matrix cannot be ${rows} × ${columns}: it needs whole sizes and at most ${MAX_ENTRIES} entries.`,
      );
    this.re = new Float64Array(rows * columns);
    this.im = new Float64Array(rows * columns);
  }

  /** The matrix whose entries a function gives. */
  static tabulate(
    rows: number,
    columns: number,
    entry: (row: number, column: number) => Complex | number,
  ): ComplexMatrix {
    const matrix = new ComplexMatrix(rows, columns);
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.set(i, j, entry(i, j));
    return matrix;
  }

  /** One entry. */
  get(row: number, column: number): Complex {
    const at = this.offset(row, column);
    return new Complex(this.re[at], this.im[at]);
  }

  /** Replaces one entry. */
  set(row: number, column: number, value: Complex | number): void {
    const at = this.offset(row, column);
    const { re, im } = Complex.from(value);
    this.re[at] = re;
    this.im[at] = im;
  }

  /** One column. */
  column(column: number): Complex[] {
    return Array.from({ length: this.rows }, (_, row) => this.get(row, column));
  }

  /** An independent copy. */
  copy(): ComplexMatrix {
    const copy = new ComplexMatrix(this.rows, this.columns);
    copy.re.set(this.re);
    copy.im.set(this.im);
    return copy;
  }

  /** As in `3 × 2 complex matrix`. */
  override toString(): string {
    return `${this.rows} × ${this.columns} complex matrix`;
  }

  private offset(row: number, column: number): number {
    if (!(row >= 0 && row < this.rows && column >= 0 && column < this.columns))
      throw new InvalidInputError(`A ${this} has no entry (${row}, ${column}); they count from 0.`);
    return row * this.columns + column;
  }
}
