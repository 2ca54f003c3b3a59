import { TreeAmplitude } from '@qedjs/amplitudes';
import { withParameters } from '@qedjs/base';
import { GeV, Rotation } from '@qedjs/core';
import { afterEach, expect, test, vi } from 'vitest';
import { deviation, pointFor } from '../points.js';
import { processIn, qed } from '../strangers.js';

const process = processIn(qed, 'e- gamma -> e- gamma gamma');

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('a point has the same bits in a batch of any size and company', () => {
  const amplitude = process.amplitude(qed);
  const points = Array.from({ length: 300 }, (_, seed) => {
    const point = pointFor(process, qed, 4, seed);
    return seed < 20 && seed % 3 > 0 ? point.map((p) => new Rotation('x', 1).apply(p)) : point;
  });
  const packed = Float64Array.from(points.flat().flatMap((p) => p.toArray()));
  const alone = points.map((point) => amplitude.squared(point));
  for (const count of [0, 1, 2, 3, 37, 148, 149, 300]) {
    const results = new Float64Array(301).fill(-1);
    amplitude.kernel.evaluate(packed, results, count);
    expect([...results.subarray(0, count + 1)]).toEqual([...alone.slice(0, count), -1]);
  }
  expect(() => amplitude.kernel.evaluate(packed, new Float64Array(400), 301)).toThrow(
    'Cannot compute 301 points',
  );
});

test('a scan over parameters compiles once, and its models stay apart', () => {
  const pairs = processIn(qed, 'e+ e- -> tau+ tau-');
  const models = [170, 171, 175].map((m) => withParameters(qed, { tauMass: m * GeV, e: m / 500 }));
  const at = (model, path?) =>
    new TreeAmplitude(pairs, model, { path }).squared(pointFor(pairs, model, 400 * GeV, 1));
  at(models[0]);
  const compile = vi.spyOn(WebAssembly, 'Module');
  for (const model of [...models, ...models])
    expect(deviation(at(model), at(model, 'numbers'))).toBeLessThan(1e-13);
  expect(compile).not.toHaveBeenCalled();
});

test('without WebAssembly the rules run on numbers, and the kernel says so', () => {
  const pairs = processIn(qed, 'gamma gamma -> tau+ tau-');
  const point = pointFor(pairs, qed, 5 * GeV, 1);
  const crossed = processIn(qed, 'tau+ tau- -> gamma gamma').amplitude(qed);
  const expected = crossed.squared([...point.slice(2), ...point.slice(0, 2)]);
  vi.stubGlobal('WebAssembly', undefined);
  const amplitude = pairs.amplitude(qed);
  expect(deviation(amplitude.squared(point), expected)).toBeLessThan(1e-13);
  expect([amplitude.kernel.path, amplitude.kernel.reason]).toEqual([
    'numbers',
    'WebAssembly is not available',
  ]);
});

test('a wrong model, path or number of momenta is named', () => {
  expect(() => process.amplitude(undefined)).toThrow('need a model with Feynman rules');
  expect(() => new TreeAmplitude(process, qed, { path: 'wasm' })).toThrow("not 'wasm'");
  expect(() => process.amplitude(qed).squared([])).toThrow('needs 5 momenta');
});
