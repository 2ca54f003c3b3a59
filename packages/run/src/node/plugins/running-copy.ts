import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));

/** The command of the package `qedjs` is a bundle, with a file for each entry of each package. */
function inBundle(entry: string): string | undefined {
  const file = path.join(folder, `qedjs.${entry.replaceAll('/', '.')}.js`);
  return fs.existsSync(file) ? file : undefined;
}

/** This package does not depend on every sibling, so it also looks for them beside itself. */
function inSibling(entry: string): string | undefined {
  const [name] = entry.split('/');
  const installed = createRequire(import.meta.url).resolve.paths('qedjs') ?? [];
  const manifest = [path.join(folder, '../../../..'), ...installed.map((at) => `${at}/@qedjs`)]
    .map((parent) => path.join(parent, name, 'package.json'))
    .find((file) => fs.existsSync(file));
  try {
    return manifest && createRequire(manifest).resolve(`@qedjs/${entry}`);
  } catch {
    return undefined; // Node reports the missing entry when it looks for it in its own way.
  }
}

/** If `specifier` names a part of qedjs, in either spelling: that part's file in the running copy. */
export function runningCopyOf(specifier: string): string | undefined {
  const entry = specifier === 'qedjs' ? 'qed' : /^@?qedjs\/(.+)$/.exec(specifier)?.[1];
  if (entry === undefined) return undefined;
  return path.basename(folder) === 'command' ? inBundle(entry) : inSibling(entry);
}
