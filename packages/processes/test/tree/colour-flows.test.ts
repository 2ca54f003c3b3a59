import { colourStates, isAntiParticle } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

const qcd = sm.restrictedTo({ maxOrders: { QED: 0 } });

function flowsOf(model, text, sqrtS = 500 * GeV) {
  const process = processIn(model, text);
  const point = pointFor(process, model, sqrtS, 2);
  return { process, point, flows: process.amplitude(model).colourFlows(point) };
}

test.each([
  [sm, 'e+ e- -> u u~ g', 1],
  [sm, 'e+ e- -> u u~ g g', 2],
  [sm, 'g g -> t t~ g', 6],
  [sm, 'g g -> g g', 6],
  [sm, 'u~ g -> d~ W-', 1],
  [qcd, 'u u~ -> d d~', 1],
  [sm, 'u u~ -> d d~', 2],
])('case %#: each colour line has two ends that fit their particles', (model, text, count) => {
  const { process, flows } = flowsOf(model, text);
  const species = [...process.incomingParticles, ...process.outgoingParticles];
  expect(flows).toHaveLength(count);
  for (const { weight, lines } of flows) {
    expect(weight).toBeGreaterThan(0);
    lines.forEach((tags, leg) => {
      const triplet = isAntiParticle(species[leg]) ? [false, true] : [true, false];
      const expected = { 1: [false, false], 3: triplet, 8: [true, true] }[
        colourStates(species[leg])
      ];
      expect(tags.map((tag) => tag > 0)).toEqual(expected);
    });
    // A line starts as an incoming colour or an outgoing anticolour.
    const [starts, ends] = [0, 1].map((end) =>
      lines
        .map((tags, leg) => tags[leg < 2 ? end : 1 - end])
        .filter(Boolean)
        .sort(),
    );
    expect(starts).toEqual(ends);
    expect(new Set(starts).size).toBe(starts.length);
  }
});

test('in g g -> u u~ the quark takes the colour of the first gluon with the odds u² : t²', () => {
  const { point, flows } = flowsOf(sm, 'g g -> u u~');
  const [first, second] = [0, 1].map((gluon) =>
    flows.find(({ lines }) => lines[gluon][0] === lines[2][0]),
  );
  const odds = (point[0].dot(point[3]) / point[0].dot(point[2])) ** 2;
  expect(deviation(first.weight / second.weight, odds)).toBeLessThan(1e-12);
});

test('an s-channel gluon hands the colour of the quark on', () => {
  const [{ lines }] = flowsOf(qcd, 'u u~ -> d d~').flows;
  expect(lines.slice(2)).toEqual(lines.slice(0, 2));
});

test('a process without colour has no flows, and one with colour no list of amplitudes', () => {
  expect(flowsOf(sm, 'e+ e- -> mu+ mu-').flows).toEqual([]);
  const { process, point } = flowsOf(sm, 'u u~ -> d d~');
  expect(() => process.amplitude(sm).amplitudes(point)).toThrow('has colour');
});
