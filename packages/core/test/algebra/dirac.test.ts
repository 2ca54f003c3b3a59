import {
  add,
  getMass,
  getX,
  InvalidInputError,
  MethodError,
  minkowskiDot,
  mul,
  setPhi,
  setT,
  SpinorConstructionError,
  sub,
} from '@qedjs/base';
import {
  AdjointBiSpinor,
  BiSpinor,
  chiralRepresentation,
  Complex,
  DiracMatrix,
  gamma,
  gamma5,
  leviCivita,
  leviCivitaProduct,
  leviCivitaVector,
  MFourMomentum,
  MLorentzVector,
  SFourMomentum,
  slashed,
  SLorentzVector,
} from '@qedjs/core';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { expectNear, representations } from './support.js';

const i = Complex.I;
const metric = [1, -1, -1, -1];
const a = new SFourMomentum(1, 0.2, -0.7, 0.4);
const b = new SFourMomentum(-0.3, 1.1, 0.5, 0.9);
const c = new SFourMomentum(2, -0.6, 0.1, 1.3);
const d = new SLorentzVector(i, new Complex(1, 2), new Complex(-0.5), new Complex(0.3, -1));

describe.each(representations.map((r) => [String(r), r] as const))('%s', (_, representation) => {
  const matrices = gamma(representation).toArray();
  const S = (v) => slashed(v, representation);

  test('is a Clifford algebra of self-adjoint matrices, which γ₅ anticommutes with', () => {
    const fifth = gamma5(representation);
    matrices.forEach((g, mu) => {
      matrices.forEach((h, nu) =>
        expectNear(g.mul(h).add(h.mul(g)), DiracMatrix.ONE.mul(mu === nu ? 2 * metric[mu] : 0), 0),
      );
      expectNear(g.adjoint(representation), g, 0);
      expectNear(g.mul(fifth), fifth.mul(g).neg(), 0);
    });
    expectNear(fifth.mul(fifth), DiracMatrix.ONE, 0);
  });

  test('has the textbook traces and contractions', () => {
    const chain = S(a).mul(S(b)).mul(S(c)).mul(S(d));
    const pairs = [d.dot(c).mul(a.dot(b)), d.dot(b).mul(-a.dot(c)), d.dot(a).mul(b.dot(c))];
    expectNear(chain.trace(), pairs.reduce((x, y) => x.add(y)).mul(4));
    // tr(γ⁰γ¹γ²γ³γ₅) = −i tr(γ₅²) = −4i, which is 4i ε^{0123}.
    const epsilon = leviCivitaProduct(a, b, c, d);
    expectNear(chain.mul(gamma5(representation)).trace(), epsilon.mul(new Complex(0, 4)));
    const g = gamma(representation);
    expectNear(g.mul(S(a)).dot(g), S(a).mul(-2));
    expectNear(minkowskiDot(g, d), S(d));
  });
});

test('the representations have the stated entries', () => {
  const real = (matrix) => matrix.rows.map((row) => row.map((entry) => entry.re + 0));
  expect(real(gamma().z)).toEqual([
    [0, 0, -1, 0],
    [0, 0, 0, 1],
    [1, 0, 0, 0],
    [0, -1, 0, 0],
  ]);
  expect(real(gamma5(chiralRepresentation)).map((row, n) => row[n])).toEqual([-1, -1, 1, 1]);
});

test('the Levi-Civita contraction is the sum over the symbol', () => {
  expect([leviCivita(0, 1, 2, 3), leviCivita(1, 0, 2, 3), leviCivita(0, 1, 1, 3)]).toEqual([
    -1, 1, 0,
  ]);
  const [x, y, z] = [a, b, c].map((v) => v.toArray().map((value, mu) => value * metric[mu]));
  const expected = [0, 0, 0, 0];
  for (let n = 0; n < 256; n++) {
    const [mu, nu, rho, sigma] = [n >> 6, (n >> 4) & 3, (n >> 2) & 3, n & 3];
    expected[mu] += leviCivita(mu, nu, rho, sigma) * x[nu] * y[rho] * z[sigma];
  }
  expectNear(leviCivitaVector(a, b, c), SFourMomentum.from(expected));
  expect(() => leviCivita(1, 2, 3, 4)).toThrow(/from 0 to 3/);
});

describe('products', () => {
  const column = new BiSpinor(1, i, 2, 0);
  const row = new AdjointBiSpinor([3, i, 0, 1]);

  test('follow the shapes, as methods and as generic functions', () => {
    expectNear(mul(row, column), 2, 0);
    expectNear(mul(column, row).rows[1][0], new Complex(0, 3), 0);
    expectNear(mul(mul(row, slashed(d)), column), row.mul(mul(slashed(d), column)));
    expectNear(sub(mul(3, column), mul(column, new Complex(1))), add(column, column), 0);
    expectNear(column.dagger().mul(column), 6, 0);
    expectNear(column.adjoint().mul(column), -2, 0);
    expectNear(column.adjoint().adjoint(), column, 0);
  });

  test('act on each component of a Lorentz vector, from either side', () => {
    const current = mul(mul(row, gamma()), column);
    expectNear(current.dot(a), row.mul(slashed(a)).mul(column));
    expectNear(row.mul(gamma().mul(column)), current);
    expectNear(getX(mul(a, column)), column.mul(0.2), 0);
    expectNear(mul(i, a).add(d).t, new Complex(0, 2), 0);
  });

  test('are refused where the shapes do not fit', () => {
    expect(() => mul(column as never, column as never)).toThrow(MethodError);
    expect(() => column.mul(column as never)).toThrow(/BiSpinor times BiSpinor/);
    expect(() => gamma5().mul(row as never)).toThrow(InvalidInputError);
    expect(() => column.add(row as never)).toThrow(/no sum/);
    expect(() => new BiSpinor([1, 2, 3])).toThrow(SpinorConstructionError);
    expect(() => new DiracMatrix([[1]])).toThrow(SpinorConstructionError);
    expect(() => getMass(d)).toThrow(/real numbers/);
  });
});

test('mutable vectors take the setters', () => {
  for (const v of [new MFourMomentum(2, 1, 0, 0), new MLorentzVector(2, 1, 0, 0)]) {
    setPhi(v, Math.PI / 2);
    setT(v, 3);
    expectNear(new SFourMomentum(3, 0, 1, 0), v);
  }
});

test('a momentum is four numbers', () => {
  expect(() => a.mul(b as never)).toThrow(/real number/);
  expect(() => a.dot(d as never)).toThrow(/real vector/);
  expect(() => SFourMomentum.from([1, 2, 3])).toThrow(InvalidInputError);
  expect(() => new SFourMomentum(1, 2, 3, '4' as never)).toThrow(/"4"/);
});

test('values print readably', () => {
  expect(inspect(new SFourMomentum(4, 3, 2, 1))).toBe('SFourMomentum(4, 3, 2, 1)');
  expect(inspect(new BiSpinor(1, i, 0, 0))).toBe('BiSpinor(1 + 0i, 0 + 1i, 0 + 0i, 0 + 0i)');
});
