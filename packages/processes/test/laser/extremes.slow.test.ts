import { laserProbability } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { cos2, emission, expectRelative, integral, pair, processes, wave } from './lasers.js';

test.each([
  ['emission', 12, 10, 'circular', 0.1],
  ['emission', 6, 10, 'linear', 1e3],
  ['emission', 0.01, 30, 'linear', 1e-6],
  ['pair', 0.5, 10, 'circular', 0.1],
  ['pair', 6, 4, 'linear', 1e4],
])(
  'exact %s at Δ = %d, a0 = %d, %s, η = %d keeps its tolerance',
  (name, length, a0, polarization, eta) => {
    const at = (tolerance) =>
      laserProbability(processes[name], cos2(length, a0, polarization, { tolerance }), eta);
    expectRelative(at(1e-4), at(1e-5), 1e-4);
  },
);

test('a strong pulse approaches the locally monochromatic result as 1/Δ, or faster', () => {
  for (const process of [emission, pair]) {
    const gap = (length) => {
      const at = (method) =>
        laserProbability(process, cos2(length, 10, 'circular', { method }), 0.2);
      return Math.abs(at('exact') / at('lma') - 1);
    };
    expect(gap(30)).toBeLessThan(0.6 * gap(15));
  }
});

test('the local pair rate keeps its tolerance while harmonics close', () => {
  const rate = (a0) =>
    a0 < 1e-3 ? 0 : laserProbability(pair, wave(a0, 'linear', { tolerance: 1e-6 }), 0.5);
  const phaseAt = (a) => (20 / Math.PI) * Math.acos(Math.sqrt(a / 1.1));
  // Harmonic n closes at 4(1 + a²/2) = n, and its rate ends there as a square root.
  const edges = [1.1, 1, Math.SQRT1_2, 0].map(phaseAt);
  const between = (from, to) =>
    integral(
      (v) => 2 * v * rate(1.1 * Math.cos((Math.PI * (from + v * v)) / 20) ** 2),
      [0, Math.sqrt(to - from)],
      1e-5,
    );
  const expected =
    2 * (between(edges[0], edges[1]) + between(edges[1], edges[2]) + between(edges[2], edges[3]));
  expectRelative(
    laserProbability(pair, cos2(10, 1.1, 'linear', { method: 'lma' }), 0.5),
    expected,
    1e-4,
  );
});
