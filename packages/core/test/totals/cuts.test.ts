import {
  defineObservable,
  deltaR,
  getCosTheta,
  getMass,
  getPt,
  getTheta,
  incoming,
  modelOf,
  momenta,
  openingAngle,
  outgoing,
  phaseSpaceFactor,
  processOf,
  incidentFlux,
} from '@qedjs/base';
import { eta } from '@qedjs/base/lorentz';
import {
  Boost,
  CollidingBeamsSystem,
  estimateCrossSection,
  FlatPhaseSpaceLayout,
  passesCuts,
  PhaseSpacePoint,
  pointFromAmplitude,
  RandomStream,
  SFourMomentum,
} from '@qedjs/core';
import { expect, test } from 'vitest';
import { moments } from './textbook.js';

const flat = pointFromAmplitude({
  incoming: [1, 0],
  outgoing: [1, 0, 0],
  sqrtS: 9,
  squaredAmplitude: () => 1,
});
const random = new RandomStream(1);
const sample = Array.from({ length: 12_000 }, () => {
  const layout = new FlatPhaseSpaceLayout(new CollidingBeamsSystem());
  return new PhaseSpacePoint(
    processOf(flat),
    modelOf(flat),
    layout,
    [3, 8],
    [...random.fill(new Float64Array(12))],
  );
});
const weights = sample.map((point) => phaseSpaceFactor(point) / (4 * incidentFlux(point)));
const toCm = Boost.toRestFrame(SFourMomentum.sum(momenta(sample[0], incoming)));

const ratio = defineObservable({ name: 'ratio', particles: 2, value: ([p, q]) => p.E / q.E });
const scalarSum = defineObservable({
  name: 'HT',
  particles: 'all',
  value: (all) => all.reduce((sum, p) => sum + getPt(p), 0),
  implies: (_, max) => [{ on: 'pt', max }],
});

test.each([
  [{ on: 'energy', min: 2.5 }, (out) => out.every((p) => p.E >= 2.5)],
  [{ on: 'energy', min: 3, particles: 'p2', frame: 'cm' }, ([, p]) => toCm.apply(p).E >= 3],
  [{ on: 'pt', min: 1.5, max: 4 }, (out) => out.every((p) => getPt(p) >= 1.5 && getPt(p) <= 4)],
  [
    { on: 'eta', min: -1, max: 0.2, particles: [1, 2] },
    ([p, q]) => [p, q].every((k) => eta(k) >= -1 && eta(k) <= 0.2),
  ],
  [{ on: 'absEta', max: 1 }, (out) => out.every((p) => Math.abs(eta(p)) <= 1)],
  [{ on: 'cosTheta', min: 0.3, particles: 3 }, ([, , p]) => getCosTheta(p) >= 0.3],
  [
    { on: 'absCosTheta', max: 0.6, frame: 'cm' },
    (out) => out.every((p) => Math.abs(getCosTheta(toCm.apply(p))) <= 0.6),
  ],
  [
    { on: 'theta', min: 2, max: 2.8, particles: 2 },
    ([, p]) => getTheta(p) >= 2 && getTheta(p) <= 2.8,
  ],
  [
    { on: 'deltaR', min: 2, between: [1, [2, 3]] },
    ([p, ...others]) => others.every((k) => deltaR(p, k) >= 2),
  ],
  [{ on: 'openingAngle', max: 1, particles: [2, 3] }, ([, p, q]) => openingAngle(p, q) <= 1],
  [
    { on: 'mass', min: 4, max: 5, between: [1, 3] },
    ([p, , q]) => Math.abs(getMass(p.add(q)) - 4.5) <= 0.5,
  ],
  [{ on: 'pt', min: 2, legs: [4, 5] }, ([, p, q]) => getPt(p) >= 2 && getPt(q) >= 2],
  [{ on: 'pt', min: 2.5, between: [2, 3] }, ([, p, q]) => getPt(p.add(q)) >= 2.5],
  [
    { on: 'mass2', min: 16, max: 25, legs: [3, 5] },
    ([p, , q]) => Math.abs(getMass(p.add(q)) - 4.5) <= 0.5,
  ],
  [
    { on: 't', min: -10, between: [{ leg: 1 }, { leg: 3 }] },
    ([p]) => p.sub(momenta(sample[0], incoming)[0]).mass2() >= -10,
  ],
  [{ on: ratio, min: 1.5, between: [3, 1] }, ([p, , q]) => q.E >= 1.5 * p.E],
  [{ on: ratio, max: 1.5, particles: [1, 3] }, ([p, , q]) => q.E <= 1.5 * p.E && p.E <= 1.5 * q.E],
  [{ on: scalarSum, min: 7 }, (out) => getPt(out[0]) + getPt(out[1]) + getPt(out[2]) >= 7],
])('%j selects what its formula does, and its bounds lose nothing', (cut, formula) => {
  const passing = sample.map((point) => formula(momenta(point, outgoing)));
  expect(sample.slice(0, 200).map((point) => passesCuts(point, [cut]))).toEqual(
    passing.slice(0, 200),
  );
  const { mean, width } = moments(weights.map((weight, i) => weight * passing[i]));
  const { value, error } = estimateCrossSection(sample[0], {
    cuts: [cut],
    precision: 0.02,
    maxPoints: 2e4,
  });
  expect(Math.abs(value - mean)).toBeLessThan(
    4 * Math.hypot(error, width / Math.sqrt(sample.length)),
  );
});

