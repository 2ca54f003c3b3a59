import { getCosTheta, totalCrossSection } from '@qedjs/base';
import {
  ALPHA,
  decayWidth,
  estimateCrossSection,
  GeV,
  InPhaseSpacePoint,
  photon,
  quadrature,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { EventGenerator } from '@qedjs/events';
import { qed, sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import {
  expectWithinErrors,
  moments,
  pointOf,
  processIn,
  reference,
  threeBodyCases,
} from './support.js';

/** Expects the pulls to be those of a standard normal distribution, within 3.5 of their own errors. */
function expectHonest(point, cuts, exact, seeds, precision) {
  const pulls = Array.from({ length: seeds }, (_, seed) => {
    const { value, error } = estimateCrossSection(point, { cuts, seed, precision });
    return (value - exact) / error;
  });
  const { mean, width } = moments(pulls);
  expect(Math.abs(mean)).toBeLessThan(3.5 / Math.sqrt(seeds));
  expect(Math.abs(width - 1)).toBeLessThan(3.5 / Math.sqrt(2 * seeds));
}

test.each(reference('cross-sections').filter(({ sqrtS }) => sqrtS === 1e4 || sqrtS === 2000))(
  'the errors of $process at $sqrtS me are honest over 200 seeds',
  ({ process, sqrtS, maxAbsCosTheta: max, sigma }) =>
    expectHonest(
      pointOf(qed, process, sqrtS),
      max ? [{ on: 'absCosTheta', max }] : [],
      sigma,
      200,
      1e-3,
    ),
);

test('so are those of a peak that a predicate cuts off', () => {
  const { process, sqrtS, maxAbsCosTheta, sigma } = reference('cross-sections').at(-1);
  const cuts = [([p]) => Math.abs(getCosTheta(p)) < maxAbsCosTheta];
  expectHonest(pointOf(qed, process, sqrtS), cuts, sigma, 400, 0.01);
});

test('so are those of radiative muon pairs, over 100 seeds', () => {
  const { point, cuts, sigma } = threeBodyCases.at(-1);
  expectHonest(point, cuts, sigma, 100, 5e-3);
});

test.each(threeBodyCases)(
  '$name has its total, and an efficiency above 10%',
  ({ point, cuts, sigma }) => {
    const generator = new EventGenerator(point, { cuts, precision: 2e-3 });
    expectWithinErrors(generator.total, sigma, 2e-3);
    const run = generator.generate(10_000);
    const weights = [...run.chunks].flatMap((chunk) => [...chunk.weights]);
    expect(run.statistics.events / run.statistics.trials).toBeGreaterThan(0.1);
    expect(moments(weights).mean).toBeCloseTo(1, 2);
  },
);

test('a million Compton events follow Klein–Nishina', () => {
  const point = new InPhaseSpacePoint(
    processIn(qed, 'e- gamma -> e- gamma'),
    qed,
    new TwoBodyTargetSystem(),
    [4],
  );
  const [events, bins] = [1e6, 200];
  const counts = new Array(bins).fill(0);
  for (const { momenta: p } of new EventGenerator(point).generate(events).chunks)
    for (let at = 12; at < p.length; at += 16)
      counts[Math.floor(((1 + p[at + 3] / p[at]) / 2) * bins)]++;
  const density = (cos) => {
    const r = 1 / (1 + 4 * (1 - cos));
    return Math.PI * ALPHA ** 2 * r * r * (r + 1 / r - 1 + cos * cos);
  };
  const total = totalCrossSection(point);
  const chiSquared = counts.reduce((sum, count, i) => {
    const expected =
      (events * quadrature(density, [(2 * i) / bins - 1, (2 * i + 2) / bins - 1]).value) / total;
    return sum + (count - expected) ** 2 / expected;
  }, 0);
  expect(Math.abs(chiSquared - (bins - 1))).toBeLessThan(4 * Math.sqrt(2 * bins));
});

test('μ⁺μ⁻bb̄ at 250 GeV is ZH in its Higgs peak, and, without photons, ZZ in its Z peak', () => {
  const at250 = (process) => pointOf(sm, process, 250 * GeV);
  const { 'width.Z': widthZ, 'width.H': widthH, 'mass.Z': mZ } = sm.parameters;
  const branching = (decay, width) => decayWidth(pointOf(sm, decay)) / width;
  const muons = branching('Z -> mu+ mu-', widthZ);
  const ZH = totalCrossSection(at250('e+ e- -> Z H')) * muons * branching('H -> b b~', widthH);
  const ZZ = totalCrossSection(at250('e+ e- -> Z Z')) * 2 * muons * branching('Z -> b b~', widthZ);
  const within = (model, ...cuts) =>
    estimateCrossSection(pointOf(model, 'e+ e- -> mu+ mu- b b~', 250 * GeV), {
      cuts,
      precision: 5e-3,
    });
  const window = (particles, centre, half) => ({
    on: 'mass',
    particles,
    min: centre - half,
    max: centre + half,
  });
  // A window of ±4Γ holds (2/π) atan 8 of a Breit–Wigner peak.
  const share = (2 / Math.PI) * Math.atan(8);
  const zPeak = (particles) => window(particles, mZ, 4 * widthZ);

  const higgs = within(sm, zPeak([1, 2]), window([3, 4], 125 * GeV, 100 * widthH));
  const pairs = within(sm.restrictedTo({ excluded: [photon] }), zPeak([1, 2]), zPeak([3, 4]));
  const all = within(sm, { on: 'mass', particles: [1, 2], min: 10 * GeV });
  // The narrow-width estimate is good to Γ/M of the Z, 2.7%.
  expect(Math.abs(higgs.value / (ZH * share) - 1)).toBeLessThan(widthZ / mZ);
  expect(Math.abs(pairs.value / (ZZ * share ** 2) - 1)).toBeLessThan(widthZ / mZ);
  expect(all.converged).toBe(true);
  expect(all.value).toBeGreaterThan(ZH + ZZ); // Zγ* adds to them
});

test.each([
  // Bethe and Heitler's limit for a triplet, and Racah's for two-photon pairs; both hold to 1e-3 here.
  ['e- gamma -> e- e- e+', 2e5, (L) => ALPHA ** 3 * ((28 / 9) * L - 218 / 27)],
  [
    'e+ e- -> e+ e- e+ e-',
    2e4,
    (L) => (ALPHA ** 4 / Math.PI) * ((28 / 27) * L ** 3 - 6.59 * L * L - 11.8 * L + 104),
  ],
])('%s at √s = %d me has its high-energy limit', (process, sqrtS, limit) => {
  expectWithinErrors(
    estimateCrossSection(pointOf(qed, process, sqrtS), { precision: 5e-3 }),
    limit(2 * Math.log(sqrtS)),
    5e-3,
  );
});
