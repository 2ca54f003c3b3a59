// A third of a short run of the command goes on parsing and compiling its code. V8 can store the result,
// but Node 20 offers that for scripts only, not for modules. So the bundle's largest module becomes a
// script, behind a small module with its imports and exports, and a first run leaves V8's cache beside it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Every node of a syntax tree. */
function* nodesOf(tree) {
  for (const stack = [tree]; stack.length > 0;) {
    const node = stack.pop();
    yield node;
    for (const child of Object.values(node))
      if (typeof child === 'object' && child) stack.push(child);
  }
}

/** The text with some ranges replaced. */
function edited(text, edits) {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  const pieces = sorted.map(({ start, by }, i) => text.slice(sorted[i - 1]?.end ?? 0, start) + by);
  return pieces.join('') + text.slice(sorted.at(-1).end);
}

/** The cache is named after the Node that wrote it, so that no other one reads it. */
const loader = (script) => `
const { readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const url = new URL(${JSON.stringify(script)}, import.meta.url);
const cache = new URL(\`\${url}.\${process.version}-\${process.platform}-\${process.arch}.cache\`);
let cachedData;
try { cachedData = readFileSync(cache); } catch {}
const { Script } = process.getBuiltinModule('node:vm');
const script = new Script(readFileSync(url, 'utf8'), { filename: url.href, cachedData });
if (process.env.QED_WRITE_CACHE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));`;

/** Splits a module into a script and its face. Its exports must be constants, as ESLint sees to. */
async function splitModule(file) {
  const { parseAst } = await import('rolldown/parseAst');
  const text = fs.readFileSync(file, 'utf8');
  const tree = parseAst(text);
  const imports = tree.body.filter(({ type }) => type === 'ImportDeclaration');
  const exports = tree.body.filter(({ type }) => type === 'ExportNamedDeclaration');
  const edits = [...imports, ...exports].map(({ start, end }) => ({ start, end, by: ';' }));
  for (const { type, start, end, meta } of nodesOf(tree)) {
    if (type === 'ImportExpression')
      edits.push({ start, end: start + 'import'.length, by: '$import' });
    if (type === 'MetaProperty' && meta.name === 'import') edits.push({ start, end, by: '$meta' });
  }
  const taken = imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  const given = exports.flatMap(({ specifiers }) => specifiers);
  const script = file.replace(/\.js$/, '.script.js');
  const body = `${edited(text, edits)}\nreturn [${given.map(({ local }) => local.name)}];`;
  fs.writeFileSync(script, `(function ($import, $meta, ${taken}) {'use strict';${body}})`);
  fs.writeFileSync(
    file,
    [
      ...imports.map(({ start, end }) => text.slice(start, end)),
      `const [${given.map((_, i) => `$${i}`)}] = (() => {${loader(path.basename(script))}`,
      `return script.runInThisContext(); })()((name) => import(name), import.meta, ${taken});`,
      `export { ${given.map(({ exported }, i) => `$${i} as ${exported.name}`)} };\n`,
    ].join('\n'),
  );
}

/** Lets the module `file` of the bundle start from the code that the command with these words has compiled. */
export async function cacheCode(file, words) {
  await splitModule(file);
  const env = { ...process.env, QED_WRITE_CACHE: '1' };
  execFileSync(process.execPath, words, { env, stdio: ['ignore', 'ignore', 'inherit'] });
}
