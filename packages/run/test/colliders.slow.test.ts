import { execute } from '@qedjs/run';
import { mergeShards } from '@qedjs/run/node';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import collider from './reference/collider.json';
import isr from './reference/isr.json';
import { cancel, expectSameBytes, useScratchFolder } from './support.js';
import { singleZ, writeSet } from './toy-set.js';

useScratchFolder();

const { QED_PDF_SAMPLES: samples, QED_PYTHIA: pythia } = process.env;
const FLAGS = {
  minPt: 'min-pt',
  maxAbsEta: 'max-abs-eta',
  minMass: 'min-mass',
  maxMass: 'max-mass',
  minDeltaR: 'min-delta-r',
};
const SCALES = { 'HT/2': 'ht/2', sqrtShat: 'sqrt-s-hat' };

function specOf({ process, orders, beams, widths, cuts, scale }) {
  const cutOf = ([key, values]) => [
    FLAGS[key],
    Object.entries(values).map(
      ([particles, value]) => `${particles}:${value}${/Pt|Mass/.test(key) ? 'GeV' : ''}`,
    ),
  ];
  return {
    process,
    model: 'sm',
    'max-order': orders.split(' '),
    set: Object.entries(widths).map(([name, value]) => `width.${name}=${value}GeV`),
    beam1: `${beams[0].energy}GeV`,
    beam2: `${beams[1].energy}GeV`,
    polarization1: beams[0].polarisation,
    polarization2: beams[1].polarisation,
    cuts: Object.fromEntries(Object.entries(cuts).map(cutOf)),
    ...(scale && {
      scale: SCALES[scale] ?? `${scale}GeV`,
      pdf: path.join(samples, 'NNPDF23_lo_as_0130_qed'),
    }),
  };
}

describe('the totals of MadGraph', () => {
  for (const one of collider.cases)
    test.skipIf(one.scale && !samples)(one.id, async () => {
      const { value, error, converged } = await execute(specOf(one));
      expect(converged).toBe(true);
      expect(Math.abs(value - one.value)).toBeLessThan(4 * Math.hypot(error, one.error));
      const { independent = one } = one;
      expect(Math.abs(value - independent.value)).toBeLessThan(
        4 * Math.hypot(error, independent.error),
      );
    });
});

test('a decay chain within 15 widths of its poles', async () => {
  const one = collider.cases.find(({ within15Widths }) => within15Widths);
  const [t, W] = [
    [173, one.widths.t],
    [80.41900244575616, one.widths.W],
  ];
  const cut = [
    [[3, 4, 5], t],
    [[4, 5], W],
    [[6, 7, 8], t],
    [[7, 8], W],
  ].map(([legs, [M, width]]) => `${M - 15 * width}GeV < mass(${legs}) < ${M + 15 * width}GeV`);
  const { value, error } = await execute({ ...specOf(one), cut });
  expect(Math.abs(value - one.within15Widths.independent.value)).toBeLessThan(4 * error);
});

const radiating = ({ process, sqrtS, minMass }) => ({
  ...{ process, model: 'sm', 'sqrt-s': `${sqrtS}GeV`, isr: true },
  ...(minMass && { cuts: { 'min-mass': `${minMass}GeV` } }),
});

test.each(isr.cases)('$process with radiation at $sqrtS GeV', async (one) => {
  const { value, error } = await execute(radiating(one));
  expect(Math.abs(value - one.picobarn)).toBeLessThan(4 * error);
});

async function expectUnitPulls(spec, exact) {
  const pulls = [];
  for (let seed = 1; seed <= 100; seed++) {
    const { value, error } = await execute({ ...spec, seed, precision: 0.02, threads: 1 });
    pulls.push((value - exact) / error);
  }
  const mean = pulls.reduce((a, b) => a + b) / pulls.length;
  expect(Math.abs(mean)).toBeLessThan(0.4);
  expect(Math.abs(Math.hypot(...pulls.map((pull) => pull - mean)) / 10 - 1)).toBeLessThan(0.25);
}

