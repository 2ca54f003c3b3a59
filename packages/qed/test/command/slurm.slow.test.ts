import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { canStartSlurm, startSlurm } from './local-slurm.js';
import {
  compton,
  expectSameBytes,
  jsonOf,
  qedProcess,
  startQed,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const run = ['generate', ...compton, '--events=20000', '--json'];

it('says when there is no Slurm, and leaves nothing behind', () => {
  const result = qedProcess([...run, '--out=a.lhe', '--slurm'], { env: { PATH: process.cwd() } });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('sbatch') });
  expect(fs.readdirSync('.')).toEqual([]);
});

describe.skipIf(!canStartSlurm)('on Slurm', () => {
  let slurm;
  beforeAll(async () => void (slurm = await startSlurm()));
  afterAll(() => slurm?.stop());

  const onSlurm = (...words) => qedProcess([...words, '--slurm'], { env: slurm.env });

  it('events are the same bytes, also when a task is killed, and odd names stay text', () => {
    fs.writeFileSync(
      'fail once.js',
      `import fs from 'node:fs';
       const doomed = process.env.SLURM_ARRAY_TASK_ID === '1' && !fs.existsSync('failed');
       if (doomed) fs.writeFileSync('failed', '');
       let calls = 0;
       export const all = () => !doomed || ++calls < 6000 || process.kill(process.pid, 'SIGKILL');`,
    );
    const words = [...run, '--plugin=fail once.js', '--cut=all'];
    const odd = `it's $HOME; "100%a".lhe`;
    jsonOf(qedProcess([...words, '--out=here.lhe']));
    expect(onSlurm(...words, `--out=${odd}`, '--slurm-tasks=3')).toMatchObject({
      status: 0,
      stderr: 'qed: warning: Running failed Slurm tasks again: 1.\n',
    });
    expectSameBytes('here.lhe', odd);
    expect(fs.readdirSync('.')).toEqual(['fail once.js', 'failed', 'here.lhe', odd]);
  });

  it('a total is the same number', () => {
    const total = ['xsec', ...compton, '--json'];
    expect(jsonOf(onSlurm(...total, '--slurm-tasks=1', '--threads=2'))).toEqual(
      jsonOf(qedProcess(total)),
    );
  });

  it('a task that always fails ends the run with its log', () => {
    fs.writeFileSync(
      'broken.js',
      'if (process.env.SLURM_JOB_ID) throw new Error("not on this node");',
    );
    const { status, stderr } = onSlurm(
      ...run,
      '--out=a.lhe',
      '--plugin=broken.js',
      '--slurm-tasks=1',
    );
    expect(stderr).toMatch(/task 0 failed 3 times[^]*not on this node/);
    expect([status, fs.existsSync('a.lhe')]).toEqual([1, false]);
  });

  it('Ctrl-C cancels the job', async () => {
    const queue = () => String(spawnSync('squeue', ['-h'], { env: slurm.env }).stdout);
    const child = startQed([...run, '--out=a.lhe', '--slurm', '--slurm-option=--hold'], {
      env: slurm.env,
    });
    const exit = once(child, 'exit');
    try {
      await vi.waitFor(() => expect(queue()).toContain('JobHeld'), {
        timeout: 60_000,
        interval: 200,
      });
    } finally {
      child.kill('SIGINT');
    }
    expect(await exit).toEqual([130, null]);
    await vi.waitFor(() => expect(queue()).toBe(''), { timeout: 10_000 });
  });
});
