import {
  differentialCrossSection,
  incoming,
  isInPhaseSpace,
  modelOf,
  momenta,
  outgoing,
  phaseSpaceDimension,
  phaseSpaceFactor,
  processOf,
  totalCrossSection,
} from '@qedjs/base';
import {
  Boost,
  CenterOfMomentumSystem,
  DecayRestSystem,
  FlatPhaseSpaceLayout,
  jamesEvent,
  JamesPhaseSpaceLayout,
  PeakedTwoBodyLayout,
  PhaseSpacePoint,
  pointFromAmplitude,
  quadrature,
  RandomStream,
} from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import { SamplingBounds } from '../../dist/sampling/bounds.js';
import { ChannelMaps } from '../../dist/sampling/channel-maps.js';
import { chainsOf } from '../../dist/sampling/channels.js';
import { Collision } from '../../dist/sampling/collision.js';
import { moments, reference, textbookPoint } from './textbook.js';

const random = new RandomStream(2);
const uniform = (count) => [...random.fill(new Float64Array(count))];
const boost = new Boost(0.2, 0.4, -0.7);

/** A point at these or random coordinates, with the incoming side of another, boosted. */
function pointIn(layout, like, coordinates?) {
  const setting = [processOf(like), modelOf(like), layout];
  const before = momenta(like, incoming).map((p) => boost.apply(p));
  return new PhaseSpacePoint(
    ...setting,
    before,
    coordinates ?? uniform(phaseSpaceDimension(...setting)),
  );
}

function expectMean(values, exact) {
  const { mean, width } = moments(values);
  expect(Math.abs(mean - exact)).toBeLessThan(
    (4 * width) / Math.sqrt(values.length) + 1e-11 * exact,
  );
  expect(width / Math.sqrt(values.length)).toBeLessThan(0.1 * exact);
}

describe.each(reference('phase-space').filter(({ kind }) => kind === 'volume'))(
  'masses $masses at $sqrtS',
  ({ sqrtS, masses, value }) => {
    const decay = pointFromAmplitude({
      incoming: [sqrtS],
      outgoing: masses,
      squaredAmplitude: () => 1,
    });

    test.each([FlatPhaseSpaceLayout, JamesPhaseSpaceLayout])(
      'fill the known volume in $name',
      (Layout) => {
        const length = Layout === JamesPhaseSpaceLayout && masses.length > 6 ? 2500 : 400;
        const points = Array.from({ length }, () =>
          pointIn(new Layout(new DecayRestSystem()), decay),
        );
        expect(points.slice(0, 50).every((point) => isInPhaseSpace(point))).toBe(true);
        expectMean(
          points.map((point) => phaseSpaceFactor(point)),
          value,
        );
      },
    );

    test('give James events whose mean weight is Rₙ', () => {
      const weights = Array.from({ length: 5000 }, () => jamesEvent(random, sqrtS, masses).weight);
      expectMean(weights, value * (2 * Math.PI) ** (3 * masses.length - 4));
    });
  },
);

test('the flat layout is RAMBO', () => {
  const decay = pointFromAmplitude({ incoming: [2], outgoing: [0, 0], squaredAmplitude: () => 1 });
  const layout = new FlatPhaseSpaceLayout(new DecayRestSystem());
  const backToBack = [0.5, 0.5, 0.8, 0.25, 0.5, 0.5, 0.2, 0.75];
  const point = new PhaseSpacePoint(processOf(decay), modelOf(decay), layout, [], backToBack);
  momenta(point, outgoing)[0]
    .toArray()
    .forEach((x, i) => expect(x).toBeCloseTo([1, 0, 0.8, 0.6][i], 14));
  expect(() => pointIn(layout, decay, [0, ...backToBack.slice(1)])).toThrow(/strictly between/);
  expect(() => pointIn(layout, decay, [2, ...backToBack.slice(1)])).toThrow(/between 0 and 1/);
});

test.each([1.001, 3, 1e4])('the two-body layout integrates to the total at √s = %d', (sqrtS) => {
  const like = textbookPoint('e- gamma -> e- gamma', sqrtS);
  const layout = new PeakedTwoBodyLayout(new CenterOfMomentumSystem());
  const density = (x) => differentialCrossSection(pointIn(layout, like, [x, 0.3]));
  expect(
    quadrature(density, [0, 1], { relativeTolerance: 1e-6 }).value / totalCrossSection(like),
  ).toBeCloseTo(1, 5);
});

test('layouts refuse what they cannot hold', () => {
  const decay = (count) =>
    pointFromAmplitude({
      incoming: [30],
      outgoing: Array(count).fill(2),
      squaredAmplitude: () => 1,
    });
  const rest = new DecayRestSystem();
  expect(() => pointIn(new FlatPhaseSpaceLayout(rest), decay(1))).toThrow(/at least two/);
  expect(() => pointIn(new FlatPhaseSpaceLayout(rest), decay(16))).toThrow(/below threshold/);
  expect(() => pointIn(new PeakedTwoBodyLayout(rest), decay(3))).toThrow(/two outgoing/);
  expect(() => jamesEvent(random, 30, Array(19).fill(0))).toThrow(/2 to 18 bodies/);
  expect(() => jamesEvent(random, 2, [1, 1])).toThrow(/threshold/);
});

test('every channel of 2 → 4 inverts its own map', () => {
  const legs = { incoming: [1, 2], outgoing: [1, 2, 0.5, 0.7] };
  const collision = new Collision(legs.incoming).set([1, 0, 0, 0, 29, 0, 0, Math.sqrt(837)]);
  for (const chain of chainsOf([], legs).filter((splits) => splits.length > 0)) {
    const maps = new ChannelMaps(
      [chain],
      legs.outgoing,
      collision,
      new SamplingBounds(legs.outgoing),
    );
    const [x, found] = [random.fill(new Float64Array(8)), new Float64Array(8)];
    expect(maps.place(0, x)).toBe(true);
    maps.locate(found, new Float64Array(3));
    expect(Math.max(...found.map((value, i) => Math.abs(value - x[i])))).toBeLessThan(1e-7);
  }
});
