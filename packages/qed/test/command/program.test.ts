import { cutSettings, executionCodecs, physicsCodecs } from '@qedjs/run/internal';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { progressLine } from '../../dist/cli/progress.js';
import {
  compton,
  inRepository,
  json,
  qed,
  qedProcess,
  readJson,
  startQed,
  useScratchFolder,
} from './support.js';

useScratchFolder();

it('without arguments runs Compton scattering beside Klein–Nishina, and can do so again', async () => {
  const first = await qed();
  expect(first).toMatchObject({ status: 0, stderr: '' });
  expect(first.stdout).toMatch(/Klein–Nishina +1\.44553e\+11 pb, [0-3]\.\d standard deviations/);
  expect(await qed()).toEqual(first);
  expect(fs.readdirSync('output')).toEqual(['compton.lhe']);
  expect((await json('info', 'output/compton.lhe')).events).toBe(10_000);
});

it('has a flag for every key of a card, and the manual names each', () => {
  const help = qedProcess(['run', '--help']).stdout;
  const manual = fs.readFileSync(inRepository('docs/command-line.md'), 'utf8');
  const keys = Object.keys({ ...physicsCodecs, ...executionCodecs }).filter(
    (key) => !['process', 'cuts'].includes(key),
  );
  for (const key of [...keys, ...cutSettings.map((cut) => cut.key)]) {
    expect(help).toContain(`--${key} `);
    expect(manual).toMatch(new RegExp(`--${key}[ \`]`));
  }
});

it('exits 2 on a misspelt command or flag, and suggests the right one', () => {
  expect(qedProcess(['xsce'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('xsec?'),
  });
  expect(qedProcess(['xsec', ...compton, '--sead=2'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--seed?'),
  });
});

it('asks for quotes around a process that the shell has split', () => {
  expect(qedProcess(['xsec', 'e-', 'gamma', '-', 'gamma', '--sqrt-s=3me'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in quotes'),
  });
});

it('does not mind a reader that has gone', async () => {
  const child = startQed(['--help']);
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('knows its version', () => {
  expect(qedProcess(['--version']).stdout.trim()).toBe(
    readJson(inRepository('package.json')).version,
  );
});

it('draws progress with the time left, within the terminal’s width', () => {
  expect(progressLine('Generating', 0.25, 10_000)).toBe(
    `Generating ${'█'.repeat(6)}${'░'.repeat(18)} 25%, 30 s left`,
  );
  expect(progressLine('Generating', 0.25, 10_000, 20)).toHaveLength(19);
});
