import { writeLibrary } from '@qedjs/lagrangian/node';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import model from '../model.js';
import { rows } from './table.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'toy-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const run = (command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd: folder, encoding: 'utf8' });

const functions = { squared: model.squaredAmplitude('u u~ -> d d~') };

test('the C library gives every row', () => {
  writeLibrary(folder, { name: 'toy', language: 'c', functions });
  const calls = rows.map(([input]) => {
    const assignments = Object.entries(input).map(([name, value]) => `p.${name} = ${value};`);
    return `p = toy_defaults(); ${assignments.join(' ')} printf("%.17g\\n", toy_squared(&p).re);`;
  });
  const program = `#include <stdio.h>\n#include "libtoy.h"\nint main(void) { toy_parameters p; ${calls.join('\n')} }\n`;
  fs.writeFileSync(join(folder, 'table.c'), program);
  for (const main of ['table', 'example'])
    run(
      'gcc',
      '-std=c99',
      '-pedantic',
      '-Wall',
      '-Wextra',
      '-Werror',
      '-O2',
      '-o',
      main,
      `${main}.c`,
      'libtoy.c',
      '-lm',
    );
  const values = run('./table').split('\n').map(Number);
  rows.forEach(([, expected], k) => expect(Math.abs(values[k] / expected - 1)).toBeLessThan(1e-10));
  expect(run('./example')).toMatch(/^squared = 0\.057120170642/);
});

test('the package is typed', () => {
  writeLibrary(join(folder, 'node_modules/toy'), { name: 'toy', functions });
  const program = `import { defaults, squared, type ParameterRecord } from 'toy';
    const s = { s_12: 1, s_13: 1, s_14: 1, s_23: 1, s_24: 1, s_34: 1 };
    const all: ParameterRecord = { ...defaults, ...s };
    export const value: number = squared(all).re + squared({ ...s, m_u: 1 }).im;
    // @ts-expect-error The invariants have no defaults.
    squared({ m_u: 1 });
    // @ts-expect-error No such parameter.
    squared({ ...s, m_t: 1 });`;
  fs.writeFileSync(join(folder, 'main.mts'), program);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  expect(
    run(process.execPath, tsc, '--strict', '--noEmit', '--module', 'nodenext', 'main.mts'),
  ).toBe('');
});
