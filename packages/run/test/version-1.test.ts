// The fixtures were written by the first release, in version 1 of qedjs-chunks.
import { ALPHA, GeV, pb } from '@qedjs/core';
import { openEvents } from '@qedjs/events/node';
import { execute } from '@qedjs/run';
import { mergeShards } from '@qedjs/run/node';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import {
  compton,
  countingExecutor,
  expectWithinErrors,
  KLEIN_NISHINA,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const fixture = (name) => fileURLToPath(new URL(`fixtures/version-1/${name}`, import.meta.url));

function leaveCheckpoint(folder, name) {
  fs.mkdirSync(`${folder}/0123456789abcdef`, { recursive: true });
  fs.copyFileSync(fixture(name), `${folder}/0123456789abcdef/killed.chunks`);
}

const beam = 'gaussian:5GeV,5MeV';
const muonPairs = { process: 'e+ e- -> mu+ mu-', beam1: beam, beam2: beam, precision: 0.01 };
const MUON_PAIRS = (4 * Math.PI * ALPHA ** 2) / (3 * (10 * GeV) ** 2) / pb;

it('shards of events merge, with their colours', async () => {
  const result = await mergeShards(fixture('top.shard'), { out: 'top.lhe' });
  expect(result).toMatchObject({ unit: 'GeV', value: expect.closeTo(1.4915, 2), events: 3 });
  const colours = [];
  for await (const { particles } of await openEvents('top.lhe'))
    colours.push(particles.map(({ colour }) => colour));
  expect(colours).toEqual(Array(3).fill([501, 501, 0]));
});

it('shards of a total merge to what that release gave', async () => {
  const result = await mergeShards(fixture('gaussian-total'));
  expect(result).toMatchObject({
    value: expect.closeTo(868.755036838, 6),
    points: 12240,
    converged: true,
  });
});

it('a checkpoint of a total resumes', async () => {
  leaveCheckpoint('saved', 'compton-total.chunks');
  const executor = countingExecutor();
  const result = await execute({ ...compton, precision: 1e-4, checkpoint: 'saved' }, { executor });
  expectWithinErrors(result, KLEIN_NISHINA);
  expect(executor.computed).toBeLessThanOrEqual(2);
  expect(fs.readdirSync('.')).toEqual([]);
});

it.each([
  ['compton-events.chunks', { ...compton, cuts: { 'max-abs-cos-theta': 0.9 } }],
  ['gaussian-events.chunks', muonPairs],
])(
  'a checkpoint of events resumes, and computes only the missing chunk: %s',
  async (name, spec) => {
    leaveCheckpoint('a.lhe.checkpoint', name);
    const executor = countingExecutor();
    const result = await execute({ ...spec, events: 2003, out: 'a.lhe' }, { executor });
    expect([executor.computed, result.events, fs.readdirSync('.')]).toEqual([1, 2003, ['a.lhe']]);
    if (spec === muonPairs) expectWithinErrors(result, MUON_PAIRS);
  },
);

it('a checkpoint of other settings is left alone', async () => {
  leaveCheckpoint('saved', 'compton-total.chunks');
  await execute({ ...compton, checkpoint: 'saved' });
  expect(fs.readdirSync('saved')).toEqual(['0123456789abcdef']);
});
