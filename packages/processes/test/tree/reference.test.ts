import { readFileSync } from 'node:fs';
import { TreeAmplitude } from '@qedjs/amplitudes';
import { averagingNorm } from '@qedjs/base';
import { GeV, SFourMomentum } from '@qedjs/core';
import { qed, sm } from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, processIn } from './points.js';

const { cases, models: reference } = JSON.parse(
  readFileSync(new URL('matrix-elements.json', import.meta.url), 'utf8'),
);
const models = {
  qed: qed.with({
    alphaInverse: reference.qed.alphaInverse,
    'mass.e': reference.qed.masses.e * GeV,
    'mass.mu': reference.qed.masses.mu * GeV,
  }),
  sm: sm.with({ 'width.W': 0, 'width.H': 0, 'width.t': 0 }),
};
const tolerances = { qed: 1e-11, sm: 1e-10 };

function valueOf({ process: text, incoming, outgoing }, model, path) {
  const process = processIn(model, text);
  const amplitude = new TreeAmplitude(process, model, { path });
  expect(amplitude.kernel.path).toBe(path);
  const momenta = [...incoming, ...outgoing].map((p) => new SFourMomentum(...p).mul(GeV));
  const unit = GeV ** (8 - 2 * momenta.length);
  return (amplitude.squared(momenta) * averagingNorm(process, model)) / unit;
}

describe.each(['simd', 'numbers'])("MadGraph's values, on %s", (path) => {
  test.each(cases)('$model: $process, point %#', (point) => {
    const value = valueOf(point, models[point.model], path);
    expect(deviation(value, point.value)).toBeLessThan(tolerances[point.model]);
  });

  test.each(cases.filter((point) => point.valueQcdOnly))('$process by gluons alone', (point) => {
    const value = valueOf(point, models.sm.restrictedTo({ maxOrders: { QED: 0 } }), path);
    expect(deviation(value, point.valueQcdOnly)).toBeLessThan(1e-10);
  });
});

test('the Standard Model derives the parameters of the reference', () => {
  expect(deviation(sm.parameters['mass.W'], reference.sm.masses.W * GeV)).toBeLessThan(1e-14);
  expect(deviation(sm.parameters.sin2ThetaW, reference.sm.sin2ThetaW)).toBeLessThan(1e-14);
  expect(deviation(sm.parameters.vev, reference.sm.vev * GeV)).toBeLessThan(1e-14);
});
