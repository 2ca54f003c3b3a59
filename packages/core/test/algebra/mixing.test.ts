import {
  add,
  baseState,
  incoming,
  mdot,
  mul,
  outgoing,
  propagator,
  spinDown,
  spinUp,
} from '@qedjs/base';
import {
  BiSpinor,
  Complex,
  complexSqrt,
  div,
  electron,
  epsilonProduct,
  FourVector,
  gamma,
  gamma5,
  ifPositive,
  leviCivitaProduct,
  mapReal,
  realSqrt,
  Scalar,
  SFourMomentum,
  slashed,
  SpinMatrix,
  twoBodyMomentum,
} from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import { expectNear, representations } from './support.js';

const p = SFourMomentum.onShell(1, 0.3, -0.2, 0.9);
const q = SFourMomentum.onShell(1, -1, 0.4, 0.1);
const k = new SFourMomentum(0.4, -1, 0.3, 0.8);
const l = new SFourMomentum(1.2, 0.5, 0.9, -0.2);
const [K, L] = [k, l].map((v) => new FourVector(v.toArray()));

test('the root of a Scalar is the complex one', () => {
  const z = Scalar.I.mul(4).add(3);
  expect(z.sqrt().toComplex()).toEqual(new Complex(2, 1));
  for (const [re, im] of [
    [3, -4],
    [-3, 4],
    [-3, -4],
    [-4, 0],
    [4, 0],
    [0, 2],
    [0, 0],
  ]) {
    const root = complexSqrt(Scalar.from(new Complex(re, im))).toComplex();
    expectNear(root, new Complex(re, im).sqrt(), 1e-15);
  }
  expect([Number(realSqrt(z)), realSqrt(9), realSqrt(-1)]).toEqual([Math.sqrt(3), 3, NaN]);
  expectNear(complexSqrt(-4), new Complex(0, 2), 0);
});

test('the functions for compiled amplitudes are the usual ones on numbers', () => {
  expect([div(3, 4), mapReal(1, Math.exp), ifPositive(1, 2, 3), ifPositive(0, 2, 3)]).toEqual([
    0.75,
    Math.exp(1),
    2,
    3,
  ]);
  expectNear(ifPositive(-1, 2, Complex.I), Complex.I, 0);
  expectNear(div(2, Complex.I), new Complex(0, -2), 0);
  expect(Number(twoBodyMomentum(Scalar.from(3), 1, 1))).toBeCloseTo(Math.sqrt(1.25), 15);
  expect(Number(twoBodyMomentum(Scalar.from(1), 1, 1))).toBe(0);
});

test('vectors of both families have one product, slash and scale', () => {
  for (const product of [mdot(K, L), mdot(K, l), K.dot(l)])
    expectNear(product.toComplex(), k.dot(l));
  expectNear(mdot(k, L), k.dot(l));
  expect(slashed(K)).toEqual(K.slash());
  expect(k.slash()).toEqual(slashed(k));
  expect(k.scale(2)).toEqual(k.mul(2));
  expect(K.mul(2)).toEqual(K.scale(2));
  expectNear(k.scale(Complex.I).dot(l), new Complex(0, k.dot(l)));
  expectNear(add(K, l).dot(p).toComplex(), k.add(l).dot(p));
  expectNear(gamma().dot(K), slashed(k));
  const epsilon = leviCivitaProduct(p, q, k, l);
  expectNear(epsilonProduct(p, q, K, l).toComplex(), epsilon);
  expectNear(leviCivitaProduct(p, q, K, L), epsilon);
  expectNear(leviCivitaProduct(K, L, p, q).toComplex(), epsilon);
  expectNear(propagator(electron, K), propagator(electron, k));
});

describe.each(representations.map((r) => [String(r), r] as const))('%s', (_, representation) => {
  const u = baseState(electron, incoming, p, spinUp, representation);
  const uBar = baseState(electron, outgoing, q, spinDown, representation);
  const [g5, kSlash] = [gamma5(representation), slashed(k, representation)];
  const expected = uBar.mul(kSlash).mul(g5.add(2)).mul(u);

  test('a chain has one value, whichever family each factor is from', () => {
    const coupling = SpinMatrix.GAMMA5.add(2);
    expectNear(uBar.mul(K.slash()).mul(coupling).mul(u), expected);
    expectNear(uBar.mul(kSlash.mul(coupling).mul(u.toWave())), expected);
    expectNear(
      uBar.mul(
        K.slash()
          .mul(g5.add(Scalar.from(2)))
          .mul(u),
      ),
      expected,
    );
    expectNear(uBar.toWave().mul(kSlash).mul(coupling).mul(u).toComplex(), expected);
    expectNear(mul(mul(uBar, K.slash()), mul(coupling, u)), expected);
    expectNear(kSlash.sub(K.slash()).norm(), 0);
  });

  test('conversions are inverse, and a spinor knows its adjoint', () => {
    expectNear(BiSpinor.fromWave(u.toWave(), representation), u);
    expectNear(u.adjoint().mul(u), 2);
  });
});
