// Fills dist/, which the root package `qedjs` exports. Each of its entries only re-exports a part:
// `qedjs/base` is `@qedjs/base`, so the two spellings are one copy. What differs is where the parts
// lie. In the checkout dist/node_modules links to packages/, in an installation from git it holds
// copies, and in a release it is absent and the parts are peer dependencies.
import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, parts, stage } from './packages.mjs';

const scope = 'dist/node_modules/@qedjs';

function writeEntries() {
  for (const { entry } of parts().flatMap(entriesOf)) {
    if (entry.endsWith('/internal')) continue;
    const text = `export * from '@qedjs/${entry}';\n`;
    fs.mkdirSync(`dist/${entry}`, { recursive: true });
    for (const file of [`dist/${entry}/index.js`, `dist/${entry}/index.d.ts`]) {
      if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text)
        fs.writeFileSync(file, text);
    }
  }
}

/** For an installation from git, or from the tarball of `npm pack`. */
export function copyPackages() {
  fs.rmSync('dist', { recursive: true, force: true });
  writeEntries();
  for (const { name, folder } of parts()) stage(folder, `${scope}/${name}`, { bin: undefined });
}

/** For the checkout. */
export function linkPackages() {
  writeEntries();
  if (fs.existsSync(scope) && fs.realpathSync(scope) === fs.realpathSync('packages')) return;
  fs.rmSync(path.dirname(scope), { recursive: true, force: true });
  fs.mkdirSync(path.dirname(scope));
  fs.symlinkSync('../../packages', scope, 'junction'); // Windows allows a junction to every user.
}
