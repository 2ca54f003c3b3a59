// A product of two matrices takes four times the work of applying one to a spinor, and is less
// sparse. While a function is traced, such a product therefore waits for the spinor that it acts on.
// Chains that begin alike then share their first steps, as the currents of the engine do.
import type { AbstractGammaRepresentation } from '@qedjs/base';
import type { Complex } from '../numerics/complex.js';
import type { ScalarLike } from '../waves/scalar.js';
import { ComplexArray } from './complex-array.js';
import { alignedWith } from './conversion.js';

/** A matrix of more factors than this is multiplied out, since powers of powers grow exponentially. */
const MAX_FACTORS = 10_000;

/** A sum or product of matrices that has not been carried out. */
export class DeferredMatrix {
  private known?: ComplexArray;

  constructor(
    readonly representation: AbstractGammaRepresentation | undefined,
    /** How many products with a spinor `actOn` takes. */
    readonly factors: number,
    /** Γψ for a column, and ψ̄Γ for a row. */
    readonly actOn: (spinor: ComplexArray) => ComplexArray,
    private readonly carryOut: () => ComplexArray,
  ) {}

  get entries(): ComplexArray {
    return (this.known ??= this.carryOut());
  }
}

export type Matrix = ComplexArray | DeferredMatrix;

export const entriesOf = (matrix: Matrix): ComplexArray =>
  matrix instanceof ComplexArray ? matrix : matrix.entries;

const isPlain = (matrix: Matrix): boolean => Array.isArray((matrix as ComplexArray).values);
const isDeferred = (matrix: Matrix): matrix is DeferredMatrix =>
  matrix.constructor === DeferredMatrix;
const factorsOf = (matrix: Matrix): number => (isDeferred(matrix) ? matrix.factors : 1);

/** An operation on the entries of two spinors or matrices. */
export function combined(
  name: 'add' | 'sub' | 'times',
  a: ComplexArray,
  b: ComplexArray,
): ComplexArray {
  const isAligned = a.representation === b.representation;
  const left = isAligned ? a : alignedWith(a, b.representation);
  const right = isAligned ? b : alignedWith(b, a.representation);
  return name === 'times' ? left.times(right) : name === 'add' ? left.add(right) : left.sub(right);
}

export function rowTimesColumn(row: ComplexArray, column: ComplexArray): Complex {
  if (row.representation === column.representation) return row.dot(column);
  return alignedWith(row, column.representation).dot(alignedWith(column, row.representation));
}

/** Γψ for a column, and ψ̄Γ for a row. */
export function actOn(matrix: Matrix, spinor: ComplexArray): ComplexArray {
  if (isDeferred(matrix)) return matrix.actOn(spinor);
  return spinor.shape === 'row'
    ? combined('times', spinor, matrix)
    : combined('times', matrix, spinor);
}

function deferred(
  name: 'add' | 'sub' | 'times',
  a: Matrix,
  b: Matrix,
  action: DeferredMatrix['actOn'],
): Matrix {
  const carryOut = (): ComplexArray => combined(name, entriesOf(a), entriesOf(b));
  const factors = factorsOf(a) + factorsOf(b);
  if (factors > MAX_FACTORS) return carryOut();
  return new DeferredMatrix(a.representation ?? b.representation, factors, action, carryOut);
}

/** The product with a constant matrix, such as a chiral coupling, is cheap and stays sparse. */
export function matrixProduct(a: Matrix, b: Matrix): Matrix {
  if (!isDeferred(a) && !isDeferred(b) && (isPlain(a) || isPlain(b)))
    return combined('times', a, b);
  return deferred('times', a, b, (spinor) =>
    spinor.shape === 'row' ? actOn(b, actOn(a, spinor)) : actOn(a, actOn(b, spinor)),
  );
}

export function matrixSum(name: 'add' | 'sub', a: Matrix, b: Matrix): Matrix {
  if (!isDeferred(a) && !isDeferred(b)) return combined(name, a, b);
  return deferred(name, a, b, (spinor) => combined(name, actOn(a, spinor), actOn(b, spinor)));
}

/** A matrix times or over a number. */
export function matrixMultiple(name: 'scale' | 'div', a: Matrix, z: ScalarLike): Matrix {
  if (!isDeferred(a)) return name === 'scale' ? a.scale(z) : a.div(z);
  const action: DeferredMatrix['actOn'] = (spinor) => a.actOn(spinor)[name](z);
  return new DeferredMatrix(a.representation, a.factors, action, () => a.entries[name](z));
}

/** A matrix plus a multiple of the unit matrix. */
export function matrixPlusNumber(a: Matrix, z: ScalarLike): Matrix {
  if (!isDeferred(a)) return a.plusNumber(z);
  const action: DeferredMatrix['actOn'] = (spinor) =>
    combined('add', a.actOn(spinor), spinor.scale(z));
  return new DeferredMatrix(a.representation, a.factors, action, () => a.entries.plusNumber(z));
}
