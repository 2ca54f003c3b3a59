import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, it, vi } from 'vitest';
import {
  cli,
  compton,
  expectSameBytes,
  jsonOf,
  qedProcess,
  startQed,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const run = ['generate', ...compton, '--events=100000', '--json'];

const savedBytes = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.chunks'))
    .reduce((bytes, name) => bytes + fs.statSync(`${folder}/${name}`).size, 0);

async function killOnceSaved(words, folder, bytes) {
  const child = startQed(words, { stdio: 'ignore' });
  const exit = once(child, 'exit');
  try {
    await vi.waitFor(() => expect(savedBytes(folder)).toBeGreaterThan(bytes), {
      timeout: 60_000,
      interval: 5,
    });
  } finally {
    child.kill('SIGKILL');
  }
  expect(await exit).toEqual([null, 'SIGKILL']);
}

it('resumes events after kill -9, twice over, to the same bytes and with nothing left behind', async () => {
  jsonOf(qedProcess([...run, '--out=whole.lhe']));
  await killOnceSaved([...run, '--out=killed.lhe', '--threads=1'], 'killed.lhe.checkpoint', 2e6);
  await killOnceSaved([...run, '--out=killed.lhe', '--threads=2'], 'killed.lhe.checkpoint', 5e6);
  expect(fs.readdirSync('.')).toEqual(['killed.lhe.checkpoint', 'whole.lhe']);
  expect(qedProcess([...run, '--out=killed.lhe'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('resuming'),
  });
  expectSameBytes('whole.lhe', 'killed.lhe');
  expect(fs.readdirSync('.')).toEqual(['killed.lhe', 'whole.lhe']);
});

it('leaves no event file when the room for it runs out', () => {
  const limited = spawnSync(
    'sh',
    ['-c', 'ulimit -f 10000; exec "$@"', 'sh', process.execPath, cli, ...run, '--out=full.lhe'],
    { encoding: 'utf8' },
  );
  expect(limited).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Cannot write full.lhe'),
  });
  expect(
    fs.readdirSync('.', { recursive: true }).filter((name) => /\.(lhe|partial)$/.test(name)),
  ).toEqual([]);
});

it('does again the work of a thread that dies', () => {
  fs.writeFileSync(
    'crash.js',
    `import { isMainThread } from 'node:worker_threads';
     let calls = 0;
     export const crash = () => isMainThread || ++calls < 50000 || process.exit(1);`,
  );
  const fragile = [...run, '--plugin=crash.js', '--cut=crash'];
  jsonOf(qedProcess([...fragile, '--threads=1', '--out=one.lhe']));
  expect(qedProcess([...fragile, '--threads=2', '--out=two.lhe'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('A thread failed'),
  });
  expectSameBytes('one.lhe', 'two.lhe');
});

it('resumes a scan after kill -9, and does not compute again what it had finished', () => {
  fs.writeFileSync(
    'count.js',
    `let calls = 0;
     export const count = () => ++calls !== +process.env.FATAL || process.kill(process.pid, 9);
     process.on('exit', () => console.error(calls));`,
  );
  const scan = { values: ['2me', '3me', '4me'] };
  fs.writeFileSync('card.json', JSON.stringify({ process: compton[0], precision: 1e-4, scan }));
  const total = ['run', 'card.json', '--plugin=count.js', '--cut=count'];
  const words = [...total, '--threads=1', '--checkpoint=saved', '--json'];
  const calls = ({ stderr }) => Number(stderr.trim().split('\n').at(-1));
  const whole = qedProcess(words);
  const env = { ...process.env, FATAL: Math.round(0.8 * calls(whole)) };
  expect(qedProcess(words, { env }).signal).toBe('SIGKILL');
  const resumed = qedProcess(words);
  expect(JSON.parse(resumed.stdout)).toEqual(JSON.parse(whole.stdout));
  expect(calls(resumed)).toBeLessThan(0.6 * calls(whole));
  expect(fs.readdirSync('.')).toEqual(['card.json', 'count.js']);
});
