// Sites and users differ. A stand-in for sbatch, squeue and scancel behaves as their manuals say.
import { execute } from '@qedjs/run';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { cancel, compton, expectSameBytes, useScratchFolder } from './support.js';

useScratchFolder();

// The job runs when the cluster that holds it is asked about it for the second time.
const standIn = `#!${process.execPath}
const [fs, { spawnSync }] = [require('fs'), require('child_process')];
const [program, args, { env }] = [require('path').basename(process.argv[1]), process.argv.slice(2), process];
const option = (name) => args.findLast((arg) => arg.startsWith('--' + name + '='))?.split('=')[1];
const fail = (text) => (console.error(text), process.exit(1));
const cluster = option('clusters') ?? env.SLURM_CLUSTERS;
fs.appendFileSync('site/calls', [program, option('array'), cluster].join(' ').trim() + '\\n');
if (program === 'sbatch') {
  const array = option('array');
  const last = array && Number(array.match(/\\d+$/));
  if (array && last >= Number(env.MAX_ARRAY_SIZE ?? 1001)) fail('Invalid job array specification');
  const script = args.filter((arg) => !arg.startsWith('--'));
  fs.writeFileSync('site/job', JSON.stringify({ last, script, cluster }));
  console.log(cluster ? '7;' + cluster : '7');
}
if (program === 'squeue') {
  const job = JSON.parse(fs.readFileSync('site/job'));
  if (cluster !== job.cluster) fail('Invalid job id specified');
  if (cluster) console.log('CLUSTER: ' + cluster);
  if (env.SQUEUE_PARTITION) process.exit(0);
  if (!job.wasSeen || env.SQUEUE_STATES === 'all') console.log('7_0');
  else
    for (let task = 0; task <= (job.last ?? 0); task++)
      spawnSync('sh', job.script, { env: job.last === undefined ? env : { ...env, SLURM_ARRAY_TASK_ID: task } });
  fs.writeFileSync('site/job', JSON.stringify({ ...job, wasSeen: true }));
}`;

describe.skipIf(process.platform === 'win32')('a run on Slurm', () => {
  beforeEach(() => {
    fs.mkdirSync('site');
    for (const name of ['sbatch', 'squeue', 'scancel'])
      fs.writeFileSync(`site/${name}`, standIn, { mode: 0o755 });
    vi.stubEnv('PATH', path.resolve('site') + path.delimiter + process.env.PATH);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  const spec = { ...compton, events: 8000, out: 'a.lhe', slurm: true, 'slurm-tasks': 2 };
  const calls = (program) =>
    fs
      .readFileSync('site/calls', 'utf8')
      .split('\n')
      .filter((line) => line.startsWith(program));

  it("follows its job to another cluster, whatever squeue's variables say", async () => {
    vi.stubEnv('SQUEUE_PARTITION', 'other');
    vi.stubEnv('SQUEUE_STATES', 'all');
    await execute({ ...spec, 'slurm-option': '--clusters=far' });
    await execute({ ...compton, events: 8000, out: 'here.lhe' });
    expect(calls('sbatch')).toEqual(['sbatch 0-1 far']);
    expectSameBytes('here.lhe', 'a.lhe');
  });

  it.each([
    [2, ['sbatch 0-3', 'sbatch 0-1']],
    [0, ['sbatch 0-3', 'sbatch 0-1', 'sbatch']],
  ])('takes fewer tasks where MaxArraySize is %i', async (size, submissions) => {
    vi.stubEnv('MAX_ARRAY_SIZE', String(size));
    vi.stubEnv('SLURM_ARRAY_TASK_ID', '5'); // The run is itself a task of an array.
    const onWarning = vi.fn();
    expect((await execute({ ...spec, 'slurm-tasks': 2000 }, { onWarning })).events).toBe(8000);
    expect(calls('sbatch')).toEqual(submissions);
    expect(onWarning).toHaveBeenCalledExactlyOnceWith(
      expect.stringMatching(/refused a larger array/),
    );
  });

  it('has its state on the disk before it submits, and cancels its job when it is cancelled', async () => {
    const syncsBeforeSubmission = [];
    vi.spyOn(fs, 'fsyncSync').mockImplementation(
      () => void syncsBeforeSubmission.push(!fs.existsSync('site/job')),
    );
    await cancel({ ...spec, 'slurm-option': '--clusters=far' }, () => fs.existsSync('site/job'));
    expect(syncsBeforeSubmission).toEqual([true, true]); // The file and its folder.
    expect(calls('scancel')).toEqual(['scancel  far']);
  });
});
