import * as base from '@qedjs/base';
import {
  AbstractCoordinateTransformation,
  AbstractFourMomentum,
  implement,
  InvalidInputError,
  inv,
  LorentzVectorLike,
  MethodError,
  mul,
  OnshellError,
  registerLorentzVectorLike,
  RegistryError,
} from '@qedjs/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

class Momentum extends AbstractFourMomentum {}

/** A class that knows nothing of the library. */
class Foreign {
  constructor(public c: number[]) {}
}

registerLorentzVectorLike(Foreign, {
  getT: (v) => v.c[0],
  getX: (v) => v.c[1],
  getY: (v) => v.c[2],
  getZ: (v) => v.c[3],
  setT: (v, value) => (v.c[0] = value),
  setX: (v, value) => (v.c[1] = value),
  setY: (v, value) => (v.c[2] = value),
  setZ: (v, value) => (v.c[3] = value),
});

const vector = (...c: number[]) => new Foreign(c);

describe('getters', () => {
  // (3, 4, 12) has pT = 5 and ρ = 13; with E = 85 the mass is 84.
  test.each([
    ['getT getE getEnergy', 85],
    ['getX getPx', 3],
    ['getY getPy', 4],
    ['getZ getPz', 12],
    ['getMagnitude getMag getRho', 13],
    ['getMagnitude2 getMag2 getRho2', 169],
    ['getInvariantMass getMass', 84],
    ['getInvariantMass2 getMass2', 7056],
    ['getTransverseMomentum getPt getPerp', 5],
    ['getTransverseMomentum2 getPt2 getPerp2', 25],
    ['getTransverseMass getMt', Math.sqrt(7081)],
    ['getTransverseMass2 getMt2', 7081],
    ['getBeta', 13 / 85],
    ['getGamma', 85 / 84],
    ['getRapidity', Math.log(97 / 73) / 2],
    ['getEta', Math.log(5)],
    ['getTheta', Math.acos(12 / 13)],
    ['getCosTheta', 12 / 13],
    ['getPhi', Math.acos(0.6)],
    ['getCosPhi', 0.6],
    ['getSinPhi', 0.8],
    ['getPlus', 48.5],
    ['getMinus', 36.5],
  ])('%s', (names, expected) => {
    for (const v of [vector(85, 3, 4, 12), new Momentum(85, 3, 4, 12)])
      for (const name of names.split(' ')) expect(base[name](v) / expected).toBeCloseTo(1, 14);
  });

  test('have the stated values where a formula has none', () => {
    const zero = vector(0, -0, 0, -0);
    const { getBeta, getGamma, getTheta, getCosTheta, getPhi, getCosPhi, getSinPhi } = base;
    const getters = [getBeta, getGamma, getTheta, getCosTheta, getPhi, getCosPhi, getSinPhi];
    expect(getters.map((get) => get(zero))).toEqual([0, 1, 0, 1, 0, 1, 0]);
    expect(() => getBeta(vector(0, 1, 0, 0))).toThrow(InvalidInputError);
    expect([2, -2, 3, -3].map((pz) => base.getRapidity(vector(2, 0, 0, pz)))).toEqual([
      Infinity,
      -Infinity,
      NaN,
      NaN,
    ]);
    expect(base.getMass(vector(3, 0, 5, 0))).toBe(-4);
    expect(base.getMt(vector(3, 0, 0, 5))).toBe(-4);
    expect(getPhi(vector(1, -1, -1, 0))).toBe(-0.75 * Math.PI);
  });

  test('keep the digits of a small rapidity, at either sign of the energy', () => {
    expect(base.getRapidity(vector(1, 0, 0, -1e-20))).toBe(-1e-20);
    expect(base.getRapidity(vector(-1, 0, 0, -1e-20))).toBe(1e-20);
  });
});