test('the errors with radiation are honest', () =>
  expectUnitPulls(radiating(isr.cases[2]), isr.cases[2].picobarn));

test.skipIf(!samples)('the errors of p p -> e+ e- j are honest', () => {
  const one = collider.cases.find(({ id }) => id === 'pp-eej-13TeV');
  return expectUnitPulls(specOf(one), one.independent.value);
});

const lhc = { model: 'sm', 'sqrt-s': '13TeV', precision: 0.01, events: 2000 };
const drellYan = {
  ...lhc,
  process: 'p p -> e+ e-',
  cuts: { 'min-pt': '25GeV', 'max-abs-eta': 2.5, 'min-mass': '66GeV', 'max-mass': '116GeV' },
};

test.each([
  [drellYan, 0.3],
  [{ ...lhc, process: 'p p -> t t~ j', cuts: { 'min-pt': 'j:30GeV' } }, 0.1],
])('the unweighting of $process is efficient', async (spec, minimum) => {
  expect((await execute(spec, { onEvents() {} })).efficiency).toBeGreaterThan(minimum);
});

const beam = 'gaussian:120GeV,0.3GeV';
const higgsFactory = {
  process: 'e+ e- -> Z H',
  model: 'sm',
  beam1: beam,
  beam2: beam,
  isr: true,
  polarization2: -0.8,
};

describe.skipIf(!pythia)('Pythia in QED_PYTHIA', () => {
  test.each([
    ['Drell–Yan', { ...drellYan, 'scale-variations': true }, []],
    ['Z H with radiation and a spread', higgsFactory, ['PartonLevel:ISR = off']],
    ['the same, with the radiation left to it', { ...higgsFactory, 'isr-photons': 'off' }, []],
  ])('showers %s', async (_, spec, settings) => {
    const { value } = await execute({
      ...spec,
      precision: 0.01,
      events: 500,
      out: 'events.lhe',
      force: true,
    });
    const script = fileURLToPath(new URL('../../events/test/files/pythia.py', import.meta.url));
    const output = execFileSync(
      path.join(pythia, 'bin/python'),
      [script, 'events.lhe', ...settings],
      {
        env: { ...process.env, PYTHIA8DATA: path.join(pythia, 'share/Pythia8/xmldoc') },
      },
    );
    const { kept, lost, pb } = JSON.parse(`${output}`.trim().split('\n').at(-1));
    expect([kept, lost]).toEqual([500, 0]);
    expect(pb / value).toBeCloseTo(1, 2);
  });
});

const varied = {
  ...singleZ,
  pdf: 'toy',
  events: 4100,
  'scale-variations': true,
  'pdf-variations': true,
};

test('threads, shards and a resumed run write the same bytes, and notice another set', async () => {
  writeSet('toy', [1, 1.1]);
  const { uncertainties, value } = await execute({ ...varied, out: 'one.lhe' });
  expect(uncertainties[1].upper / value).toBeCloseTo(1.21, 10);
  expect(fs.readFileSync('one.lhe', 'utf8')).toMatch(/<init>\n2212 2212 .* 0 0 700 700 /);
  await execute({ ...varied, threads: 2, out: 'two.lhe' });
  await cancel(
    { ...varied, out: 'resumed.lhe' },
    ({ stage, fraction }) => stage === 'generating' && fraction > 0,
  );
  await execute({ ...varied, out: 'resumed.lhe' });
  for (const part of [1, 2]) await execute({ ...varied, shard: `${part}/2`, out: `${part}.shard` });
  await mergeShards(['1.shard', '2.shard'], { out: 'merged.lhe' });
  for (const file of ['two.lhe', 'resumed.lhe', 'merged.lhe']) expectSameBytes('one.lhe', file);

  // Only a weight changes, which no sample of the integrand shows.
  writeSet('toy', [1, 1.2]);
  await execute({ ...varied, shard: '2/2', out: 'other.shard' });
  await expect(mergeShards(['1.shard', 'other.shard'], { out: 'mixed.lhe' })).rejects.toThrow(
    /parton densities/,
  );
});
