import {
  defineObservable,
  deltaR,
  getCosTheta,
  getEta,
  getPt,
  getTheta,
  openingAngle,
} from '@qedjs/base';
import { parseObservableCall } from '@qedjs/base/internal';
import { assertConforms, checkConformance, MockMomentum } from '@qedjs/base/testing';
import { expect, test } from 'vitest';

const named = (name) => parseObservableCall(name).definition;

test.each(
  `energy p px py pz pt eta absEta rapidity phi theta cosTheta absCosTheta mass mass2 t
   openingAngle deltaR deltaPhi deltaEta`.split(/\s+/),
)('%s obeys the laws of observables', (name) => assertConforms(named(name)));

test("the cuts' own formulas agree with the generic getters, on the z axis and at rest too", () => {
  const other = new MockMomentum(5, -1, 2, 0.5);
  const getters = { pt: getPt, eta: getEta, theta: getTheta, cosTheta: getCosTheta, openingAngle };
  for (const parts of [
    [1, -2, 3],
    [0, 0, -3],
    [0, 0, 3],
    [0, 0, -0],
  ]) {
    const p = new MockMomentum(4, ...parts);
    for (const [name, getter] of Object.entries(getters))
      expect(named(name).description.value([p, other])).toBeCloseTo(
        getter === openingAngle ? getter(p, other) : getter(p),
        12,
      );
  }
  for (const p of [3, -3e8].map((pz) => new MockMomentum(4, -1, -2, pz)))
    expect(named('deltaR').description.value([p, other])).toBeCloseTo(deltaR(p, other), 12);
});

test.each([
  [{ value: async () => 1 }, /returned a promise/],
  [
    { particles: 'all', value: (all) => all.reverse().length },
    /changed the momenta or their order/,
  ],
  [{ value: ([p]) => p.E, implies: (min) => ({ on: 'energy', min }) }, /must return a list/],
  [{ value: ([p]) => p.E, implies: (min) => [{ on: 'rapidity', min }] }, /but not rapidity/],
])('the laws name a mistake in an observable: %#', (description, reason) => {
  const { failures } = checkConformance(defineObservable({ name: 'broken', ...description }));
  expect(failures.map((failure) => failure.reason)).toEqual([expect.stringMatching(reason)]);
});

test.each([
  [{ name: 'P_T' }, /built-in observable/],
  [{ name: 'my cut' }, /letters, digits/],
  [{ unit: 'GeV' }, /no setting "unit"/],
  [{ dimension: 'GeV' }, /one of the dimensions/],
  [{ particles: 0 }, /from 1 to 18/],
  [{ value: undefined }, /function of the momenta/],
])('the description %j is refused', (change, message) => {
  expect(() => defineObservable({ name: 'x', value: () => 1, ...change })).toThrow(message);
});