test('a narrow window is sampled directly; an empty one is reported', () => {
  const point = pointFromAmplitude({
    incoming: [1],
    outgoing: [0, 0],
    squaredAmplitude: () => 32 * Math.PI,
  });
  const window = { on: 'cosTheta', particles: 1, min: 0.3, max: 0.3 + 1e-7 };
  expect(estimateCrossSection(point, { cuts: [window] }).value / 1e-7).toBeCloseTo(1, 6);
  expect(() => estimateCrossSection(point, { cuts: [{ on: 'pt', min: 0.6 }] })).toThrow(
    /None of \d+ points.*cut on pt of p1, in the laboratory/,
  );
});

test('a cut on the hardest of a kind follows it from point to point', () => {
  const photons = { anyOf: ['p2', 'p3', 'absent'] };
  const cuts = [
    { on: 'pt', particles: { ...photons, hardest: 1 }, min: 2 },
    { on: 'deltaR', between: [{ ...photons, hardest: 2 }, [1, 2, 3]], min: 1.5 },
  ];
  const expected = sample.slice(0, 200).map((point) => {
    const [p, ...others] = momenta(point, outgoing);
    const [hard, soft] = others.sort((a, b) => getPt(b) - getPt(a));
    return getPt(hard) >= 2 && deltaR(soft, p) >= 1.5 && deltaR(soft, hard) >= 1.5;
  });
  expect(new Set(expected).size).toBe(2);
  expect(sample.slice(0, 200).map((point) => passesCuts(point, cuts))).toEqual(expected);
});

test("a user's observable narrows the sampling as a built-in one does, and a false claim is refused", () => {
  const point = pointFromAmplitude({
    incoming: [1],
    outgoing: [0, 0],
    squaredAmplitude: () => 32 * Math.PI,
  });
  const beta = { name: 'betaZ', value: ([p]) => p.pz / p.E };
  const sigma = (implies) => {
    const on = defineObservable({ ...beta, implies });
    return estimateCrossSection(point, { cuts: [{ on, legs: 2, min: 0.3, max: 0.3 + 1e-7 }] });
  };
  expect(sigma((min, max) => [{ on: 'cosTheta', min, max }]).value / 1e-7).toBeCloseTo(1, 6);
  expect(() => sigma((min, max) => [{ on: 'eta', min, max }])).toThrow(/would exclude points/);
});

test.each([
  [async ([p]) => p.pz > 0, /true or false, but returned a promise/],
  [async () => Promise.reject(new Error('late')), /a promise/],
  [([p]) => (p.pz > 0 ? true : undefined), /returned undefined/],
  [([p]) => p.E, /returned the number/],
  [
    { on: defineObservable({ name: 'late', value: async () => 1 }), min: 0 },
    /late must return a number/,
  ],
  [{ on: defineObservable({ name: 'yes', value: () => true }), min: 0 }, /the boolean true/],
])('a cut or an observable that returns the wrong type is refused: %#', (cut, message) => {
  expect(() => estimateCrossSection(flat, { cuts: [cut] })).toThrow(message);
});

test('a resonance is declared by its legs as by its outgoing particles', () => {
  const width = (where) =>
    estimateCrossSection(
      pointFromAmplitude({
        incoming: [3],
        outgoing: [0, 0, 0],
        resonances: [{ ...where, mass: 1, width: 1e-6 }],
        squaredAmplitude: ([, p, q]) => 1 / ((p.add(q).mass2() - 1) ** 2 + 1e-12),
      }),
      { precision: 0.01 },
    ).value;
  expect(width({ legs: [3, 4] })).toBe(width({ particles: [2, 3] }));
  expect(() => width({ legs: [1, 2] })).toThrow(/outgoing legs, from 2 to 4/);
});
