import { InvalidInputError } from '@qedjs/base';
import { eventsOf } from '@qedjs/events';
import { Compton, qed } from '@qedjs/processes';
import { execute, performTask, SettingError } from '@qedjs/run';
import { mergeShards, readRunSpec } from '@qedjs/run/node';
import fs from 'node:fs';
import v8 from 'node:v8';
import { describe, expect, it } from 'vitest';
import {
  cancel,
  compton,
  countingExecutor,
  expectSameBytes,
  expectWithinErrors,
  KLEIN_NISHINA,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const angle = { x: { observable: 'cosTheta(gamma)', bins: 4, min: -1, max: 1 } };
const withEvents = { ...compton, events: 7000, histograms: [angle] };

it('gives the Klein–Nishina total', async () => {
  const result = await execute(compton);
  expect(result).toMatchObject({
    process: compton.process,
    model: 'qed',
    unit: 'pb',
    converged: true,
  });
  expectWithinErrors(result, KLEIN_NISHINA);
});

it('returns histograms and hands over the events, and needs no file for either', async () => {
  const backward = [];
  const onEvents = (chunk, header) => {
    for (const { particles } of eventsOf(header, chunk))
      backward.push(particles[3].momentum.pz < 0);
  };
  const { value, histograms, files } = await execute(withEvents, { onEvents });
  const [, a, b, c, d] = histograms[0].toJSON().sumOfWeights; // The underflow comes first.
  expect(backward).toHaveLength(7000);
  expect((a + b + c + d) / value).toBeCloseTo(1, 2);
  expect((a + b) / value).toBeCloseTo(backward.filter(Boolean).length / 7000, 2);
  expect([files, fs.readdirSync('.')]).toEqual([[], []]);
});

it('reports its stages in order, with the total so far', async () => {
  const heard = [];
  const { value } = await execute(withEvents, { onProgress: (progress) => heard.push(progress) });
  expect([...new Set(heard.map(({ stage }) => stage))]).toEqual(['integrating', 'generating']);
  expect(heard.at(-1)).toMatchObject({ fraction: 1, total: { value } });
});

it('returns a total that misses its precision, with a warning', async () => {
  const warnings = [];
  const spec = { ...compton, precision: 1e-9, 'max-points': 5000 };
  expect((await execute(spec, { onWarning: (text) => warnings.push(text) })).converged).toBe(false);
  expect(warnings).toEqual([expect.stringMatching(/precision was missed/)]);
  expect(process.exitCode).toBeUndefined();
});

it('scans, with 0 below threshold', async () => {
  const scan = { values: ['0.5 me', '3 me'], out: 'scan.json' };
  const { points, files } = await execute({ ...compton, scan });
  expect([points[0].value, files]).toEqual([0, ['scan.json']]);
  expectWithinErrors(points[1], KLEIN_NISHINA);
  expect(JSON.parse(fs.readFileSync('scan.json', 'utf8')).points).toEqual(points);
});

it('repeats the run of an event file, and merges shards to the same bytes', async () => {
  const whole = await execute({ ...compton, events: 4100, out: 'whole.lhe' });
  const spec = { ...(await readRunSpec('whole.lhe')), out: 'merged.lhe' };
  for (const shard of ['1/2', '2/2']) await execute({ ...spec, shard });
  expect(await mergeShards('merged.lhe')).toEqual({ ...whole, files: ['merged.lhe'] });
  expectSameBytes('whole.lhe', 'merged.lhe');
});

it("takes an executor of one's own, whose requests travel as bytes", async () => {
  const overTheWire = (value) => v8.deserialize(v8.serialize(value));
  const executor = {
    async *results(batch) {
      for (let i = 0; i < batch.count; i++)
        yield overTheWire(await performTask(overTheWire(batch.request(i))));
    },
  };
  const here = await execute({ ...withEvents, out: 'here.lhe.gz' });
  const there = await execute({ ...withEvents, out: 'there.lhe.gz' }, { executor });
  expect(JSON.stringify(there.histograms)).toBe(JSON.stringify(here.histograms));
  expectSameBytes('here.lhe.gz', 'there.lhe.gz');
});

describe('a cancelled run', () => {
  it('leaves no event file, and resumes with the chunks that it had', async () => {
    const spec = { ...compton, events: 9000, out: 'resumed.lhe' };
    await execute({ ...spec, out: 'whole.lhe' });
    await cancel(spec, ({ stage, fraction }) => stage === 'generating' && fraction > 0.5);
    expect(fs.readdirSync('.')).toEqual(['resumed.lhe.checkpoint', 'whole.lhe']);
    const [executor, folders] = [countingExecutor(), []];
    await execute(spec, { executor, onResume: (folder) => folders.push(folder) });
    expect([executor.computed, folders.length]).toEqual([2, 1]);
    expectSameBytes('whole.lhe', 'resumed.lhe');
    expect(fs.readdirSync('.')).toEqual(['resumed.lhe', 'whole.lhe']);
  });

  it('resumes a scan from its checkpoint', async () => {
    const spec = { ...compton, checkpoint: 'saved', scan: { from: '2 me', to: '4 me', points: 5 } };
    const [first, second] = [countingExecutor(), countingExecutor()];
    const whole = await execute(spec, { executor: first });
    await cancel(spec, ({ fraction }) => fraction > 0.7);
    expect(await execute(spec, { executor: second })).toEqual(whole);
    expect(second.computed).toBeLessThan(0.6 * first.computed);
    expect(fs.readdirSync('.')).toEqual([]);
  });

  it('does not start if its signal is aborted already', async () => {
    const signal = AbortSignal.abort(new Error('Too late.'));
    await expect(execute({ ...compton, events: 1, out: 'a.lhe' }, { signal })).rejects.toThrow(
      'Too late.',
    );
    expect(fs.readdirSync('.')).toEqual([]);
  });
});

it('writes all its files or none', async () => {
  const spec = { ...withEvents, out: 'a.lhe', histograms: [{ ...angle, out: 'folder/h.csv' }] };
  const onProgress = ({ stage }) => stage === 'generating' && fs.writeFileSync('folder', '');
  await expect(execute(spec, { onProgress })).rejects.toThrow(/folder/);
  expect(fs.readdirSync('.').filter((name) => !name.endsWith('.checkpoint'))).toEqual(['folder']);
});

describe('objects', () => {
  const forward = ([electron]) => electron.pz > 0;

  it('serve as process, model and cuts', async () => {
    const byText = await execute({
      ...compton,
      precision: 1e-3,
      cuts: { 'min-cos-theta': 'e-: 0' },
    });
    const spec = {
      ...compton,
      precision: 1e-3,
      process: new Compton(),
      model: qed,
      cuts: [forward],
    };
    const { value, error } = await execute(spec);
    expectWithinErrors({ value, error: Math.hypot(error, byText.error) }, byText.value);
    expect(value).toBeLessThan(0.9 * KLEIN_NISHINA);
  });

  it('that exist in this program alone keep the run here, and out of checkpoints and shards', async () => {
    const warnings = [];
    const spec = { ...compton, cut: forward, threads: 2, checkpoint: 'saved' };
    await execute(spec, { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([
      expect.stringMatching(/stays on one thread, since forward exists in this program alone/),
      expect.stringMatching(/keeps no checkpoint/),
    ]);
    await cancel({ ...spec, events: 5000, out: 'a.lhe' }, ({ stage }) => stage === 'generating');
    expect(fs.readdirSync('.')).toEqual([]);
    await expect(execute({ ...spec, shard: '1/2' })).rejects.toThrow(/^shard: .*forward/);
  });

  it('may come as a module in memory', async () => {
    const spec = { ...compton, plugin: 'mine', cut: 'forward' };
    const { value } = await execute(spec, { modules: { mine: { forward } } });
    expect(value).toBe((await execute({ ...compton, cut: forward })).value);
  });
});

describe('a mistake is refused with its cause', () => {
  it.each([
    [{ 'sqrt-s': 10 }, ['sqrt-s'], /^sqrt-s: .*unit/],
    [{ sqrtS: '3 me' }, ['sqrtS'], /did you mean "sqrt-s"/],
    [{ cuts: { 'min-pt': '-' } }, ['cuts', 'min-pt'], /^cuts\.min-pt: /],
    [{ events: 10 }, ['out'], /Name the file/],
    [{ histograms: [angle] }, ['histograms'], /how many events/],
    [{ events: 10, scan: { values: ['3 me'] } }, ['events'], /totals only/],
  ])('in %j', async (wrong, path, message) => {
    const error = await execute({ ...compton, ...wrong }).catch((error) => error);
    expect(error).toBeInstanceOf(SettingError);
    expect([error.path, error.message]).toEqual([path, expect.stringMatching(message)]);
  });

  it.each([
    [{ threads: 2 }, /no option "threads".*belong in its spec/],
    [{ onWarning: true }, /must be a function/],
    [{ signal: new AbortController() }, /signal/],
    [{ onEvents() {} }, /how many events/],
  ])('in the options %j', async (options, message) => {
    await expect(execute(compton, options)).rejects.toThrow(message);
  });

  it('if the spec is text', async () => {
    await expect(execute('e- gamma -> e- gamma')).rejects.toThrow(InvalidInputError);
  });
});
