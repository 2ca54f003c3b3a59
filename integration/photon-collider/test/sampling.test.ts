import { assertConforms } from '@qedjs/base/testing';
import { estimateCrossSection, photon, pointFromAmplitude, quadrature } from '@qedjs/core';
import { EventGenerator } from '@qedjs/events';
import { backscattered, rapidity } from '@qedjs/photon-collider';
import { expect, test } from 'vitest';

const incoming = [backscattered, backscattered];
const collision = (spec) =>
  pointFromAmplitude({ incoming: [photon, photon], outgoing: [0, 0], sqrtS: 2, ...spec });

test('the beam and the map obey the laws', () => {
  assertConforms(backscattered);
  assertConforms(rapidity, { samples: 4 });
});

test('the beams follow a resonance that no plain draw would hit', () => {
  const [mass, width] = [1, 1e-9];
  const point = collision({
    resonances: [{ particles: [1, 2], mass, width }],
    // The numerator is 1 on the peak, and keeps soft collisions from diverging.
    squaredAmplitude: (_, [a, b]) =>
      (2 * a.dot(b)) ** 2 / ((2 * a.dot(b) - mass ** 2) ** 2 + (mass * width) ** 2),
  });
  // σ̂ = |M|²/(16πŝ) integrates to 1/(16M³Γ) over ŝ = 4y₁y₂.
  const { edge } = backscattered;
  const luminosity = quadrature(
    (y) => (backscattered.spectrum(y) * backscattered.spectrum(1 / (4 * y))) / (4 * y),
    [1 / (4 * edge), edge],
  ).value;
  const { value, error, converged } = estimateCrossSection(point, { incoming, precision: 5e-3 });
  expect(converged).toBe(true);
  expect(Math.abs(value - luminosity / (16 * width))).toBeLessThan(4 * error);
});

test('the map is adapted, and finds a peak that the process does not declare', () => {
  // A ring at η = 6, which is 5 mrad from the beam, in units that make the total 1.
  const point = collision({
    incoming: [0.5, 0.5],
    squaredAmplitude([p]) {
      const eta = Math.asinh(p.pz / Math.hypot(p.px, p.py));
      const ring = Math.exp(-(((eta - 6) / 0.02) ** 2) / 2) / (0.02 * Math.sqrt(2 * Math.PI));
      return 16 * Math.PI * 4 * Math.sqrt(3) * ring * Math.cosh(eta) ** 2;
    },
  });
  const generator = new EventGenerator(point, {
    maps: [rapidity],
    precision: 5e-3,
    minPoints: 2e4,
  });
  expect(Math.abs(generator.total.value - 1)).toBeLessThan(4 * generator.total.error);
  const run = generator.generate(2000);
  expect([...run]).toHaveLength(2000);
  // Without a grid, the map would have an efficiency of 0.3%.
  expect(run.statistics.events / run.statistics.trials).toBeGreaterThan(0.2);
});
