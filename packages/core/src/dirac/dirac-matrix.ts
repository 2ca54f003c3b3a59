// The Dirac algebra in which an amplitude is written by hand, in any representation. Its objects hold
// lists of real numbers, and its operations are formulas on those, so that they run on plain numbers
// and on the stand-ins of a trace alike. mixing.ts joins it to the algebra of Feynman rules.
import * as base from '@qedjs/base';
import {
  AbstractDiracMatrix,
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
  InvalidInputError,
  SpinorConstructionError,
} from '@qedjs/base';
import { Complex } from '../numerics/complex.js';
import { isScalarLike, type Scalar, type ScalarLike } from '../waves/scalar.js';
import type { SpinMatrix, Spinor } from '../waves/spinors.js';
import { ScalarArray } from '../waves/wave.js';
import { ComplexArray } from './complex-array.js';
import { fromWave, toWave } from './conversion.js';
import {
  actOn,
  combined,
  DeferredMatrix,
  entriesOf,
  type Matrix,
  matrixMultiple,
  matrixPlusNumber,
  matrixProduct,
  matrixSum,
} from './deferred-matrix.js';
import { gammaEntries } from './frames.js';
import { type SLorentzVector, timesEachComponent } from './lorentz-vector.js';
import type { ProductOf, RightFactorOf } from './product.js';
import type { BiSpinor } from './spinors.js';

const multipleOfUnit = (x: number): number[][] =>
  [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? x : 0)));

/** A complex 4 × 4 matrix on spinor space. */
export class DiracMatrix extends AbstractDiracMatrix {
  /** @internal */
  declare readonly content: Matrix;

  /** From four rows of four entries. */
  constructor(rows: readonly (readonly (number | Complex)[])[]);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not public
  constructor(content: Matrix);
  constructor(rows: readonly (readonly unknown[])[] | Matrix) {
    super();
    const isContent = rows instanceof ComplexArray || rows instanceof DeferredMatrix;
    this.content = isContent ? rows : entriesOfRows(rows);
  }

  /** The unit matrix. */
  static readonly ONE = new DiracMatrix(multipleOfUnit(1));

  /** The zero matrix. */
  static readonly ZERO = new DiracMatrix(multipleOfUnit(0));

  /** The matrix of a Feynman rule, in the default representation or another. */
  static fromWave(matrix: SpinMatrix, representation?: AbstractGammaRepresentation): DiracMatrix {
    return new DiracMatrix(fromWave(matrix, representation));
  }

  /** @internal */
  get entries(): ComplexArray {
    return entriesOf(this.content);
  }

  /** The same matrix in the algebra of Feynman rules, which is chiral. */
  toWave(): SpinMatrix {
    return toWave(this.entries) as SpinMatrix;
  }

  /** The rows. */
  toJSON(): Complex[][] {
    return this.rows;
  }

  /** The entries, as four rows. */
  get rows(): Complex[][] {
    return [0, 4, 8, 12].map((start) => this.entries.slice(start, 4));
  }

  /** The sum. A number stands for that multiple of the unit matrix, as in p̸ + m. */
  add(other: DiracMatrix | SpinMatrix | ScalarLike): DiracMatrix {
    if (other instanceof DiracMatrix)
      return new DiracMatrix(matrixSum('add', this.content, other.content));
    if (isScalarLike(other)) return new DiracMatrix(matrixPlusNumber(this.content, other));
    return mixed('add', this, other);
  }

  /** The difference. A number stands for that multiple of the unit matrix. */
  sub(other: DiracMatrix | SpinMatrix | ScalarLike): DiracMatrix {
    if (other instanceof DiracMatrix)
      return new DiracMatrix(matrixSum('sub', this.content, other.content));
    if (isScalarLike(other)) return this.add(Complex.ZERO.sub(other as Complex));
    return mixed('sub', this, other);
  }

  /** −Γ. */
  neg(): DiracMatrix {
    return this.scale(-1);
  }

