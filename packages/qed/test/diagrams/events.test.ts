import { GeV, pb } from '@qedjs/core';
import { openEvents } from '@qedjs/events/node';
import { expect, test } from 'vitest';
import {
  expectWithinErrors,
  fixture,
  jsonOf,
  qedProcess,
  useScratchFolder,
} from '../command/support.js';

useScratchFolder();

async function generate(process, sqrtS) {
  const flags = [
    `--plugin=${fixture('plugins/resonance.ts')}`,
    '--events=4000',
    '--out=e.lhe',
    '--json',
  ];
  const result = jsonOf(qedProcess(['generate', process, `--sqrt-s=${sqrtS}GeV`, ...flags]));
  const events = [];
  for await (const { particles } of await openEvents('e.lhe')) events.push(particles);
  return { ...result, events };
}

/** Γ(f₂ → K⁺K⁻) in GeV. */
const widthAt = (W) => ((2 / 15) * (W ** 2 / 4 - 0.25) ** 2.5) / (8 * Math.PI * W ** 2);

test('a hand-built diagram has the Breit–Wigner total and the angles of its spin', async () => {
  const { events, ...total } = await generate('formation', 1.5);
  const peak = ((20 * Math.PI) / (0.3125 * GeV ** 2)) * (widthAt(1.5) / 0.1) ** 2;
  expectWithinErrors(total, peak / pb);
  const squares = events.map(
    ([, , { momentum: p }]) => p.pz ** 2 / (p.px ** 2 + p.py ** 2 + p.pz ** 2),
  );
  expectWithinErrors(
    { value: squares.reduce((a, b) => a + b) / 4000, error: 0.41 / Math.sqrt(4000) },
    11 / 21,
  );
});

test('the events of a decay off shell carry that mass', async () => {
  const { events, value } = await generate('decay', 2);
  expect(value / widthAt(2)).toBeCloseTo(1, 3);
  const [parent, ...products] = events[0];
  expect([parent, ...products].map(({ pdgId }) => pdgId)).toEqual([335, 321, -321]);
  for (const energy of [parent.mass, products[0].momentum.E + products[1].momentum.E])
    expect(energy / GeV).toBeCloseTo(2, 10);
});
