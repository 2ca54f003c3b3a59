import { openEvents } from '@qedjs/events/node';
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { expectWithinErrors, inRepository, json, useScratchFolder } from './support.js';

useScratchFolder();

async function example(name, ...flags) {
  const result = await json('run', inRepository(`examples/${name}`), '--precision=1e-2', ...flags);
  expect(result.files.length).toBeGreaterThan(1);
  for (const file of result.files) expect(fs.statSync(file).size).toBeGreaterThan(100);
  return result;
}

it('compton.toml gives the 0.1464 barn of the tables for photons of 2 MeV', async () => {
  expectWithinErrors(await example('compton.toml', '--events=500'), 0.1464e12, 0.00003e12);
});

it('muon-decay.json gives G²m⁵/192π³', async () => {
  expectWithinErrors(await example('muon-decay.json', '--events=500'), 3.00924e-19, 0.001e-19);
});

it('z-line-shape.toml peaks at the Z, near 12π Γ(ee)²/(M²Γ²)', async () => {
  const { points } = await example('z-line-shape.toml');
  const [peak] = points.toSorted((a, b) => b.value - a.value);
  expect(peak.at).toBe(91);
  expect(peak.value / 2085).toBeCloseTo(1, 1);
});

it('radiative-muon-pairs.toml writes events that pass its cuts', async () => {
  const { files } = await example('radiative-muon-pairs.toml', '--events=50');
  expect((await json('info', files[0])).events).toBe(50);
  for await (const { particles } of await openEvents(files[0])) {
    const final = particles.slice(2).map(({ momentum }) => momentum);
    for (const { px, py, pz } of final)
      expect(Math.abs(Math.asinh(pz / Math.hypot(px, py)))).toBeLessThan(2);
  }
});