  /** A multiple, or the product with a matrix or a column. */
  mul<B extends RightFactorOf<DiracMatrix>>(factor: B): ProductOf<DiracMatrix, B>;
  /** The product with the number or the matrix of a Feynman rule. */
  mul(factor: Scalar | SpinMatrix): DiracMatrix;
  /** The product with the column of a Feynman rule. */
  mul(column: Spinor): BiSpinor;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<DiracMatrix>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<DiracMatrix, B>>;
  mul(factor: unknown): unknown {
    if (factor instanceof DiracMatrix)
      return new DiracMatrix(matrixProduct(this.content, factor.content));
    if (isScalarLike(factor)) return this.scale(factor);
    const column = factor as BiSpinor | undefined;
    if (column?.shape === 'column') return column.with(actOn(this.content, column.entries));
    return mixed('mul', this, factor);
  }

  /** The product with a number. */
  scale(factor: ScalarLike): DiracMatrix {
    return new DiracMatrix(matrixMultiple('scale', this.content, factor));
  }

  /** The quotient by a number. */
  div(divisor: ScalarLike): DiracMatrix {
    return new DiracMatrix(matrixMultiple('div', this.content, divisor));
  }

  /** The complex conjugate of each entry. */
  conj(): DiracMatrix {
    return new DiracMatrix(this.entries.conj());
  }

  /** Γᵀ. */
  transpose(): DiracMatrix {
    return new DiracMatrix(this.entries.transpose());
  }

  /** The Hermitian conjugate Γ†. */
  dagger(): DiracMatrix {
    return new DiracMatrix(this.entries.dagger());
  }

  /** The Dirac adjoint γ⁰Γ†γ⁰. Name the representation if the matrix was given by its entries. */
  adjoint(representation?: AbstractGammaRepresentation): DiracMatrix {
    const [gamma0] = gammaEntries(representation ?? this.content.representation);
    const left = combined('times', gamma0, this.entries.dagger());
    return new DiracMatrix(combined('times', left, gamma0));
  }

  /** The sum of the diagonal. */
  trace(): Complex {
    return this.entries.trace();
  }

  /** The Frobenius norm √tr(Γ†Γ). */
  norm(): number {
    return this.entries.norm();
  }

  /** The entries in aligned columns, a row to a line. */
  override toString(): string {
    const cells = this.rows.map((row) => row.map(String));
    const width = Math.max(...cells.flat().map((cell) => cell.length));
    const lines = cells.map((row) => `  ${row.map((cell) => cell.padStart(width)).join('  ')}`);
    return `DiracMatrix(\n${lines.join('\n')}\n)`;
  }
}

function entriesOfRows(rows: readonly (readonly unknown[])[]): ComplexArray {
  const isFour = (list: unknown): boolean => Array.isArray(list) && list.length === 4;
  if (!isFour(rows) || !rows.every(isFour))
    throw new SpinorConstructionError('A Dirac matrix needs four rows of four entries.');
  return ComplexArray.of(rows.flat(), 'matrix');
}

const typeName = (value: unknown): string => value?.constructor?.name ?? String(value);

/** An operation of a spinor or matrix with a Lorentz vector or an object of Feynman rules. Any other is refused. */
export function mixed<T>(name: 'add' | 'sub' | 'mul', a: object, b: unknown): T {
  if (b instanceof ScalarArray)
    return (base[name] as (a: unknown, b: unknown) => unknown)(a, b) as T;
  if (name !== 'mul')
    throw new InvalidInputError(`${typeName(a)} and ${typeName(b)} have no sum or difference.`);
  if (b instanceof AbstractLorentzVector) return timesEachComponent(a, b) as T;
  throw new InvalidInputError(
    `${typeName(a)} times ${typeName(b)} is not defined. ` +
      'A chain reads row · matrices · column; adjoint() turns a column into a row.',
  );
}
