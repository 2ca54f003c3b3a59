import { InvalidInputError } from '@qedjs/base';
import type { ComplexMatrix } from './complex-matrix.js';
import { Complex } from './complex.js';

/** A column that orthogonalisation shrinks below this fraction is rounding noise. */
const DEPENDENT = 1e-14;

const norm = (v: readonly Complex[]): number =>
  v.reduce((length, z) => Math.hypot(length, z.re, z.im), 0);

/** Removes from v, in place, its part along a unit vector, and returns the coefficient. */
function projectOut(v: Complex[], unit: readonly Complex[]): Complex {
  const overlap = unit.reduce((sum, u, i) => sum.add(u.conj().mul(v[i])), Complex.ZERO);
  unit.forEach((u, i) => (v[i] = v[i].sub(u.mul(overlap))));
  return overlap;
}

/**
 * The x that minimises |Ax − b|, for independent columns of A. Modified Gram–Schmidt on A and b
 * together is backward stable, where the normal equations would square the condition number.
 */
export function solveLeastSquares(a: ComplexMatrix, b: readonly (Complex | number)[]): Complex[] {
  if (b.length !== a.rows)
    throw new InvalidInputError(`A ${a} needs ${a.rows} values, not ${b.length}.`);
  if (a.rows < a.columns)
    throw new InvalidInputError(`${a.rows} values cannot determine ${a.columns} coefficients.`);
  const basis: Complex[][] = [];
  const columnsOfR: Complex[][] = [];
  for (let j = 0; j < a.columns; j++) {
    const column = a.column(j);
    const before = norm(column);
    const overlaps = basis.map((unit) => projectOut(column, unit));
    const length = norm(column);
    if (!(length > DEPENDENT * before))
      throw new InvalidInputError(
        `Column ${j} is not finite or depends on those before it, so the fit has no unique solution.`,
      );
    basis.push(column.map((z) => z.div(length)));
    columnsOfR.push([...overlaps, new Complex(length)]);
  }
  const residual = b.map((z) => Complex.from(z));
  const x = basis.map((unit) => projectOut(residual, unit));
  for (let j = x.length - 1; j >= 0; j--) {
    x[j] = x[j].div(columnsOfR[j][j]);
    for (let i = 0; i < j; i++) x[i] = x[i].sub(columnsOfR[j][i].mul(x[j]));
  }
  return x;
}
