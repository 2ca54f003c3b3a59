import { execute } from '@qedjs/run';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect } from 'vitest';

export const compton = { process: 'e- gamma -> e- gamma', 'sqrt-s': '3me', precision: 0.01 };

/** The Klein–Nishina total at √s = 3 me, in pb. */
export const KLEIN_NISHINA = (() => {
  const [omega, x, radius] = [4, 9, 2.8179403262e-15];
  const bracket = ((1 + omega) / omega ** 2) * ((2 * (1 + omega)) / x - Math.log(x) / omega);
  const shape = bracket + Math.log(x) / (2 * omega) - (1 + 3 * omega) / x ** 2;
  return 2 * Math.PI * radius ** 2 * shape * 1e40;
})();

/** Gives every test an empty working folder outside the checkout. */
export function useScratchFolder() {
  const home = process.cwd();
  beforeEach(() => process.chdir(fs.mkdtempSync(path.join(os.tmpdir(), 'qed-run-'))));
  afterEach(() => {
    const folder = process.cwd();
    process.chdir(home);
    fs.rmSync(folder, { recursive: true });
  });
}

export const expectWithinErrors = ({ value, error }, expected) =>
  expect(Math.abs(value - expected), `${value} ± ${error} for ${expected}`).toBeLessThan(4 * error);

export const expectSameBytes = (a, b) =>
  expect(fs.readFileSync(a).equals(fs.readFileSync(b)), `${a} = ${b}`).toBe(true);

/** Runs a spec until `isFarEnough` holds for its progress, and cancels it there. */
export async function cancel(spec, isFarEnough) {
  const stop = new AbortController();
  const onProgress = (progress) => isFarEnough(progress) && stop.abort(new Error('Enough.'));
  await expect(execute(spec, { signal: stop.signal, onProgress })).rejects.toThrow('Enough.');
}

/** An executor on this thread that counts the chunks which are computed, and not found stored. */
export function countingExecutor() {
  const executor = {
    computed: 0,
    async *results(batch) {
      for (let i = 0; i < batch.count; i++) {
        if (!batch.request(i).task.stored) executor.computed++;
        yield batch.performHere(i);
      }
    },
  };
  return executor;
}

const entry = (file) => JSON.stringify(new URL(`../dist/${file}`, import.meta.url));

/** Runs code in a process of its own, with `execute`, `mergeShards` and a list of `warnings`. */
export function inNewProcess(code, options = {}) {
  const program = `
    import { execute } from ${entry('index.js')};
    import { mergeShards } from ${entry('node/index.js')};
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    const result = await (async () => { ${code} })().catch((error) => ({ refusal: error.message }));
    console.log(JSON.stringify({ ...result, warnings }));`;
  const words = ['--input-type=module', '--eval', program];
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', ...options });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}
