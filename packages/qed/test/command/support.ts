import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { main } from '../../dist/commands/program.js';

export const inRepository = (file) =>
  fileURLToPath(new URL(`../../../../${file}`, import.meta.url));
export const fixture = (file) => inRepository(`packages/qed/test/fixtures/${file}`);
export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
export const cli = inRepository('dist/command/cli.js');

export const compton = ['e- gamma -> e- gamma', '--sqrt-s=3me'];

/** Gives every test an empty working folder outside the checkout. */
export function useScratchFolder() {
  const home = process.cwd();
  beforeEach(() => process.chdir(fs.mkdtempSync(path.join(os.tmpdir(), 'qed-test-'))));
  afterEach(() => {
    const folder = process.cwd();
    process.chdir(home);
    fs.rmSync(folder, { recursive: true });
  });
}

/** Runs the command within this process, which spares its start. */
export async function qed(...words) {
  const [out, err] = ['log', 'error'].map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  const textOf = (spy) => spy.mock.calls.join('\n');
  try {
    return { status: await main(words), stdout: textOf(out), stderr: textOf(err) };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

/** Runs the command as users do. */
export const qedProcess = (words, options = {}) =>
  spawnSync(process.execPath, [cli, ...words], { encoding: 'utf8', ...options });

export const startQed = (words, options = {}) => spawn(process.execPath, [cli, ...words], options);

export function jsonOf({ status, stdout, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

export const json = async (...words) => jsonOf(await qed(...words, '--json'));

/** The message with which the command refuses bad input. */
export async function refusal(...words) {
  const { status, stdout, stderr } = await qed(...words);
  expect({ status, stdout }, stderr).toEqual({ status: 2, stdout: '' });
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}

export function expectWithinErrors({ value, error }, expected, otherError = 0) {
  expect(Math.abs(value - expected), `${value} ± ${error} for ${expected}`).toBeLessThan(
    4 * Math.hypot(error, otherError),
  );
}

export const expectSameBytes = (a, b) =>
  expect(fs.readFileSync(a).equals(fs.readFileSync(b)), `${a} = ${b}`).toBe(true);
