// Each case runs in a process of its own, since the hooks are Node's. QED_TEST_NODE names another Node.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';

const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qed plugins é#')));
afterAll(() => fs.rmSync(home, { recursive: true }));

const loader = new URL('../dist/node/plugins/import-plugin.js', import.meta.url);
const program = `
  const { importPlugin } = await import(${JSON.stringify(loader)});
  const results = [];
  for (const plugin of process.argv.slice(2)) {
    const { exports, files } = await importPlugin(plugin);
    results.push({ value: exports.value, files: files() });
  }
  console.log(JSON.stringify(results));`;

/** Writes the files into a new folder and loads the plugins there, one after the other. */
function load(files, ...plugins) {
  const cwd = fs.mkdtempSync(path.join(home, 'case'));
  for (const [name, text] of Object.entries({ ...files, 'load.mjs': program })) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  }
  const node = process.env.QED_TEST_NODE ?? process.execPath;
  const { stdout, stderr } = spawnSync(node, ['load.mjs', ...plugins], { cwd, encoding: 'utf8' });
  expect(stderr).toBe('');
  const relative = (file) => path.relative(cwd, file).replaceAll(path.sep, '/');
  return JSON.parse(stdout).map(({ value, files }) => [value, ...files.map(relative).sort()]);
}

test('JSON is imported with an attribute, with an assertion or with neither', () => {
  const importing = (ending) => `import a from './a.json' ${ending}; export const value = a.limit;`;
  const files = {
    'a.json': '\uFEFF{ "limit": 7 }\r\n',
    'with.ts': importing("with { type: 'json' }"),
    'assert.mts': importing("assert { type: 'json' }"),
    'bare.ts': importing(''),
    'plain.js': importing("with { type: 'json' }"),
    'later.ts': `const a = await import('./a.json', { with: { type: 'json' } });
      export const value = a.default.limit;`,
  };
  const plugins = Object.keys(files).slice(1);
  expect(load(files, ...plugins)).toEqual(plugins.map((plugin) => [7, 'a.json', plugin]));
});

test('a .cts file is CommonJS in each of its spellings, and gets the running base', () => {
  const files = {
    'a.json': '{ "limit": 7 }',
    'twice.cts': 'export const twice = (x: number) => 2 * x;',
    'one.ts': 'export const one: number = 1;',
    'assigned.cts': `import base = require('qedjs/base');
      import a = require('./a.json');
      export = { value: base.add(a.limit, 1) as number };`,
    'plain.cts': `const { twice } = require('./twice.cjs');
      module.exports = { value: twice(require('./one').one as number) };`,
    'modern.cts': `import { add } from '@qedjs/base';
      import { twice } from './twice.cjs';
      export const value: number = add(twice(2), 1);`,
    'user.ts': "import { twice } from './twice.cjs'; export const value = twice(3);",
  };
  expect(load(files, 'assigned.cts', 'plain.cts', 'modern.cts', 'user.ts')).toEqual([
    [8, 'a.json', 'assigned.cts'],
    [2, 'one.ts', 'plain.cts', 'twice.cts'],
    [5, 'modern.cts', 'twice.cts'],
    [6, 'twice.cts', 'user.ts'],
  ]);
});

test('the files are all that a plugin imports and reads, also where another loaded them first', () => {
  const files = {
    'table.csv': '3',
    'late.txt': '4',
    'lib/index.ts': `import { readFileSync } from 'node:fs';
      export const table = Number(readFileSync(new URL('../table.csv', import.meta.url), 'utf8'));`,
    'first.ts': `import { add } from 'qedjs/base';
      import fs from 'node:fs/promises';
      import { table } from './lib';
      await fs.writeFile('log.txt', 'loaded');
      export const value = add(table, Number(await fs.readFile('late.txt', 'utf8')));`,
    'second.mjs': "export { table as value } from './lib/index.js';",
    'node_modules/model/package.json': '{ "name": "model", "main": "main.js" }',
    'node_modules/model/main.js': "exports.value = require('./mass.json');",
    'node_modules/model/mass.json': '9',
  };
  const first = [7, 'first.ts', 'late.txt', 'lib/index.ts', 'table.csv'];
  expect(load(files, 'first.ts', 'second.mjs', 'model', 'first.ts')).toEqual([
    first,
    [3, 'lib/index.ts', 'second.mjs', 'table.csv'],
    [9, 'node_modules/model/main.js', 'node_modules/model/mass.json'],
    first,
  ]);
});