describe('setters', () => {
  test.each([
    ['E Energy T', 20, 'Px Py Pz'],
    ['Px X', -2, 'E Py Pz'],
    ['Py Y', -2, 'E Px Pz'],
    ['Pz Z', -2, 'E Px Py'],
    ['Theta', 2.5, 'E Rho Phi'],
    ['CosTheta', -0.3, 'E Rho Phi'],
    ['Phi', -2.5, 'E Rho Theta'],
    ['Rho', 2, 'E Theta Phi'],
    ['Plus', 7, 'Px Py Minus'],
    ['Minus', 7, 'Px Py Plus'],
    ['TransverseMomentum Pt Perp', 2, 'E Pz Phi'],
    ['TransverseMass Mt', 2, 'Px Py Rapidity'],
    ['Rapidity', -1.5, 'Px Py Mt'],
  ])('%s is read back and keeps the rest', (names, value, kept) => {
    for (const name of names.split(' ')) {
      const [v, before] = [vector(15, -3, 4, 12), vector(15, -3, 4, 12)];
      base[`set${name}`](v, value);
      expect(base[`get${name}`](v)).toBeCloseTo(value, 13);
      for (const other of kept.split(' '))
        expect(base[`get${other}`](v)).toBeCloseTo(base[`get${other}`](before), 13);
    }
  });

  test('do not rescale zero', () => {
    const v = vector(0, 0, 0, 0);
    for (const set of [base.setRho, base.setPt, base.setMt]) set(v, 2);
    expect(v.c).toEqual([0, 0, 0, 0]);
  });

  test('refuse a value that no getter could return, and change nothing', () => {
    const v = vector(15, -3, 4, 12);
    for (const set of [base.setRho, base.setPt, base.setMt, base.setCosTheta])
      expect(() => set(v, -2)).toThrow(InvalidInputError);
    expect(v.c).toEqual([15, -3, 4, 12]);
  });

  test('are not offered for an immutable class', () => {
    expect(() => base.setPhi(new Momentum(1, 1, 0, 0), 1)).toThrow(MethodError);
  });
});

test('a class without all four getters is not registered', () => {
  class Plane {}
  const register = () => registerLorentzVectorLike(Plane, { getX: () => 1, getY: () => 2 });
  expect(register).toThrow(RegistryError);
  expect(register).toThrow(/getT, getZ/);
  expect(new Plane() instanceof LorentzVectorLike).toBe(false);
});

test('the Minkowski product mixes classes', () => {
  for (const dot of [base.minkowskiDot, base.mdot, base.dot, mul])
    expect(dot(vector(1, 2, 3, 4), new Momentum(5, 6, 7, 8))).toBe(5 - 12 - 21 - 32);
});

test('separations are accurate at both ends and wrap around', () => {
  const v = vector(1, 0.1, 0.7, -0.3);
  expect(base.openingAngle(v, v)).toBe(0);
  expect(base.openingAngle(v, vector(1, -0.1, -0.7, 0.3))).toBe(Math.PI);
  expect(base.openingAngle(vector(1, 0, 0, 1), vector(1, 1e-12, 0, 1))).toBe(1e-12);
  const [a, b] = [3, -3].map((phi) => vector(9, Math.cos(phi), Math.sin(phi), Math.sinh(phi / 2)));
  expect(base.deltaPhi(a, b)).toBeCloseTo(6 - 2 * Math.PI, 14);
  expect(base.deltaR(a, b)).toBeCloseTo(Math.hypot(3, 6 - 2 * Math.PI), 14);
});

describe('on-shell checks', () => {
  const component = fc.double({ min: 0.1, max: 1, noNaN: true });

  test('accept every rounded momentum and see a small error in the mass', () => {
    const inputs = fc.tuple(fc.integer({ min: -9, max: 5 }), component, component, component);
    fc.assert(
      fc.property(inputs, fc.constantFrom(0, 1), ([exponent, ...direction], m) => {
        const [x, y, z] = direction.map((c) => c * 10 ** exponent);
        const p = new Momentum(Math.sqrt(x * x + y * y + z * z + m * m), x, y, z);
        const error = Math.min(0.01, (1e-4 * (p.E + x + y + z)) / 4);
        return base.isOnShell(p, m) && !base.isOnShell(p, m + error);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('differ in strictness, and refuse what is not finite', () => {
    const p = new Momentum(1 + 1e-10, 0, 0, 1);
    expect([base.isOnShell(p), base.isNearlyOnShell(p)]).toEqual([false, true]);
    expect(() => base.assertOnShell(p)).toThrow(OnshellError);
    for (const E of [NaN, Infinity])
      for (const check of [base.isOnShell, base.isNearlyOnShell])
        expect(check(new Momentum(E, 0, 0, 1))).toBe(false);
  });
});

test("a user's transformation acts on momenta and has an inverse", () => {
  class Scaling extends AbstractCoordinateTransformation {
    constructor(readonly factor: number) {
      super();
    }
  }
  implement(AbstractCoordinateTransformation, Scaling, {
    transform: ({ factor }, p) => mul(factor, p),
    inv: ({ factor }) => new Scaling(1 / factor),
  });
  const p = new Momentum(4, 3, 2, 1);
  expect(new Scaling(2).apply(p).toArray()).toEqual([8, 6, 4, 2]);
  expect(inv(new Scaling(2)).apply(p).toArray()).toEqual([2, 1.5, 1, 0.5]);
});
