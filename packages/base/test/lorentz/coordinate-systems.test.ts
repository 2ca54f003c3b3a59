import { AbstractFourMomentum, getEta, getMass, implement, InvalidInputError } from '@qedjs/base';
import * as lorentz from '@qedjs/base/lorentz';
import {
  availableAccessors,
  coordinateNames,
  coordinateSystem,
  ptEtaPhiE,
  PtEtaPhiM,
  ptEtaPhiM,
  ptRapidityPhiM,
  pxPyPlusMinus,
  pxPyPzE,
  rhoThetaPhiE,
  toCoordinates,
  XYZT,
  xyzt,
} from '@qedjs/base/lorentz';
import { beforeEach, describe, expect, test, vi } from 'vitest';

class Momentum extends AbstractFourMomentum {}

const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => void warn.mockClear());

const systems = [xyzt, pxPyPzE, ptEtaPhiM, ptEtaPhiE, ptRapidityPhiM, rhoThetaPhiE, pxPyPlusMinus];

/** Each vector, with the systems that cannot represent it. */
const cases: [string, Momentum, unknown[]][] = [
  ['timelike', new Momentum(7.5, 0.3, -1.2, 2.1), []],
  ['backward', new Momentum(9, -2, -1, -5), []],
  ['on the negative x axis', new Momentum(3, -2, -0, 0), []],
  ['at rest', new Momentum(2, 0, 0, 0), []],
  ['spacelike with E > |pz|', new Momentum(2, 3, 1, 1), []],
  ['spacelike with E < |pz|', new Momentum(1, 2, 3, 6), [ptRapidityPhiM]],
  ['of negative energy', new Momentum(-5, 1, 2, 3), [ptEtaPhiM, ptRapidityPhiM]],
  ['along +z', new Momentum(5, 0, 0, 3), [ptEtaPhiM, ptEtaPhiE]],
  ['along −z', new Momentum(5, 0, 0, -3), [ptEtaPhiM, ptEtaPhiE]],
  ['zero', new Momentum(0, 0, 0, 0), [ptRapidityPhiM]],
];

function outcome(name: string, v: object): number | 'throws' {
  try {
    return lorentz[name](v);
  } catch (error) {
    if (error instanceof InvalidInputError) return 'throws';
    throw error;
  }
}

describe.each(systems.map((system) => [String(system), system] as const))('%s', (_, system) => {
  test.each(cases)('agrees with the Cartesian form of a vector %s', (_, p, excluded) => {
    if (excluded.includes(system)) {
      expect(() => toCoordinates(p, system)).toThrow(/cannot represent/);
      return;
    }
    const v = toCoordinates(p, system);
    expect(coordinateSystem(v)).toBe(system);
    for (const name of availableAccessors()) {
      const expected = outcome(name, p);
      if (Number.isFinite(expected)) expect(outcome(name, v), name).toBeCloseTo(+expected, 12);
      else expect(outcome(name, v), name).toBe(expected);
    }
  });

  test('gives NaN for a vector of NaN', () => {
    const v = system.vector(NaN, NaN, NaN, NaN);
    expect(availableAccessors().filter((name) => !Number.isNaN(lorentz[name](v)))).toEqual([]);
  });

  test('keeps the digits of η near the axis', () => {
    const v = toCoordinates(new Momentum(2e9, 1, 0, 1e9), system);
    expect(lorentz.eta(v)).toBeCloseTo(Math.log(2e9), 13);
  });
});

test('there are 38 accessors', () => {
  expect(availableAccessors()).toHaveLength(38);
  expect(availableAccessors()).toEqual(expect.arrayContaining(['x', 'energy', 'boostGamma']));
  expect(lorentz.mt2(new Momentum(1, 2, 3, 6))).toBe(-35);
});

test('η warns on the axis, and the rapidity refuses the light cone', () => {
  const photon = new Momentum(1, 0, 0, -1);
  expect(getEta(photon)).toBe(-1e11);
  expect(warn).not.toHaveBeenCalled();
  expect(lorentz.eta(photon)).toBe(-1e11);
  expect(warn).toHaveBeenCalledOnce();
  expect(() => lorentz.rapidity(photon)).toThrow(InvalidInputError);
});

describe("a user's class", () => {
  class Stored {
    constructor(readonly c: number[]) {}
  }
  class Position extends Stored {}
  class Jet extends Stored {}
  const [a, b, c, d] = [0, 1, 2, 3].map((i) => (v: Stored) => v.c[i]);
  implement(XYZT, Position, { x: a, y: b, z: c, t: d });
  implement(PtEtaPhiM, Jet, { pt: a, eta: b, phi: c, mass: d });

  test('gets every accessor from four', () => {
    expect(lorentz.spatialMagnitude(new Position([1, 2, 3, 4]))).toBe(Math.sqrt(14));
    const jet = new Jet([10, 2.5, 1.57, 0.105]);
    expect(lorentz.polarAngle(jet)).toBeCloseTo(2 * Math.atan(Math.exp(-2.5)), 15);
    expect(coordinateNames(coordinateSystem(jet))).toEqual(['pt', 'eta', 'phi', 'mass']);
  });

  test('keeps a small mass at a high energy', () => {
    const jet = new Jet([1e9, 12, 0, 0.105]);
    expect(getMass(jet)).toBe(0.105);
    expect(lorentz.rapidity(jet)).toBeCloseTo(12, 13);
  });

  test('has its azimuth brought into range', () => {
    expect(lorentz.phi(new Jet([1, 0, 4, 0]))).toBeCloseTo(4 - 2 * Math.PI, 15);
    expect(lorentz.phi(new Jet([0, 0, 4, 1]))).toBe(0);
  });

  test('is told which accessor it lacks', () => {
    class Track {}
    expect(() => implement(PtEtaPhiM, Track, { pt: a, phi: b } as never)).toThrow(/eta, mass/);
  });
});

test('coordinates that describe no vector are refused', () => {
  expect(() => ptEtaPhiM.vector(1, 0, 0, -2)).toThrow(/No vector/);
  expect(() => ptEtaPhiE.vector(-1, 0, 0, 2)).toThrow(/No vector/);
  expect(() => rhoThetaPhiE.vector(1, 4, 0, 2)).toThrow(/No vector/);
  expect(String(ptEtaPhiM.vector(1, 2, 3, 4))).toBe(
    'PtEtaPhiM(pt = 1, eta = 2, phi = 3, mass = 4)',
  );
});
