import {
  Helicity,
  incoming,
  mass,
  polX,
  polY,
  allSpins,
  allPols,
  totalCrossSection,
} from '@qedjs/base';
import {
  ALPHA,
  CollidingBeamsSystem,
  estimateCrossSection,
  estimateDecayWidth,
  GeV,
  InPhaseSpacePoint,
  muon,
  photon,
  quadrature,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { EventGenerator, GaussianBeam } from '@qedjs/events';
import { qed, sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { expectWithinErrors, pointOf, processIn, reference } from './support.js';

test.each(reference('cross-sections'))(
  '$process at $sqrtS me',
  ({ process, sqrtS, maxAbsCosTheta: max, sigma }) => {
    const cuts = max ? [{ on: 'absCosTheta', max }] : [];
    expectWithinErrors(estimateCrossSection(pointOf(qed, process, sqrtS), { cuts }), sigma, 1e-3);
  },
);

test.each(reference('phase-space').filter(({ kind }) => kind === 'width'))(
  'the width of $process',
  ({ process, massOverrides, value }) => {
    const model = massOverrides ? sm.with({ 'mass.mu': massOverrides.mu * GeV }) : sm;
    expectWithinErrors(
      estimateDecayWidth(pointOf(model, process), { precision: 2e-3 }),
      value * GeV,
      2e-3,
    );
  },
);

test.each([2.0001, 2e5, 2e7])(
  'annihilation and pair creation at √s = %d me follow Dirac and Breit–Wheeler',
  (sqrtS) => {
    const s = sqrtS ** 2;
    const beta = Math.sqrt(1 - 4 / s);
    const bracket =
      (3 - beta ** 4) * Math.log(((1 + beta) ** 2 * s) / 4) - 2 * beta * (2 - beta ** 2);
    const pairs = (2 * Math.PI * ALPHA ** 2 * bracket) / s;
    expect(totalCrossSection(pointOf(qed, 'gamma gamma -> e+ e-', sqrtS)) / pairs).toBeCloseTo(
      1,
      6,
    );
    expectWithinErrors(
      estimateCrossSection(pointOf(qed, 'e+ e- -> gamma gamma', sqrtS)),
      pairs / (2 * beta ** 2),
      1e-3,
    );
  },
);

test.each([GeV, 1e-3])(
  'a muon beam knocks electrons out of a fixed target, above %d me',
  (least) => {
    const [E, m] = [160 * GeV, mass(muon)];
    const beta2 = 1 - (m / E) ** 2;
    const most = (2 * (E * E - m * m)) / (1 + m * m + 2 * E);
    const bhabha =
      1 / least - 1 / most - (beta2 / most) * Math.log(most / least) + (most - least) / (2 * E * E);
    const point = new InPhaseSpacePoint(
      processIn(qed, 'e- mu- -> e- mu-'),
      qed,
      new TwoBodyTargetSystem(),
      [E],
    );
    const cuts = [{ on: 'energy', particles: 'e-', min: 1 + least }];
    expectWithinErrors(
      estimateCrossSection(point, { cuts, precision: 3e-3 }),
      (2 * Math.PI * ALPHA ** 2 * bhabha) / beta2,
      3e-3,
    );
  },
);

test('unequal beams lose the muons that their boost sends down the pipe', () => {
  const process = processIn(qed, 'e+ e- -> mu+ mu-');
  const point = new InPhaseSpacePoint(process, qed, new CollidingBeamsSystem(), [
    900 * GeV,
    400 * GeV,
  ]);
  // The frame has the velocity 5/13, so a muon at right angles has cos θ = −5/13 in it.
  const cos = -5 / 13;
  const expected =
    ((Math.PI * ALPHA ** 2) / (2 * (1200 * GeV) ** 2)) * (4 / 3 + cos + cos ** 3 / 3);
  const cuts = [{ on: 'eta', particles: 'mu-', max: 0 }];
  expectWithinErrors(estimateCrossSection(point, { cuts }), expected, 1e-3);
});

test('fixed helicities give the total of one chirality, and two photons count once', () => {
  const helicities = [new Helicity(0.5), new Helicity(-0.5)];
  const polarised = totalCrossSection(pointOf(qed, 'e+ e- -> mu+ mu-', 1e6, helicities));
  expect(polarised / ((8 * Math.PI * ALPHA ** 2) / 3e12)).toBeCloseTo(1, 6);
  const into = (...photons) =>
    totalCrossSection(pointOf(qed, 'e+ e- -> gamma gamma', 3, [allSpins, allSpins], photons));
  expect(
    (into(polX, polX) + into(polX, polY) + into(polY, polY)) / into(allPols, allPols),
  ).toBeCloseTo(1, 7);
});

test('gluons scatter as the textbook says, with the factor for identical particles', () => {
  const [sqrtS, pt] = [500 * GeV, 20 * GeV];
  const edge = Math.sqrt(1 - ((2 * pt) / sqrtS) ** 2);
  const shape = (cos) => {
    const [t, u] = [(cos - 1) / 2, (-cos - 1) / 2];
    return 3 - t * u - u / (t * t) - t / (u * u);
  };
  const expected =
    ((9 * Math.PI * 0.118 ** 2) / (8 * sqrtS ** 2)) * quadrature(shape, [-edge, edge]).value;
  expectWithinErrors(
    estimateCrossSection(pointOf(sm, 'g g -> g g', sqrtS), { cuts: [{ on: 'pt', min: pt }] }),
    expected,
    1e-3,
  );
});

test('two beams with a spread give the average of the total, and events in their frames', () => {
  const beam = (axis) =>
    new GaussianBeam(incoming, photon, { energy: 2, energySpread: 0.02, axis });
  const point = pointOf(qed, 'gamma gamma -> e+ e-', 4);
  const generator = new EventGenerator(point, {
    incoming: [beam([0, 0, 1]), beam([1, 0, 0])],
    precision: 3e-3,
  });
  // At right angles s = 2E₁E₂.
  expectWithinErrors(
    generator.total,
    totalCrossSection(pointOf(qed, 'gamma gamma -> e+ e-', Math.sqrt(8))),
    3e-3,
  );
  for (const { particles } of generator.generate(50)) {
    const [a, b, c, d] = particles.map((one) => one.momentum);
    expect(b.px / b.E).toBeCloseTo(1, 12);
    expect(Math.hypot(...a.add(b).sub(c).sub(d).toArray())).toBeLessThan(1e-13);
  }
});

test('beams that run side by side are below threshold', () => {
  const beam = new GaussianBeam(incoming, photon, { energy: 2 });
  const point = pointOf(qed, 'gamma gamma -> e+ e-', 4);
  expect(() => new EventGenerator(point, { incoming: [beam, beam] })).toThrow(/below threshold/);
});

test('Compton scattering at √s = 1e4 me is unweighted with an efficiency above 50%', () => {
  const run = new EventGenerator(pointOf(qed, 'e- gamma -> e- gamma', 1e4)).generate(10_000);
  expect([...run.chunks].every(({ weights }) => weights.every((weight) => weight === 1))).toBe(
    true,
  );
  expect(run.statistics.events / run.statistics.trials).toBeGreaterThan(0.5);
});
