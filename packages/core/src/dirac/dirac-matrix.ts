import {
  AbstractDiracMatrix,
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
  InvalidInputError,
  SpinorConstructionError,
} from '@qedjs/base';
import { type SLorentzVector, timesEachComponent } from './lorentz-vector.js';
import { Complex } from '../numerics/complex.js';
import { ComplexArray, isScalar } from './complex-array.js';
import { gamma } from './gamma.js';
import type { ProductOf, RightFactorOf } from './product.js';
import { BiSpinor } from './spinors.js';

/** A complex 4 × 4 matrix on spinor space. */
export class DiracMatrix extends AbstractDiracMatrix {
  /** @internal */
  declare readonly entries: ComplexArray;

  /** From four rows of four entries. */
  constructor(rows: readonly (readonly (number | Complex)[])[]);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not public
  constructor(entries: ComplexArray);
  constructor(rows: readonly (readonly unknown[])[] | ComplexArray) {
    super();
    this.entries = rows instanceof ComplexArray ? rows : entriesOfRows(rows);
  }

  /** The unit matrix. */
  static readonly ONE = new DiracMatrix([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);

  /** The zero matrix. */
  static readonly ZERO = DiracMatrix.ONE.mul(0);

  /** The rows. */
  toJSON(): Complex[][] {
    return this.rows;
  }

  /** The entries, as four rows. */
  get rows(): Complex[][] {
    return [0, 4, 8, 12].map((start) => this.entries.slice(start, 4));
  }

  /** The sum. A number stands for that multiple of the unit matrix, as in p̸ + m. */
  add(other: DiracMatrix | number | Complex): DiracMatrix {
    return new DiracMatrix(this.entries.add(entriesOfSame(this, asMatrix(other))));
  }

  /** The difference. A number stands for that multiple of the unit matrix. */
  sub(other: DiracMatrix | number | Complex): DiracMatrix {
    return new DiracMatrix(this.entries.sub(entriesOfSame(this, asMatrix(other))));
  }

  /** −Γ. */
  neg(): DiracMatrix {
    return this.mul(-1);
  }

  /** A multiple, or the product with a matrix or a column. */
  mul<B extends RightFactorOf<DiracMatrix>>(factor: B): ProductOf<DiracMatrix, B>;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<DiracMatrix>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<DiracMatrix, B>>;
  mul(factor: unknown): unknown {
    if (isScalar(factor)) return new DiracMatrix(this.entries.scale(factor));
    if (factor instanceof DiracMatrix)
      return new DiracMatrix(this.entries.times(factor.entries, 4, 4, 4));
    if (factor instanceof BiSpinor)
      return new BiSpinor(this.entries.times(factor.entries, 4, 4, 1));
    if (factor instanceof AbstractLorentzVector) return timesEachComponent(this, factor);
    throw noProduct(this, factor);
  }

  /** The quotient by a number. */
  div(divisor: number | Complex): DiracMatrix {
    return new DiracMatrix(this.entries.div(divisor));
  }

  /** The complex conjugate of each entry. */
  conj(): DiracMatrix {
    return new DiracMatrix(this.entries.conj());
  }

  /** Γᵀ. */
  transpose(): DiracMatrix {
    const { rows } = this;
    return new DiracMatrix(rows.map((_, column) => rows.map((row) => row[column])));
  }

  /** The Hermitian conjugate Γ†. */
  dagger(): DiracMatrix {
    return this.transpose().conj();
  }

  /** The Dirac adjoint γ⁰Γ†γ⁰. Name the representation unless it is the default one. */
  adjoint(representation?: AbstractGammaRepresentation): DiracMatrix {
    const gamma0 = gamma(representation).t;
    return gamma0.mul(this.dagger()).mul(gamma0);
  }

  /** The sum of the diagonal. */
  trace(): Complex {
    return [0, 5, 10, 15].reduce((sum, i) => sum.add(this.entries.at(i)), Complex.ZERO);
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
  return ComplexArray.of(rows.flat(), 16, 'A Dirac matrix');
}

function asMatrix(term: DiracMatrix | number | Complex): DiracMatrix {
  return isScalar(term) ? DiracMatrix.ONE.mul(term) : term;
}

const typeName = (value: unknown): string => value?.constructor?.name ?? String(value);

/** The entries of the second term of a sum, which must have the shape of the first. */
export function entriesOfSame<T extends { entries: ComplexArray }>(a: T, b: T): ComplexArray {
  if (b instanceof a.constructor) return b.entries;
  throw new InvalidInputError(`${typeName(a)} and ${typeName(b)} have no sum or difference.`);
}

/** The error for factors whose shapes do not fit. */
export function noProduct(a: unknown, b: unknown): InvalidInputError {
  return new InvalidInputError(
    `${typeName(a)} times ${typeName(b)} is not defined. ` +
      'A chain reads row · matrices · column; adjoint() turns a column into a row.',
  );
}
