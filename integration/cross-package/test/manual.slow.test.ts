// Runs the code of the README and the manual. `-t PAGE` picks one page.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, describe, expect, test } from 'vitest';
import { argumentsOf, makeProject, pages, SEPARATOR, unpack } from './manual-pages.js';

const project = makeProject();
afterAll(() => fs.rmSync(project, { recursive: true }));

const unpacked = pages.map((page) => unpack(page, project));

let compiled;
function compiler() {
  compiled ??= ts.createProgram(
    unpacked.flatMap(({ sources }) => sources),
    {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      strict: true,
      skipLibCheck: true,
      rewriteRelativeImportExtensions: true,
      typeRoots: [path.join(project, 'node_modules/@types')],
      types: ['node'],
    },
  );
  return compiled;
}

function compile(file) {
  const source = compiler().getSourceFile(file);
  compiler().emit(source);
  const problems = [
    ...compiler().getSyntacticDiagnostics(source),
    ...compiler().getSemanticDiagnostics(source),
  ];
  return ts.formatDiagnostics(problems, ts.createCompilerHost({}));
}

async function runNode(args, cwd) {
  const env = { ...process.env, FORCE_COLOR: undefined };
  return (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout;
}

const trimmed = (text) => text.replace(/ +$/gm, '').trimEnd();

const withCode = unpacked.filter(
  ({ sources, snippets, scripts }) => sources.length + snippets.length + scripts.length > 1,
);

describe.each(withCode)('$page', ({ folder, snippets, scripts, sources }) => {
  test('its code compiles, runs and prints what it shows', async () => {
    expect(sources.map(compile).join('')).toBe('');
    const printed = (await runNode(['page.js'], folder)).split(`${SEPARATOR}\n`);
    // Commands load a user's TypeScript themselves.
    for (const source of sources) fs.rmSync(source.replace(/ts$/, 'js'));
    for (const [i, { output }] of snippets.entries()) {
      if (output !== undefined) expect(trimmed(printed[i])).toBe(trimmed(output));
    }
    for (const { commands, output } of scripts) {
      let shown = '';
      for (const command of commands) shown += await runNode(argumentsOf(command), folder);
      if (output !== undefined) expect(trimmed(shown)).toBe(trimmed(output));
    }
  });
});
