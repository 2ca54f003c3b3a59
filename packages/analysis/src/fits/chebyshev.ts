import { Complex } from '@qedjs/core';
import { ComplexMatrix, solveLeastSquares } from '@qedjs/core/internal';

/** T₀(x), …, T_order(x). Unlike powers, they keep a fit of high order well conditioned. */
function chebyshevRow(x: number, order: number): number[] {
  const row = [1, x];
  for (let k = 2; k <= order; k++) row.push(2 * x * row[k - 1] - row[k - 2]);
  return row.slice(0, order + 1);
}

/** Σ c_k T_k(x). */
export function chebyshevSum(coefficients: readonly Complex[], x: number): Complex {
  const row = chebyshevRow(x, coefficients.length - 1);
  return coefficients.reduce((sum, c, k) => sum.add(c.mul(row[k])), Complex.ZERO);
}

/** The least-squares coefficients for values ≈ weight × Σ c_k T_k(x). */
export function chebyshevFit(
  xs: readonly number[],
  values: readonly Complex[],
  order: number,
  weight: (x: number) => number = () => 1,
): Complex[] {
  const rows = xs.map((x) => chebyshevRow(x, order).map((t) => t * weight(x)));
  return solveLeastSquares(
    ComplexMatrix.tabulate(xs.length, order + 1, (i, k) => rows[i][k]),
    values,
  );
}

/** Points of (−1, 1), evenly spaced in arccos x over some intervals, so denser towards ±1. */
export function chebyshevNodes(
  count: number,
  intervals: readonly (readonly number[])[] = [[-1, 1]],
): number[] {
  const arcs = intervals.map(([low, high]) => [Math.acos(high), Math.acos(low) - Math.acos(high)]);
  const length = arcs.reduce((sum, [, arc]) => sum + arc, 0);
  return Array.from({ length: count }, (_, k) => {
    let [rest, piece] = [(length * (k + 0.5)) / count, 0];
    while (rest > arcs[piece][1]) rest -= arcs[piece++][1];
    return Math.cos(arcs[piece][0] + rest);
  });
}
