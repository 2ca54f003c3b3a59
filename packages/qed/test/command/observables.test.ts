import { Histogram } from '@qedjs/events';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import {
  expectWithinErrors,
  json,
  jsonOf,
  qedProcess,
  readJson,
  refusal,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const pairs = ['xsec', 'e+ e- -> mu+ mu-', '--sqrt-s=100GeV', '--precision=3e-3'];
/** σ between two values of cos θ, in pb: (πα²/2s) ∫(1 + cos²θ). */
const between = (a, b) =>
  ((Math.PI * 3.893794e8) / (2e4 * 137.036 ** 2)) * (b - a + (b ** 3 - a ** 3) / 3);

test.each([
  ['cosTheta(mu+) > 0.5', 0.5, 1],
  ['0.5 ≥ cos_theta(3)', -1, 0.5],
  ['-10GeV < pz(μ⁺) <= 25 GeV', -0.2, 0.5],
  ['90deg > theta(mu+[1]) > 60deg', 0, 0.5],
  ['t(1, mu+) > -2500GeV^2', 0.5, 1],
  ['pt > 40GeV', -0.6, 0.6],
])('--cut "%s"', async (text, a, b) => {
  expectWithinErrors(await json(...pairs, `--cut=${text}`), between(a, b));
});

test.each([
  ['pt(mu+) = 3GeV', /Write a cut as/],
  ['pt(mu+)', /Write a cut as/],
  ['1GeV < pt(mu+) > 3GeV', /Write a cut as/],
  ['pt(mu+) > 3', /needs a unit/],
  ['mT(3,4) > 3GeV', /no observable "mT".*define it in a plugin/],
  ['pt(gamma) > 3GeV', /"gamma", which does not come out/],
  ['pt(1) > 3GeV', /Leg 1 .* is incoming/],
  ['deltaR(mu+) > 1', /too few particles/],
])('--cut "%s" is refused', async (text, message) => {
  expect(await refusal(...pairs, `--cut=${text}`)).toMatch(message);
});

test("a plugin's observable serves the cuts and histograms of a card, on threads", () => {
  fs.writeFileSync(
    'beta.mjs',
    `import { defineObservable } from 'qedjs';
     defineObservable({ name: 'betaZ', value: ([p]) => p.pz / p.E });
     export const late = async ([p]) => p.pz > 0;`,
  );
  const card = {
    ...{
      process: pairs[1],
      'sqrt-s': '100GeV',
      plugin: 'beta.mjs',
      events: 20_000,
      cut: 'betaZ(mu+) > 0',
    },
    histograms: [{ x: { observable: 'betaZ(mu+)', bins: 4, min: '-1', max: '1' }, out: 'h.json' }],
  };
  fs.writeFileSync('card.json', JSON.stringify(card));
  expectWithinErrors(
    jsonOf(qedProcess(['run', 'card.json', '--threads=2', '--json'])),
    between(0, 1),
  );
  const { values } = Histogram.fromJSON(readJson('h.json'));
  expect(values.slice(0, 2)).toEqual([0, 0]);
  expect(values[3] / between(0.5, 1)).toBeCloseTo(1, 1);

  const { status, stderr } = qedProcess([...pairs, '--plugin=beta.mjs', '--cut=late']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/cut late .* returned a promise/)]);
});
