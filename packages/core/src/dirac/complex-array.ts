import { type AbstractGammaRepresentation, SpinorConstructionError } from '@qedjs/base';
import {
  type Formula,
  formula,
  joined,
  partsOf,
  real,
  type Real,
  type Values,
} from '@qedjs/compiler/internal';
import { type Complex, complexOf, complexValues } from '../numerics/complex.js';
import { isReal, realOf, realValues } from '../numerics/stand-ins.js';
import { isScalarLike, type ScalarLike } from '../waves/scalar.js';
import { BarredSpinor, SpinMatrix, Spinor } from '../waves/spinors.js';
import { flatten, unflatten } from '../waves/wave.js';
import { complexAt } from './lorentz-vector.js';

export type Shape = 'column' | 'row' | 'matrix';

type Parts = readonly Real[];

/** The objects of Feynman rules with given entries. Their products hold in any representation. */
export const wavesOf = {
  column: (parts: Parts): Spinor => new Spinor(unflatten(parts)),
  row: (parts: Parts): BarredSpinor => new BarredSpinor(unflatten(parts)),
  matrix: (parts: Parts): SpinMatrix => new SpinMatrix(unflatten(parts)),
};
const { column, row, matrix } = wavesOf;

function entrywiseFormulas(length: number) {
  const times = (a: Parts, b: Parts): Parts => flatten(column(a).scale(unflatten(b)[0]).components);
  return {
    add: formula([length, length], (a, b) => a.map((x, i) => real.add(x, b[i]))),
    sub: formula([length, length], (a, b) => a.map((x, i) => real.sub(x, b[i]))),
    timesReal: formula([length, 1], (a, [factor]) => a.map((x) => real.mul(x, factor))),
    overReal: formula([length, 1], (a, [divisor]) => a.map((x) => real.div(x, divisor))),
    timesComplex: formula([length, 2], times),
    conj: formula([length], (a) => flatten(column(a).conj().components)),
    norm: formula([length], (a) => [real.sqrt(real.sumOfSquares(a))]),
  };
}

const [ofSpinor, ofMatrix] = [entrywiseFormulas(8), entrywiseFormulas(32)];

const rowTimesColumn = formula([8, 8], (a, b) => flatten([row(a).mul(column(b))]));
const rowTimesMatrix = formula([8, 32], (a, b) => flatten(row(a).mul(matrix(b)).components));
const matrixTimesColumn = formula([32, 8], (a, b) => flatten(matrix(a).mul(column(b)).components));
const outerProduct = formula([8, 8], (a, b) =>
  flatten(unflatten(a).flatMap((z) => row(b).scale(z).components)),
);
const plusNumber = formula([32, 2], (a, b) => flatten(matrix(a).add(unflatten(b)[0]).components));
const transposed = formula([32], (a) => flatten(matrix(a).dagger().conj().components));
const trace = formula([32], (a) => flatten([matrix(a).trace()]));

/** The parts that vanish in a̸ + m for a real vector a, in a Dirac representation. */
const SLASH_ZEROS = [1, 2, 3, 5, 8, 9, 11, 15, 17, 21, 22, 23, 27, 28, 29, 31];

const withSlashZeros = (parts: Parts): Parts =>
  parts.map((x, i) => (SLASH_ZEROS.includes(i) ? 0 : x));

function hasSlashZeros(values: Values): boolean {
  if (!Array.isArray(values)) return false;
  for (let i = 0; i < SLASH_ZEROS.length; i++) if (values[SLASH_ZEROS[i]] !== 0) return false;
  return true;
}

const productOf = (a: Parts, b: Parts): Parts => flatten(matrix(a).mul(matrix(b)).components);
const denseProduct = formula([32, 32], productOf);
const timesSlash = formula([32, 32], (a, b) => productOf(a, withSlashZeros(b)));
const slashTimes = formula([32, 32], (a, b) => productOf(withSlashZeros(a), b));

/** Most factors of a chain are slashed vectors or propagators, whose zeros save half of the work. */
const matrixProduct: Formula = (a, b = a) =>
  (hasSlashZeros(b) ? timesSlash : hasSlashZeros(a) ? slashTimes : denseProduct)(a, b);

