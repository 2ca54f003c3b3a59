import { InvalidInputError } from '@qedjs/base';
import { openEvents } from '@qedjs/events/node';
import { execute } from '@qedjs/run';
import { readShards } from '@qedjs/run/node/internal';
import fc from 'fast-check';
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  compton,
  expectSameBytes,
  fixture,
  json,
  qed,
  refusal,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const run = ['generate', ...compton, '--precision=0.02', '--events=9000'];
const small = ['generate', ...compton, '--precision=0.02', '--events=3'];

describe('events', () => {
  it('are the same bytes on one thread, on two and from three shards', async () => {
    const one = await json(...run, '--threads=1', '--out=one.lhe');
    await json(...run, '--threads=2', '--out=two.lhe');
    for (const i of [3, 1, 2]) await json(...run, `--shard=${i}/3`, '--out=merged.lhe');
    expect(await json('merge', 'merged.lhe')).toEqual({ ...one, files: ['merged.lhe'] });
    expectSameBytes('one.lhe', 'two.lhe');
    expectSameBytes('one.lhe', 'merged.lhe');
    expect(one).toMatchObject({ events: 9000, unit: 'pb', efficiency: expect.any(Number) });
    expect(fs.readdirSync('.').filter((name) => !/\.(lhe|shard)$/.test(name))).toEqual([]);
  });

  it('replace a file only with --force, and differ with the seed', async () => {
    await json(...small, '--out=a.lhe');
    const first = fs.readFileSync('a.lhe', 'utf8');
    expect(await refusal(...small, '--out=a.lhe', '--seed=2')).toMatch(/exists already.*--force/);
    expect(fs.readFileSync('a.lhe', 'utf8')).toBe(first);
    await json(...small, '--out=a.lhe', '--seed=2', '--force');
    expect(fs.readFileSync('a.lhe', 'utf8').split('<event>')[1]).not.toBe(
      first.split('<event>')[1],
    );
  });

  it('of a decay carry its width, and colour flows survive a shard', async () => {
    const decay = ['generate', 't -> b W+', '--model=sm', '--events=10'];
    expect(await json(...decay, '--out=whole.lhe')).toMatchObject({
      unit: 'GeV',
      value: expect.closeTo(1.4915, 2),
    });
    await json(...decay, '--shard=1/1', '--out=top.shard');
    await json('merge', 'top.shard', '--out=top.lhe');
    expectSameBytes('whole.lhe', 'top.lhe');
    for await (const { particles } of await openEvents('top.lhe'))
      expect(particles.map(({ pdgId, colour }) => [pdgId, colour])).toEqual([
        [6, 501],
        [5, 501],
        [24, 0],
      ]);
  });
});

it('a total is the same number from shards', async () => {
  const total = ['xsec', ...compton, '--precision=4e-5'];
  for (const i of [1, 2]) await json(...total, `--shard=${i}/2`);
  expect(readShards(fs.readdirSync('.')).places.length).toBeGreaterThan(1);
  expect(await json('merge', ...fs.readdirSync('.'))).toEqual(await json(...total));
});

describe('merging', () => {
  it('refuses shards that are missing, repeated, foreign or no shards', async () => {
    await json(...small, '--shard=1/2', '--out=1.shard');
    await json(...small, '--shard=2/2', '--out=seed.shard', '--seed=5');
    await json(...small, '--shard=2/3', '--out=thirds.shard');
    const merge = (...files) => refusal('merge', ...files, '--out=all.lhe');
    expect(await merge('1.shard')).toMatch(/Of 2 shards, this is missing: 2\./);
    expect(await merge('1.shard', './1.shard')).toMatch(/Shard 1 is repeated/);
    expect(await merge('1.shard', 'seed.shard')).toMatch(/another run.*its seed is 5, not 1/);
    expect(await merge('1.shard', 'thirds.shard')).toMatch(/one of 3 shards, not of 2/);
    expect(await merge(fixture('card-1.toml'))).toMatch(/not a shard/);
    expect(await merge('absent')).toMatch(/absent: there is no such file/);
    fs.writeFileSync('later.shard', 'qedjs-chunks 3\n');
    expect(await merge('later.shard')).toMatch(/version 3/);
    expect(fs.existsSync('all.lhe')).toBe(false);
  });

  it.each(['0/2', '3/2', '1/100001', 'half'])('has no shard %s', async (shard) => {
    expect(await refusal(...small, `--shard=${shard}`, '--out=a.lhe')).toMatch(/I from 1 to N/);
  });

  it('opens a shard of format 1', async () => {
    await json('merge', fixture('shard-1.shard'), '--out=old.lhe');
    const energies = [];
    for await (const { particles } of await openEvents('old.lhe'))
      energies.push(particles[3].momentum.E);
    expect(energies).toEqual(Array(3).fill(expect.closeTo(4 / 3, 10)));
  });

  it('notices any changed byte and any cut', () => {
    const bytes = fs.readFileSync(fixture('shard-1.shard'));
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, flips) => {
        fs.writeFileSync(
          'damaged',
          flips % 4
            ? bytes.map((byte, i) => (i === at ? byte ^ flips : byte))
            : bytes.subarray(0, at),
        );
        expect(() => readShards(['damaged'])).toThrow(InvalidInputError);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

it('resumes from a checkpoint in any state of damage', async () => {
  await json(...run, '--out=whole.lhe');
  // A shard is in the format of a checkpoint's files, so it stands in for a run that was killed.
  await json(...run, '--shard=1/1', '--out=all.shard');
  const stop = new AbortController();
  const spec = { ...readShards(['all.shard']).run.description, out: 'resumed.lhe' };
  await expect(
    execute(spec, { signal: stop.signal, onProgress: () => stop.abort() }),
  ).rejects.toThrow(/abort/);
  const folder = `resumed.lhe.checkpoint/${fs.readdirSync('resumed.lhe.checkpoint')[0]}`;
  fs.rmSync(folder, { recursive: true });
  const bytes = fs.readFileSync('all.shard');
  const flipped = bytes.map((byte, i) => (i === bytes.length >> 1 ? ~byte : byte));
  for (const [left, resumes] of [
    [bytes.subarray(0, -1000), true],
    [flipped, true],
    [bytes.subarray(0, 5), false],
    [Buffer.alloc(99), false],
  ]) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(`${folder}/killed.chunks`, left);
    const { status, stderr } = await qed(...run, '--out=resumed.lhe', '--force');
    expect([status, stderr.includes('resuming')]).toEqual([0, resumes]);
    expectSameBytes('whole.lhe', 'resumed.lhe');
    expect(fs.existsSync('resumed.lhe.checkpoint')).toBe(false);
  }
});
