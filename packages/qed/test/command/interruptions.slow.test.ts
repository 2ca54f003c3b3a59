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

const run = ['generate', ...compton, '--events=200000', '--json'];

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
  await killOnceSaved([...run, '--out=killed.lhe', '--threads=1'], 'killed.lhe.checkpoint', 3e6);
  await killOnceSaved([...run, '--out=killed.lhe', '--threads=2'], 'killed.lhe.checkpoint', 9e6);
  expect(fs.readdirSync('.')).toEqual(['killed.lhe.checkpoint', 'whole.lhe']);
  expect(qedProcess([...run, '--out=killed.lhe'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('resuming'),
  });
  expectSameBytes('whole.lhe', 'killed.lhe');
  expect(fs.readdirSync('.')).toEqual(['killed.lhe', 'whole.lhe']);
});

it('resumes a total, and does not compute again what it had finished', async () => {
  fs.writeFileSync(
    'count.js',
    'let calls = 0;\nexport const count = () => ++calls > 0;\nprocess.on("exit", () => console.error(calls));',
  );
  const total = [
    'xsec',
    ...compton,
    '--precision=2e-5',
    '--plugin=count.js',
    '--cut=count',
    '--threads=1',
    '--checkpoint=saved',
    '--json',
  ];
  const whole = qedProcess(total);
  await killOnceSaved(total, 'saved', 1e5);
  const resumed = qedProcess(total);
  expect(JSON.parse(resumed.stdout)).toEqual(JSON.parse(whole.stdout));
  const calls = ({ stderr }) => Number(stderr.trim().split('\n').at(-1));
  expect(calls(resumed)).toBeLessThan(calls(whole));
});

it('leaves no event file when the room for it runs out', () => {
  const limited = spawnSync(
    'sh',
    ['-c', 'ulimit -f 20000; exec "$@"', 'sh', process.execPath, cli, ...run, '--out=full.lhe'],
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
