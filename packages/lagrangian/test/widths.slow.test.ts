import { decayTable, TreeAmplitude } from '@qedjs/amplitudes';
import { GeV } from '@qedjs/core';
import { expect, test } from 'vitest';
import { deviation, pointFor } from '../../amplitudes/test/points.js';
import { processIn } from '../../amplitudes/test/strangers.js';
import { standardModel } from './theories.js';

const widths = { 'width.Z': 2.4, 'width.W': 2, 'width.t': 1.5, 'width.h': 0.1 };
const models = [standardModel('unitary'), standardModel('feynman')].map((model) =>
  model.with(widths, { unit: GeV }),
);

test('Goldstone bosons are no products of a decay', () => {
  for (const model of models)
    expect(deviation(decayTable(model.species('t'), model).value / GeV, 1.4915)).toBeLessThan(1e-4);
});

test.each(['e+ e- -> b b~ W+ W-', 'b b~ -> t b~ e- nu~'])(
  'with complex masses, %s is the same in both gauges',
  (text) => {
    const point = pointFor(processIn(models[0], text), models[0], 500 * GeV, 1);
    const difference = (scheme) => {
      const [unitary, feynman] = models.map((model) =>
        new TreeAmplitude(processIn(model, text), model.withWidthScheme(scheme)).squared(point),
      );
      return deviation(unitary, feynman);
    };
    expect(difference('fixed')).toBeGreaterThan(1e-6);
    expect(difference('complex-mass')).toBeLessThan(1e-11);
  },
);
