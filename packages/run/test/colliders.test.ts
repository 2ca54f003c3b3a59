import { FlavourSum, HadronBeam, proton, scaleVariations } from '@qedjs/beams';
import { loadPdf } from '@qedjs/beams/node';
import { collision, GeV } from '@qedjs/core';
import { EventGenerator } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { sm, zBoson } from '@qedjs/processes';
import { execute } from '@qedjs/run';
import { readRunSpec } from '@qedjs/run/node';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { useScratchFolder } from './support.js';
import { singleZ, writeSet } from './toy-set.js';

useScratchFolder();

test('the header of a file that the library wrote repeats its run', async () => {
  writeSet('toy', [1, 1.1]);
  const beam = new HadronBeam(proton, await loadPdf('toy', { member: 1 }));
  const point = collision(new FlavourSum([proton, proton], [zBoson]), sm, { sqrtS: 2000 * GeV });
  const options = {
    incoming: [beam, beam],
    scale: 50 * GeV,
    variations: scaleVariations,
    precision: 0.05,
    minPoints: 1,
  };
  const run = new EventGenerator(point, options).generate(20);
  await writeEvents('first.lhe', run.header, run.chunks);
  await execute({ ...(await readRunSpec('first.lhe')), out: 'again.lhe' });
  const [first, again] = ['first.lhe', 'again.lhe'].map(
    (file) => fs.readFileSync(file, 'utf8').split('<init>')[1],
  );
  expect(again).toBe(first);
});

test('defined sets serve processes, cuts and observables, and processes add', async () => {
  const spec = {
    ...{ model: 'sm', 'sqrt-s': '50GeV', precision: 0.01, define: { q: ['u', 'c'] }, events: 500 },
    process: ['e+ e- -> q q~', 'e+ e- -> l+ l-'],
    cuts: { 'min-pt': ['q:20GeV', 'l:10GeV'] },
    histograms: [{ x: { observable: 'pt(q)', bins: 5, min: '0GeV', max: '25GeV' } }],
  };
  const { process, subprocesses, value, histograms } = await execute(spec);
  expect(process).toBe('e+ e- -> q q~; e+ e- -> l+ l-');
  expect(subprocesses.map((one) => one.process.slice(9))).toEqual([
    'u u~',
    'c c~',
    'e+ e-',
    'mu+ mu-',
  ]);
  expect(subprocesses.reduce((sum, one) => sum + one.value, 0) / value).toBeCloseTo(1, 12);
  expect(histograms[0].values.map((sum) => sum > 0)).toEqual([false, false, false, false, true]);
});

test("a plugin's scale is used, and with it α_s runs from the model's value", async () => {
  const spec = { process: 'g g -> t t~', model: 'sm', 'sqrt-s': '1TeV', precision: 0.01 };
  const plain = await execute(spec);
  const modules = { mine: { tenTimesZ: () => 911.876 * GeV } };
  const running = await execute({ ...spec, plugin: 'mine', scale: 'tenTimesZ' }, { modules });
  const [b0, b1, log] = [23 / (12 * Math.PI), 29 / (12 * Math.PI ** 2), Math.log(100)];
  const oneLoop = 1 + 0.118 * b0 * log;
  expect(running.value / plain.value).toBeCloseTo(
    (oneLoop + ((0.118 * b1) / b0) * Math.log(oneLoop)) ** -2,
    2.5,
  );
});

const leptons = { process: 'e+ e- -> mu+ mu-', model: 'sm', 'sqrt-s': '100GeV' };
test.each([
  [{ ...singleZ, model: undefined }, /add --model sm/],
  [{ ...singleZ, pdf: 'NoSuchSet' }, /no set of parton densities NoSuchSet/],
  [{ ...singleZ, scale: '0.5GeV' }, /outside the grid/],
  [{ ...singleZ, scale: 'ht/3' }, /no scale "ht\/3"/],
  [{ ...singleZ, scale: '91' }, /unit/],
  [{ ...singleZ, isr: true }, /Only a beam of charged leptons radiates/],
  [{ ...singleZ, polarization1: 0.5 }, /hadron beam cannot be polarised/],
  [{ ...singleZ, 'scale-variations': true }, /weights of events/],
  [{ ...singleZ, process: 'p p -> Z; p p -> Z' }, /counted twice/],
  [{ ...singleZ, process: 'p p -> Z; e+ e- -> Z H' }, /same incoming particles/],
  [{ ...singleZ, process: 'p p -> e+ mu-' }, /has no subprocess/],
  [{ ...singleZ, process: 'p p -> j j' }, /diverges .* --min-pt/],
  [{ ...singleZ, define: 'u=d,s' }, /is a particle already/],
  [{ ...leptons, isr: true }, /diverges where the beams leave/],
  [{ ...leptons, pdf: 'built-in' }, /No incoming particle .* is a hadron/],
  [{ ...leptons, polarization1: 80 }, /between -1 and 1/],
  [{ ...leptons, polarization1: 0.8, spins: 'L R' }, /fixes its spin/],
  [{ ...leptons, photons1: 'e-:1GeV' }, /is no photon/],
])('%j is refused', (spec, message) => expect(execute(spec)).rejects.toThrow(message));
