import { getMass2, getRapidity, InvalidInputError, inv } from '@qedjs/base';
import { BetaVector, BetaX, BetaY, BetaZ, Boost, Rotation, SFourMomentum } from '@qedjs/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectNear } from './support.js';

const p = new SFourMomentum(7.5, 0.3, -1.2, 2.1);
const atRest = new SFourMomentum(1, 0, 0, 0);

test('boosts are passive', () => {
  expectNear(new Boost(0.6).apply(atRest), new SFourMomentum(1.25, -0.75, 0, 0));
  expectNear(new Boost(new BetaY(0.96)).apply(atRest), new SFourMomentum(25, 0, -24, 0).div(7));
  expectNear(new Boost(new BetaZ(-0.6)).apply(atRest), new SFourMomentum(1.25, 0, 0, 0.75));
  expect(new Boost(0, 0, 0).apply(p)).toEqual(p);
});

test('a momentum is brought to rest by its velocity, four-velocity or rest frame', () => {
  const m = Math.sqrt(50.31);
  const velocity = new Boost(p.px / p.E, p.py / p.E, p.pz / p.E);
  for (const boost of [velocity, Boost.fromFourVelocity(p.div(m)), Boost.toRestFrame(p)])
    expectNear(boost.apply(p), atRest.mul(m), 4e-15);
  expectNear(Boost.fromRestFrame(p).apply(atRest.mul(m)), p, 4e-15);
});

test('rapidities add, and a fast boost keeps its digits', () => {
  expect(getRapidity(Boost.fromRapidity(2).apply(p))).toBeCloseTo(getRapidity(p) - 2, 13);
  const redShifted = Boost.fromRapidity(30).apply(new SFourMomentum(1, 0, 0, 1));
  expect(redShifted.E / Math.exp(-30)).toBeCloseTo(1, 14);
  expect(redShifted.pz).toBe(redShifted.E);
  const fast = SFourMomentum.onShell(1, 0, 1e10, 0);
  expect(Boost.fromRestFrame(fast, 1).apply(atRest)).toEqual(fast);
});

test('rotations follow the right-hand rule', () => {
  const q = new SFourMomentum(5, 1, 2, 3);
  expectNear(new Rotation('z', Math.PI / 2).apply(q), new SFourMomentum(5, -2, 1, 3));
  expectNear(new Rotation([1, 1, 1], (2 * Math.PI) / 3).apply(q), new SFourMomentum(5, 3, 1, 2));
});

test('boosts and rotations keep the mass and are undone by their inverses', () => {
  const real = fc.double({ min: -3, max: 3, noNaN: true });
  fc.assert(
    fc.property(real, real, real, (x, y, amount) => {
      const axis = [x, y, 0.5] as const;
      for (const t of [Boost.fromRapidity(amount, axis), new Rotation(axis, amount)]) {
        expect(getMass2(t.apply(p))).toBeCloseTo(50.31, 10);
        expectNear(inv(t).apply(t.apply(p)), p, 1e-11);
      }
    }),
    { seed: 1 },
  );
});

test.each([
  () => new BetaX(-1),
  () => new BetaVector(0, 1, 0),
  () => new Boost(NaN),
  () => new Boost(0.8, 0.8, 0),
  () => Boost.fromRapidity(Infinity),
  () => Boost.fromFourVelocity(p),
  () => Boost.toRestFrame(new SFourMomentum(1, 0, 0, 1)),
  () => new Rotation([0, 0, 0], 1),
])('%s is refused', (build) => expect(build).toThrow(InvalidInputError));
