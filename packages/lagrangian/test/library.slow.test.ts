import { writeLibrary } from '@qedjs/lagrangian/node';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { awkward } from './awkward-names.js';
import { expectClose } from './kinematics.js';
import { georgiGlashow } from './other-theories.js';
import { referenceElectroweak } from './theories.js';

const root = fs.mkdtempSync(join(tmpdir(), 'library-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

/** The real parts that the example program prints. */
function runInC(name: string, options) {
  const cwd = join(root, name);
  writeLibrary(cwd, { name, language: 'c', ...options });
  execFileSync('gcc', ['-Wall', '-Werror', '-o', 'example', 'example.c', `lib${name}.c`, '-lm'], {
    cwd,
  });
  const lines = execFileSync('./example', { cwd, encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => Number(line.split(' ')[2]));
}

test('keywords and macros compile as C', () => {
  const values = runInC('math', { functions: awkward.functions, defaults: awkward.values });
  expect(values).toEqual(Object.keys(awkward.functions).map(() => awkward.sum));
});

test('keywords compile as TypeScript', () => {
  const [, , declarations] = writeLibrary(join(root, 'typed'), {
    name: 'typed',
    functions: awkward.functions,
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const words = [tsc, '--strict', '--noEmit', '--module', 'nodenext', declarations];
  expect(execFileSync(process.execPath, words, { cwd: root, encoding: 'utf8' })).toBe('');
});

test('long formulas with widths compile as C', () => {
  const model = referenceElectroweak();
  const functions = {
    ww: model.squaredAmplitude('e+ e- -> W+ W-'),
    abbreviated: georgiGlashow()
      .finish({ particles: { W: { width: 1 } } })
      .squaredAmplitude('D_1 h -> W D_2'),
    vv: model.squaredAmplitude('W+ W- -> Z Z'),
  };
  const values = runInC('electroweak', { functions });
  Object.values(functions).forEach((f, k) =>
    expectClose(values[k], f.evaluate(f.exampleInvariants)),
  );
});
