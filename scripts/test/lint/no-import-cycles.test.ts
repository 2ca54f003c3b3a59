import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parser } from 'typescript-eslint';
import { expect, onTestFinished, test } from 'vitest';
import { noImportCycles } from '../../lint/no-import-cycles.mjs';

/** The messages for the first of these files, which make up the sources of a package. */
function lint(files: Record<string, string>): string[] {
  const cwd = mkdtempSync(join(tmpdir(), 'qed-lint-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const entries = Object.entries(files).map(([name, text]) => [join(cwd, 'src', name), text]);
  for (const [path, text] of entries) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser },
    plugins: { qedjs: { rules: { cycles: noImportCycles } } },
    rules: { 'qedjs/cycles': 'error' as const },
  };
  const [path, text] = entries[0];
  return new Linter({ cwd }).verify(text, config, path).map(({ message }) => message);
}

test.each([
  "import type { X } from '../a/two.js';",
  "export * from '../a/two.js';",
  "type X = import('../a/two.js').X;",
  "await import('../a/two.js');",
])('a cycle of three folders is refused when it is closed by %s', (line) => {
  const files = { 'a/one.ts': "import '../b/one.js';", 'b/one.ts': "import '../c/one.js';" };
  expect(lint(files)).toEqual([]);
  expect(lint({ ...files, 'c/one.ts': line })).toEqual([
    'a/ and b/ depend on each other, since b/one.ts imports c/one.ts, and c/one.ts imports a/two.ts. Imports must point down.',
  ]);
});

test('nested folders are ordered too, and a loose file may stand above or below a folder', () => {
  expect(lint({ 'a/b/x.ts': "import '../c/x.js';", 'a/c/x.ts': "import '../b/y.js';" })).toEqual([
    expect.stringContaining('a/b/ and a/c/'),
  ]);
  expect(lint({ 'index.ts': "import './a/x.js';", 'a/x.ts': "import '../errors.js';" })).toEqual(
    [],
  );
  expect(lint({ 'index.ts': "import './a/x.js';", 'a/y.ts': "import '../index.js';" })).toEqual([
    expect.stringContaining('index.ts and a/'),
  ]);
});

test('two files of a folder may share types, but may not load each other', () => {
  const first = { 'a/x.ts': "import { y } from './y.js';" };
  expect(lint({ ...first, 'a/y.ts': "import type { X } from './x.js';" })).toEqual([]);
  expect(lint({ ...first, 'a/y.ts': "import { type X } from './x.js';" })).toEqual([
    'This import closes a cycle at run time, since a/y.ts imports a/x.ts.',
  ]);
});
