import { TreeAmplitude } from '@qedjs/amplitudes';
import { phaseSpaceChannels } from '@qedjs/base';
import { GeV, Rotation } from '@qedjs/core';
import { qed, sm } from '@qedjs/processes';
import { afterEach, expect, test, vi } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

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
  const pairs = processIn(sm, 'e+ e- -> t t~');
  const models = [170, 171, 175].map((m) => sm.with({ 'mass.t': m * GeV, alphaInverse: m - 40 }));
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

test('the channels are the propagators of the diagrams', () => {
  const channels = phaseSpaceChannels(processIn(sm, 'e+ e- -> W+ W-'), sm);
  const lines = channels.map(({ propagators: [{ legs, mass, width }] }) => [
    // Either side of a line names it.
    legs.includes(1) ? legs : [1, 2, 3, 4].filter((leg) => !legs.includes(leg)),
    mass,
    width,
  ]);
  const z = [[1, 2], sm.parameters['mass.Z'], sm.parameters['width.Z']];
  expect(lines.sort()).toEqual([[[1, 2], 0, 0], z, [[1, 3], 0, 0]]);
});

test('a wrong model, path or number of momenta is named', () => {
  expect(() => process.amplitude(undefined)).toThrow('needs a model with Feynman rules');
  expect(() => new TreeAmplitude(process, qed, { path: 'wasm' })).toThrow("not 'wasm'");
  expect(() => process.amplitude(qed).squared([])).toThrow('needs 5 momenta');
});
