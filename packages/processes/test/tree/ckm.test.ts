import { decayTable, generateDiagrams, isPhysical } from '@qedjs/amplitudes';
import { Complex, GeV } from '@qedjs/core';
import { sm, topQuark, wPlus } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

const [a, b, c, delta] = [0.227, 0.0037, 0.0418, 1.147];
const angles = { 'ckm.theta12': a, 'ckm.theta13': b, 'ckm.theta23': c, 'ckm.delta': delta };
const mixed = sm.with({ ...angles, 'mass.b': 0 });

test('without mixing there is no further diagram, and the refusal names the angle', () => {
  expect(generateDiagrams(processIn(sm, 'u u~ -> W+ W-'), sm)).toHaveLength(3);
  expect(generateDiagrams(processIn(sm, 'u u~ -> W+ W-'), mixed)).toHaveLength(5);
  const process = processIn(sm, 'W+ -> u s~');
  expect([isPhysical(process, sm), isPhysical(process, mixed)]).toEqual([false, true]);
  expect(() => process.amplitude(sm)).toThrow(/set ckm.theta12/);
});

test('decays are shared out as |V|², and their sums stay', () => {
  const { value, channels } = decayTable(wPlus, mixed);
  expect(channels).toHaveLength(9);
  expect(deviation(value, decayTable(wPlus, sm).value)).toBeLessThan(1e-13);
  const { sin, cos } = Math;
  const td = Complex.polar(-cos(a) * cos(c) * sin(b), delta).add(sin(a) * sin(c));
  expect(deviation(decayTable(topQuark, mixed).channels[2].branchingRatio, td.abs2())).toBeLessThan(
    1e-12,
  );
});

test('a neutral current changes flavour only through the masses, by V_ub V_cb*', () => {
  const process = processIn(sm, 'u c~ -> W+ W-');
  const point = pointFor(process, sm, 400 * GeV, 1);
  const squared = (changes) => process.amplitude(mixed.with(changes)).squared(point);
  const massive = squared({ 'mass.b': 50 * GeV });
  expect(squared({})).toBeLessThan(1e-20 * massive);
  const larger = squared({ 'mass.b': 50 * GeV, 'ckm.theta13': 0.5 });
  expect(deviation(larger / massive, (Math.sin(1) / Math.sin(2 * b)) ** 2)).toBeLessThan(1e-9);
});
