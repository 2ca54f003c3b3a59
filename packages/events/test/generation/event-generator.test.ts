import {
  getCosTheta,
  getMass,
  incoming,
  isInPhaseSpace,
  modelOf,
  momenta,
  outgoing,
  processOf,
  totalCrossSection,
} from '@qedjs/base';
import {
  CMSEnergy,
  electron,
  InPhaseSpacePoint,
  photon,
  pointFromAmplitude,
  quadrature,
  RandomStream,
  SFourMomentum,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { EventGenerator, GaussianBeam, rand, weight } from '@qedjs/events';
import { ChunkGenerator } from '@qedjs/events/internal';
import { expect, test } from 'vitest';
import { expectWithinErrors, moments, textbookPoint } from '../../../core/test/totals/textbook.js';

const compton = (sqrtS) => textbookPoint('e- gamma -> e- gamma', sqrtS);

/** The events of a run as lists of momenta with a weight, and the statistics of all. */
function run(generator, count) {
  const generated = generator.generate(count);
  const events = [...generated].map(({ particles }) => ({
    legs: particles.map((one) => one.momentum),
  }));
  const weights = [...generated.chunks].flatMap((chunk) => [...chunk.weights]);
  return {
    events: events.map((event, i) => ({ ...event, weight: weights[i] })),
    statistics: generated.statistics,
  };
}

/** χ² per degree of freedom of values in [−1, 1] against a density. */
function chiSquared(values, density, bins) {
  const total = quadrature(density, [-1, 1]).value;
  const counts = new Array(bins).fill(0);
  for (const value of values) counts[Math.floor(((value + 1) / 2) * bins)]++;
  const terms = counts.map((count, i) => {
    const expected =
      (values.length * quadrature(density, [(2 * i) / bins - 1, (2 * i + 2) / bins - 1]).value) /
      total;
    return (count - expected) ** 2 / expected;
  });
  return terms.reduce((a, b) => a + b) / (bins - 1);
}

const onTarget = (sqrtS) =>
  new InPhaseSpacePoint(
    processOf(compton(3)),
    modelOf(compton(3)),
    new TwoBodyTargetSystem(new CMSEnergy()),
    [sqrtS],
  );

/** dσ/dcos θ for a photon of energy 4 on an electron at rest. */
function kleinNishina(cos) {
  const r = 1 / (1 + 4 * (1 - cos));
  return r * r * (r + 1 / r - 1 + cos * cos);
}

test('Compton events have weight 1 and follow Klein–Nishina', () => {
  const { events } = run(new EventGenerator(onTarget(3)), 40_001);
  expect(events).toHaveLength(40_001);
  expect(events.every((event) => event.weight === 1)).toBe(true);
  expect(new Set(events.map(({ legs }) => legs[3].px)).size).toBe(events.length);
  expect(
    chiSquared(
      events.map(({ legs }) => getCosTheta(legs[3])),
      kleinNishina,
      40,
    ),
  ).toBeLessThan(1.7);
  const azimuths = events.map(({ legs }) => Math.atan2(legs[3].py, legs[3].px) / Math.PI);
  expect(chiSquared(azimuths, () => 1, 40)).toBeLessThan(1.7);
});

test('as a distribution it draws points, and its weight is their density', () => {
  const generator = new EventGenerator(onTarget(3));
  const points = rand(new RandomStream(1), generator, 4000);
  expect(points.every((point) => isInPhaseSpace(point))).toBe(true);
  expect(
    chiSquared(
      points.map((point) => getCosTheta(momenta(point, outgoing)[1])),
      kleinNishina,
      15,
    ),
  ).toBeLessThan(2.4);
  const { mean, width } = moments(points.map((point) => 1 / weight(generator, point)));
  expect(Math.abs(mean - 8 / 9 / (8 * Math.PI))).toBeLessThan((4 * width) / Math.sqrt(4000));
});

test('a chunk depends only on the state, the seed and its number', () => {
  const make = (seed) => new ChunkGenerator(compton(100), { seed });
  const first = new EventGenerator(compton(100), { seed: 3 });
  const chunks = [...first.generate(4500).chunks];
  const state = JSON.parse(JSON.stringify(make(3).integrator.run()));
  expect(make(3).generateChunk(state, 2, 4500)).toEqual(chunks[2]);
  expect(make(4).generateChunk(state, 2, 4500).momenta).not.toEqual(chunks[2].momenta);
  expect(chunks[2]).toMatchObject({ index: 2, firstEvent: 4000, count: 500 });
  expect(() => make(3).generateChunk(state, 3, 4500)).toThrow(/no chunk 3/);
  expect(() => first.generate(1.5)).toThrow(/number of events/);
});

test('weights above the expected maximum are reported, and leave no bias', () => {
  let height = 1;
  const point = pointFromAmplitude({
    incoming: [1],
    outgoing: [0, 0],
    squaredAmplitude: ([p]) => (getCosTheta(p) > 0.8 ? height : 1),
  });
  const generator = new EventGenerator(point);
  expect(generator.total.converged).toBe(true);
  height = 9; // a peak that the integration has not seen, with half of the total
  const { events, statistics } = run(generator, 20_000);
  const inPeak = events.filter(({ legs }) => getCosTheta(legs[1]) > 0.8);
  const sum = (list) => list.reduce((total, event) => total + event.weight, 0);
  expect(Math.abs(sum(inPeak) / sum(events) - 0.5)).toBeLessThan(0.02);
  expect(statistics.overweights).toBe(inPeak.length);
  expect(statistics.excess).toBeCloseTo(sum(events) - 20_000, 6);
});

test('decay events obey their cuts and conserve momentum', () => {
  const point = pointFromAmplitude({
    incoming: [5],
    sqrtS: 6,
    outgoing: [1, 0.5, 0],
    squaredAmplitude: ([a, b]) => a.dot(b),
  });
  const generator = new EventGenerator(point, {
    cuts: [{ on: 'mass', between: [1, 3], min: 3 }],
    precision: 0.02,
    minPoints: 0,
  });
  for (const {
    legs: [parent, ...products],
  } of run(generator, 300).events) {
    expect(getMass(products[0].add(products[2]))).toBeGreaterThan(3);
    expect(Math.hypot(...SFourMomentum.sum(products).sub(parent).toArray())).toBeLessThan(1e-13);
  }
  expect(generator.generate(1).header).toMatchObject({
    legs: [{ mass: 6 }, {}, {}, {}],
    settings: { cut: [{ on: 'mass', min: '3me' }] },
  });
});

test('beams drawn from a distribution are weighted by the cross section, which is 0 below threshold', () => {
  const process = 'gamma gamma -> e+ e-';
  const beam = new GaussianBeam(incoming, photon, { energy: 1, energySpread: 0.15 });
  const generator = new EventGenerator(textbookPoint(process, 2), {
    incoming: [beam, undefined],
    precision: 0.01,
  });
  const folded = (power) =>
    quadrature(
      (E) =>
        (E ** power *
          totalCrossSection(textbookPoint(process, 2 * Math.sqrt(E))) *
          Math.exp(-(((E - 1) / 0.15) ** 2) / 2)) /
        (0.15 * Math.sqrt(2 * Math.PI)),
      [1, 1.8],
      { relativeTolerance: 1e-3 },
    ).value;
  expectWithinErrors(generator.total, folded(0), 0.01);
  const { mean, width } = moments(run(generator, 3000).events.map(({ legs }) => legs[0].E));
  expect(Math.abs(mean - folded(1) / folded(0))).toBeLessThan((4 * width) / Math.sqrt(3000));
});

test('what cannot be generated is refused', () => {
  const decay = (squaredAmplitude) =>
    new EventGenerator(pointFromAmplitude({ incoming: [1], outgoing: [0, 0], squaredAmplitude }), {
      precision: 0.1,
    });
  expect(() => [...decay(() => 0).generate(1)]).toThrow(/total is 0/);
  expect(() =>
    rand(
      new RandomStream(1),
      decay(([p]) => p.pz + 0.4),
    ),
  ).toThrow(/negative/);
  expect(() => new EventGenerator(compton(3), { sed: 2 })).toThrow(/did you mean "seed"/);
  const electrons = new GaussianBeam(incoming, electron, { energy: 2 });
  expect(() => new EventGenerator(compton(3), { incoming: [undefined, electrons] })).toThrow(
    /must draw photon/,
  );
  expect(() => new EventGenerator(compton(3), { incoming: [electrons] })).toThrow(
    /takes 2 incoming/,
  );
});