/**
 * The entries of a spinor or Dirac matrix, by rows, as re, im, re, im, …. A plain array of doubles
 * is one cheap allocation, where a `Complex` per entry or a typed array would dominate a product.
 */
export class ComplexArray {
  declare readonly values: Values;
  declare readonly shape: Shape;
  /** The representation that the library made it in, unless that is the default one. */
  declare readonly representation?: AbstractGammaRepresentation;

  constructor(values: Values, shape: Shape, representation?: AbstractGammaRepresentation) {
    this.values = values;
    this.shape = shape;
    this.representation = representation;
  }

  /** Checks what a user passed to a constructor. */
  static of(entries: readonly unknown[], shape: Shape): ComplexArray {
    const [owner, count] = shape === 'matrix' ? ['A Dirac matrix', 16] : ['A spinor', 4];
    if (entries.length !== count)
      throw new SpinorConstructionError(`${owner} has ${count} components, not ${entries.length}.`);
    const pairs = entries.map((entry) => {
      if (isScalarLike(entry)) return complexValues(entry);
      throw new SpinorConstructionError(`${owner} holds numbers, not "${String(entry)}".`);
    });
    return new ComplexArray(joined(pairs), shape);
  }

  slice(start: number, count: number): Complex[] {
    return Array.from({ length: count }, (_, i) => complexAt(this.values, 2 * (start + i)));
  }

  add(other: ComplexArray): ComplexArray {
    return this.combined(this.formulas.add, other, this.shape);
  }

  sub(other: ComplexArray): ComplexArray {
    return this.combined(this.formulas.sub, other, this.shape);
  }

  /** A matrix plus a multiple of the unit matrix. */
  plusNumber(z: ScalarLike): ComplexArray {
    return this.with(plusNumber(this.values, complexValues(z)));
  }

  scale(factor: ScalarLike): ComplexArray {
    if (isReal(factor)) return this.with(this.formulas.timesReal(this.values, realValues(factor)));
    return this.with(this.formulas.timesComplex(this.values, complexValues(factor)));
  }

  div(divisor: ScalarLike): ComplexArray {
    if (isReal(divisor)) return this.with(this.formulas.overReal(this.values, realValues(divisor)));
    return this.scale(complexOf([1, 0]).div(divisor as Complex));
  }

  conj(): ComplexArray {
    return this.with(this.formulas.conj(this.values));
  }

  transpose(): ComplexArray {
    const { values, shape, representation } = this;
    if (shape === 'matrix') return this.with(transposed(values));
    return new ComplexArray(values, shape === 'row' ? 'column' : 'row', representation);
  }

  dagger(): ComplexArray {
    return this.transpose().conj();
  }

  trace(): Complex {
    return complexOf(trace(this.values));
  }

  /** The Euclidean norm. */
  norm(): number {
    const { values } = this;
    return Array.isArray(values) ? Math.hypot(...values) : realOf(this.formulas.norm(values));
  }

  /** The product of a row and a column. */
  dot(other: ComplexArray): Complex {
    return complexOf(rowTimesColumn(this.values, other.values));
  }

  /** Any other product of shapes that fit. */
  times(other: ComplexArray): ComplexArray {
    if (this.shape === 'row') return this.combined(rowTimesMatrix, other, 'row');
    if (this.shape === 'column') return this.combined(outerProduct, other, 'matrix');
    const product = other.shape === 'column' ? matrixTimesColumn : matrixProduct;
    return this.combined(product, other, other.shape);
  }

  /** The entries as they stand, in an object of Feynman rules. */
  asWave(): Spinor | BarredSpinor | SpinMatrix {
    return wavesOf[this.shape](partsOf(this.values));
  }

  private get formulas(): typeof ofSpinor {
    return this.shape === 'matrix' ? ofMatrix : ofSpinor;
  }

  private with(values: Values): ComplexArray {
    return new ComplexArray(values, this.shape, this.representation);
  }

  private combined(operation: Formula, other: ComplexArray, shape: Shape): ComplexArray {
    const representation = this.representation ?? other.representation;
    return new ComplexArray(operation(this.values, other.values), shape, representation);
  }
}
