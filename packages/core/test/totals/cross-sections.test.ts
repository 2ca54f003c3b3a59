import {
  CrossSectionInterface,
  getCosTheta,
  implement,
  incoming,
  ModelDefinition,
  modelOf,
  momenta,
  outgoing,
  ProcessDefinition,
  processOf,
  totalCrossSection,
} from '@qedjs/base';
import {
  AbstractPerturbativeModel,
  ALPHA,
  Boost,
  CenterOfMomentumSystem,
  CMSEnergy,
  CollidingBeamsSystem,
  decayWidth,
  electron,
  estimateCrossSection,
  estimateDecayWidth,
  InPhaseSpacePoint,
  photon,
  pointFromAmplitude,
  RandomStream,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { PhaseSpaceIntegrator } from '@qedjs/core/internal';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectWithinErrors, moments, reference, textbookPoint } from './textbook.js';

const kleinNishina = (sqrtS) => {
  const x = sqrtS * sqrtS - 1;
  const bracket = (1 - 4 / x - 8 / x ** 2) * Math.log1p(x) + 0.5 + 8 / x - 0.5 / (1 + x) ** 2;
  return ((2 * Math.PI * ALPHA ** 2) / x) * bracket;
};
const inLayout = (point, layout, coordinates) =>
  new InPhaseSpacePoint(processOf(point), modelOf(point), layout, coordinates);

describe.each(reference('cross-sections'))('$process at $sqrtS me', (known) => {
  const point = textbookPoint(known.process, known.sqrtS);
  const cuts = known.maxAbsCosTheta ? [{ on: 'absCosTheta', max: known.maxAbsCosTheta }] : [];

  test('by Monte Carlo', () =>
    expectWithinErrors(estimateCrossSection(point, { cuts }), known.sigma, 1e-3));
  if (cuts.length > 0) return; // a bare total takes no cuts
  test('by quadrature', () => {
    expect(totalCrossSection(point) / known.sigma).toBeCloseTo(1, 8);
  });
});

test('a peak 1e-10 wide in cos θ is integrated, in every frame', () => {
  const point = textbookPoint('e- gamma -> e- gamma', 2e5);
  for (const framed of [point, inLayout(point, new TwoBodyTargetSystem(new CMSEnergy()), [2e5])])
    expect(totalCrossSection(framed) / kleinNishina(2e5)).toBeCloseTo(1, 5);
  expectWithinErrors(estimateCrossSection(point), kleinNishina(2e5), 1e-3);
});

test('the total is the same for fixed targets, unequal beams and beams at an angle', () => {
  const point = textbookPoint('e- gamma -> e- gamma', 3);
  const boost = new Boost(0.3, -0.5, 0.6);
  const crossing = momenta(point, incoming).map((p) => boost.apply(p));
  for (const framed of [
    inLayout(point, new TwoBodyTargetSystem(), [4]),
    inLayout(point, new CollidingBeamsSystem(), [2.6, 0.8]),
    inLayout(point, new CenterOfMomentumSystem(), crossing),
  ])
    expect(totalCrossSection(framed) / kleinNishina(3)).toBeCloseTo(1, 9);
});

test('pulls have mean 0 and width 1', () => {
  const point = textbookPoint('e- gamma -> e- gamma', 100);
  const pulls = Array.from({ length: 60 }, (_, seed) => {
    const { value, error } = estimateCrossSection(point, { seed, precision: 0.01 });
    return (value - kleinNishina(100)) / error;
  });
  expect(Math.abs(moments(pulls).mean)).toBeLessThan(0.45);
  expect(Math.abs(moments(pulls).width - 1)).toBeLessThan(0.3);
});

describe.each(reference('phase-space').filter(({ kind }) => kind === 'volume'))(
  'masses $masses at $sqrtS',
  (known) => {
    test('have the known volume, as the width of a decay', () => {
      const { sqrtS, masses } = known;
      const point = pointFromAmplitude({
        incoming: [sqrtS],
        outgoing: masses,
        squaredAmplitude: () => 2 * sqrtS,
      });
      expectWithinErrors(
        estimateDecayWidth(point, { precision: 0.02, maxPoints: 1.5e4 }),
        known.value,
        0.02,
      );
    });
  },
);

test('a width off shell is that of a particle of this mass', () => {
  const decay = { incoming: [10], outgoing: [1, 1], squaredAmplitude: () => 1 };
  const exact = (W) => Math.sqrt(W * W - 4) / (16 * Math.PI * W * W);
  expect(decayWidth(pointFromAmplitude(decay)) / exact(10)).toBeCloseTo(1, 12);
  expect(decayWidth(pointFromAmplitude({ ...decay, sqrtS: 3 })) / exact(3)).toBeCloseTo(1, 12);
  expect(() => decayWidth(textbookPoint('e- gamma -> e- gamma', 3))).toThrow(
    /one incoming particle/,
  );
});

