import {
  getMass,
  getPhi,
  getPt,
  getRapidity,
  isOnShell,
  minkowskiDot,
  setRapidity,
} from '@qedjs/base';
import { PtEtaPhiM, toCoordinates } from '@qedjs/base/lorentz';
import { assertConforms, MockMomentum } from '@qedjs/base/testing';
import { onShellVector } from '@qedjs/three-vectors';
import { Matrix4, Vector4 } from 'three';
import { expect, test } from 'vitest';

test('it obeys the laws of a Lorentz vector', () => assertConforms(new Vector4(1, 2, 3, 4)));

test('it has the getters, in any coordinates', () => {
  const p = new Vector4(3, 4, 12, 85);
  expect([getPt(p), getMass(p), isOnShell(p, 84)]).toEqual([5, 84, true]);
  const [pt, eta, , mass] = toCoordinates(p, new PtEtaPhiM()).coordinates;
  expect([pt, mass]).toEqual([5, 84]);
  expect(eta).toBeCloseTo(Math.log(5), 14);
});

test('it mixes with other vectors', () => {
  expect(minkowskiDot(new Vector4(1, 2, 3, 10), new MockMomentum(2, 1, 1, 1))).toBe(14);
});

test('qedjs and three.js can work on one vector', () => {
  const p = onShellVector(2, 1, 0, 0);
  setRapidity(p, 1.5);
  p.applyMatrix4(new Matrix4().makeRotationZ(0.7));
  expect(p.z / p.w).toBeCloseTo(Math.tanh(1.5), 14);
  expect(getRapidity(p)).toBeCloseTo(1.5, 13);
  expect(getPhi(p)).toBeCloseTo(0.7, 14);
  expect(getMass(p)).toBeCloseTo(2, 13);
});

test('the class itself is not touched', () => {
  expect(Object.getOwnPropertySymbols(Vector4.prototype)).toEqual([Symbol.iterator]);
  expect('getT' in Vector4.prototype).toBe(false);
});
