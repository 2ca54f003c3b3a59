import { incoming } from '@qedjs/base';
import { photon, pointFromAmplitude } from '@qedjs/core';
import { GaussianBeam } from '@qedjs/events';
import { ChunkGenerator } from '@qedjs/events/internal';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const stored = JSON.parse(
  readFileSync(new URL('../fixtures/gaussian-beam-states-v1.json', import.meta.url), 'utf8'),
);

function generatorWith(resonances = []) {
  const point = pointFromAmplitude({
    incoming: [photon, photon],
    outgoing: [0, 0],
    sqrtS: 2,
    resonances,
    squaredAmplitude: (_, [a, b]) => a.dot(b) ** 2,
  });
  const beam = new GaussianBeam(incoming, photon, {
    energy: 1,
    energySpread: 0.1,
    divergence: 0.01,
  });
  return new ChunkGenerator(point, { incoming: [beam, undefined] });
}

test('a state that has no grids for its beam goes on as it began', () => {
  const generator = generatorWith();
  const { integrator } = generator;
  expect(integrator.start().mixture.grids.length).toBeGreaterThan(stored.done.mixture.grids.length);
  const { value, error, converged } = integrator.result(
    integrator.run(integrator.advance(stored.adapting, [stored.chunk])),
  );
  // σ̂ = ŝ/(64π), and the mean of ŝ is 4 less the effect of the divergence.
  expect(converged).toBe(true);
  expect(Math.abs(value - (1 - 5e-5) / (16 * Math.PI))).toBeLessThan(4 * error);
  const { momenta } = generator.generateChunk(stored.done, 0, 3);
  expect([...momenta]).toEqual(stored.momenta.map((component) => expect.closeTo(component, 12)));
});

test('such a state is refused if it may have missed a resonance', () => {
  const { integrator } = generatorWith([{ particles: [1, 2], mass: 2, width: 1e-4 }]);
  expect(() => integrator.runChunk(stored.adapting, 0)).toThrow(/without following a resonance/);
});
