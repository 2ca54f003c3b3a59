import { assertConforms } from '@qedjs/base/testing';
import { ProcessSum } from '@qedjs/core/sampling';
import * as q from '@qedjs/qed';
import { expect, test } from 'vitest';
import { expectWithinErrors, pointOf, processIn } from './support.js';

const { GeV, sm } = q;
const texts = [
  'e+ e- -> mu+ mu-',
  'e+ e- -> u u~',
  'e+ e- -> t t~',
  'e+ e- -> Z H',
  'e+ e- -> Z Z H',
];
const sum = new ProcessSum(texts.map((text) => processIn(sm, text)));
const at = (sqrtS) => new q.InPhaseSpacePoint(sum, sm, new q.CenterOfMomentumSystem(), [sqrtS]);

test('a sum is checked against its own laws alone', () => assertConforms([sum, sm]));

test('events of a sum come from each subprocess as often as its share says', () => {
  // The cut names a particle that only one subprocess has.
  const cuts = [{ on: 'cosTheta', particles: 'mu-', min: 0 }];
  const generator = new q.EventGenerator(at(500 * GeV), { cuts, precision: 0.01, minPoints: 2e4 });
  const { subprocesses, value } = generator.total;
  const run = generator.generate(4100);
  const events = [...run];
  texts.forEach((text, i) => {
    const alone = q.estimateCrossSection(pointOf(sm, text, 500 * GeV), {
      cuts: i === 0 ? cuts : [],
      precision: 5e-3,
    });
    const share = subprocesses[i];
    expect(share.process).toBe(text);
    expect(Math.abs(share.value - alone.value)).toBeLessThan(
      4 * Math.hypot(share.error, alone.error),
    );
    expect(run.header.subprocesses[i]).toMatchObject({
      id: i + 1,
      crossSection: { value: share.value },
    });
    const own = events.filter(({ subprocess }) => subprocess === i + 1);
    const expected = (4100 * share.value) / value;
    expect(Math.abs(own.length - expected)).toBeLessThan(4 * Math.sqrt(expected) + 1);
    for (const { particles } of own.slice(0, 20)) {
      const total = q.SFourMomentum.sum(particles.slice(2).map(({ momentum }) => momentum));
      expect(total.E / GeV).toBeCloseTo(500, 9);
      expect(particles[2].momentum.mass2() / GeV ** 2).toBeCloseTo(
        (particles[2].mass / GeV) ** 2,
        6,
      );
      expect(particles[2].colour > 0).toBe(i === 1 || i === 2);
    }
  });
  const point = q.rand(new q.RandomStream(1), generator);
  expect(texts).toContain(q.processString(q.processOf(point)));
  expect(q.weight(generator, point)).toBeGreaterThan(0);
});

test('subprocesses below their threshold add nothing', () => {
  const open = texts.slice(0, 2).map((text) => q.totalCrossSection(pointOf(sm, text, 100 * GeV)));
  const total = q.estimateCrossSection(at(100 * GeV), { precision: 5e-3 });
  expectWithinErrors(total, open[0] + open[1], 5e-3);
  expect(total.subprocesses.slice(2).map(({ value }) => value)).toEqual([0, 0, 0]);
  expect(q.totalCrossSection(at(100 * GeV)) / (open[0] + open[1])).toBeCloseTo(1, 2);
});