test('a declared resonance is found, however narrow', () => {
  const [mass, width] = [4, 1e-7];
  const point = pointFromAmplitude({
    incoming: [10],
    outgoing: [0, 0, 0],
    resonances: [{ particles: [2, 3], mass, width }],
    squaredAmplitude: ([, a, b]) => 1 / ((2 * a.dot(b) - mass ** 2) ** 2 + (mass * width) ** 2),
  });
  const narrowWidth = (1 - 0.16) / (8 * Math.PI) ** 2 / (2 * mass * width) / 20;
  expectWithinErrors(estimateDecayWidth(point, { precision: 3e-3 }), narrowWidth, 3e-3);
});

test('among thousands of channels, the only one with a resonance is kept', () => {
  const decoys = (particles) =>
    Array.from({ length: 35 }, (_, i) => ({ particles, mass: 1 + i / 20, width: 1 }));
  const [first, ...others] = [...decoys([1, 2]), ...decoys([3, 4])];
  const point = pointFromAmplitude({
    incoming: [10],
    outgoing: [0, 0, 0, 0],
    resonances: [first, { particles: [2, 3], mass: 4, width: 1e-9 }, ...others],
    squaredAmplitude: ([, a, b]) => Number(Math.abs(2 * a.dot(b) - 16) < 1e-6),
  });
  const integrator = new PhaseSpaceIntegrator(point);
  const [points, random] = [integrator.weightedPoints(integrator.start()), new RandomStream(1)];
  expect(Array.from({ length: 40 }).some(() => points.draw(random).mean > 0)).toBe(true);
});

test("a process's own flux and phase-space test enter its total", () => {
  class Forward extends ProcessDefinition {}
  class Contact extends AbstractPerturbativeModel {}
  implement(ModelDefinition, Contact, { fundamentalInteractionType: () => 'contact' });
  implement(ProcessDefinition, Forward, {
    incomingParticles: () => [electron, photon],
    outgoingParticles: () => [electron, photon],
  });
  implement(CrossSectionInterface, [Forward, Contact], {
    squaredMatrixElement: () => 4,
    incidentFlux: () => 0.25,
    isInPhaseSpace: (point) => getCosTheta(momenta(point, outgoing)[0]) > 0.4,
  });
  const point = new InPhaseSpacePoint(
    new Forward(),
    new Contact(),
    new CenterOfMomentumSystem(),
    [2],
  );
  expect(totalCrossSection(point) / ((0.3 * 0.75) / (8 * Math.PI))).toBeCloseTo(1, 3);
});

test('a misspelt option, and a process in place of a point, are refused', () => {
  const point = textbookPoint('e- gamma -> e- gamma', 3);
  const cuts = [{ on: 'pt', min: 1 }];
  expect(() => estimateCrossSection(point, { cut: cuts })).toThrow(/did you mean "cuts"/);
  expect(() => totalCrossSection(point, { cuts })).toThrow(/call estimateCrossSection/);
  expect(() => totalCrossSection(processOf(point))).toThrow(/new InPhaseSpacePoint/);
  expect(() => decayWidth(point, { cuts })).toThrow(/call estimateDecayWidth/);
  expect(() => estimateCrossSection(point, cuts)).toThrow(/Cuts go into the options/);
  expect(() => estimateCrossSection(processOf(point), modelOf(point))).toThrow(
    /new InPhaseSpacePoint/,
  );
  expect(() =>
    pointFromAmplitude({
      incoming: [1],
      outgoing: [0, 0],
      squaredAmplitude: () => 1,
      resonance: [],
    }),
  ).toThrow(/"resonances"/);
});

test('progress ends at 1', () => {
  const fractions = [];
  estimateCrossSection(textbookPoint('e- gamma -> e- gamma', 3), {
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect(fractions.length).toBeGreaterThan(1);
  expect(fractions.at(-1)).toBe(1);
});

describe('chunks', () => {
  const make = () =>
    new PhaseSpaceIntegrator(textbookPoint('e- gamma -> e- gamma', 100), { seed: 5 });
  const stored = (value) => JSON.parse(JSON.stringify(value));

  test('give the same bits in any order, on any integrator, through JSON', () => {
    let state = make().start();
    while (state.phase !== 'done') {
      const count = make().chunkCount(state);
      const backwards = Array.from({ length: count }, (_, i) => count - 1 - i);
      const chunks = backwards.map((i) => stored(make().runChunk(stored(state), i)));
      state = make().advance(state, chunks.reverse());
    }
    expect(state).toEqual(make().run());
  });

  test('that are missing, or from another integration, are refused', () => {
    const integrator = make();
    expect(() => integrator.advance(integrator.start(), [])).toThrow(
      /not the chunks of iteration 0/,
    );
    const other = pointFromAmplitude({
      incoming: [9],
      outgoing: [1, 1, 1],
      squaredAmplitude: () => 1,
    });
    expect(() => new PhaseSpaceIntegrator(other).runChunk(integrator.start(), 0)).toThrow(
      /something else/,
    );
  });

  test('resume from a state of version 1', () => {
    const from = JSON.parse(
      readFileSync(new URL('../fixtures/integration-state-v1.json', import.meta.url), 'utf8'),
    );
    expectWithinErrors(make().result(make().run(from)), kleinNishina(100), 1e-3);
  });
});
