import {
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
import { resolveCut } from '@qedjs/base/internal';
import { eta } from '@qedjs/base/lorentz';
import {
  Boost,
  CollidingBeamsSystem,
  estimateCrossSection,
  FlatPhaseSpaceLayout,
  passesCuts,
  PhaseSpacePoint,
  photon,
  pointFromAmplitude,
  RandomStream,
  SFourMomentum,
} from '@qedjs/core';
import { expect, test } from 'vitest';
import { moments, textbookPoint } from './textbook.js';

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

const compton = processOf(textbookPoint('e- gamma -> e- gamma', 3));

test('species, symbols and numbers select alike', () => {
  for (const particles of [photon, 'gamma', 2, [photon, 2]])
    expect(resolveCut({ on: 'pt', min: 1, particles }, compton)).toEqual([
      { on: 'pt', particles: [2], min: 1, max: Infinity, frame: 'lab' },
    ]);
});

test.each([
  [{ on: 'pT', min: 1 }, /no quantity "pT" \(did you mean "pt"\?\)/],
  [{ on: 'pt', min: 1, particle: 1 }, /did you mean "particles"/],
  [{ on: 'pt', min: 1, frame: 'rest' }, /no frame "rest"/],
  [{ on: 'pt' }, /needs a min or a max/],
  [{ on: 'pt', min: '1GeV' }, /not "1GeV"/],
  [{ on: 'theta', min: 10 }, /from 0 to 3.14/],
  [{ on: 'pt', min: 2, max: 1 }, /lets nothing pass/],
  [{ on: 'pt', min: 1, particles: 0 }, /numbered from 1 to 2/],
  [{ on: 'pt', min: 1, particles: 'mu-' }, /"mu-", which does not come out/],
  [{ on: 'deltaR', min: 1, particles: 'gamma' }, /too few particles/],
  [{ on: 'deltaR', min: 1, between: [1, 2, 1] }, /list of two/],
  [null, /function, or data/],
])('%j is refused', (cut, message) => {
  expect(() => resolveCut(cut, compton)).toThrow(message);
});
