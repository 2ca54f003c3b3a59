import { Complex } from '@qedjs/core';
import { ComplexMatrix, LuDecomposition, solveLeastSquares } from '@qedjs/core/internal';
import { expect, test } from 'vitest';

const power = (z, n) => (n === 0 ? Complex.ONE : z.mul(power(z, n - 1)));
const vandermonde = (points, columns = points.length) =>
  ComplexMatrix.tabulate(points.length, columns, (i, j) => power(points[i], j));
const polynomial = (coefficients, z) =>
  coefficients.reduceRight((sum, c) => sum.mul(z).add(c), Complex.ZERO);
const spiral = (n) => Array.from({ length: n }, (_, k) => Complex.polar(0.5 + k / n, 2.4 * k));
const expectClose = (a, b, tolerance) =>
  b.forEach((z, i) => expect(a[i].sub(z).abs()).toBeLessThan(tolerance));

test.each([1, 2, 3, 4, 7])("the determinant of %i points is Vandermonde's product", (n) => {
  const points = spiral(n);
  const product = points
    .flatMap((z, i) => points.slice(0, i).map((w) => z.sub(w)))
    .reduce((p, z) => p.mul(z), Complex.ONE);
  const lu = new LuDecomposition(vandermonde(points));
  const found = [lu.determinant(), lu.logDeterminant().exp()];
  expectClose(found, [product, product], 1e-13 * product.abs());
});

test('the logarithm survives a determinant that overflows', () => {
  const lu = new LuDecomposition(ComplexMatrix.tabulate(4, 4, (i, j) => (i + j === 3 ? 1e200 : 0)));
  expect(lu.logDeterminant().re).toBeCloseTo(800 * Math.LN10, 10);
});

test('both solvers recover the coefficients of a polynomial', () => {
  const coefficients = spiral(6).reverse();
  const values = (points) => points.map((z) => polynomial(coefficients, z));
  const lu = new LuDecomposition(vandermonde(spiral(6)));
  expectClose(lu.solve(values(spiral(6))), coefficients, 1e-13);
  expectClose(
    solveLeastSquares(vandermonde(spiral(20), 6), values(spiral(20))),
    coefficients,
    1e-13,
  );
});

test('the residual of a fit is orthogonal to every column', () => {
  const points = spiral(15);
  const values = points.map((z) => z.conj().exp());
  const fit = solveLeastSquares(vandermonde(points, 4), values);
  const residual = points.map((z, i) => polynomial(fit, z).sub(values[i]));
  const overlap = (j) =>
    points.reduce((sum, z, i) => sum.add(power(z, j).conj().mul(residual[i])), Complex.ZERO);
  expectClose([0, 1, 2, 3].map(overlap), [0, 0, 0, 0], 1e-12);
});

test('systems without one solution are refused', () => {
  const ones = ComplexMatrix.tabulate(2, 2, () => 1);
  expect(new LuDecomposition(ones).determinant().abs()).toBe(0);
  expect(() => new LuDecomposition(ones).solve([1, 2])).toThrow(/singular/);
  expect(() => solveLeastSquares(ones, [1, 2])).toThrow(/depends on those before/);
  expect(() => solveLeastSquares(new ComplexMatrix(1, 2), [1])).toThrow(/cannot determine/);
  expect(() => new LuDecomposition(new ComplexMatrix(1, 2))).toThrow(/square/);
  expect(() => ones.get(0, 2)).toThrow(/no entry/);
});
