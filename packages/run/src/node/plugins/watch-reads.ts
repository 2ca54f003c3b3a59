import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file that was opened, with the stack trace that tells who asked for it. */
export interface Read {
  readonly file: string;
  readonly stack: string;
}

type Functions = Record<string, (...args: unknown[]) => unknown>;

const readers: [owner: object, names: string[]][] = [
  [fs, ['readFileSync', 'readFile', 'createReadStream', 'openSync', 'open']],
  [fs.promises, ['readFile', 'open']],
];

/** The absolute path that a call of one of the readers opens, unless it opens it for writing. */
function fileOpened(reader: string, [file, flags]: unknown[]): string | undefined {
  if (reader.startsWith('open') && typeof flags === 'string' && flags !== 'r') return undefined;
  if (file instanceof URL && file.protocol === 'file:') return fileURLToPath(file);
  return typeof file === 'string' ? path.resolve(file) : undefined;
}

/** From now on, reports each file that any code opens for reading through `node:fs`. */
export function watchReads(report: (read: Read) => void): void {
  for (const [owner, names] of readers as [Functions, string[]][])
    for (const name of names) {
      const original = owner[name];
      const watched: typeof original = (...args) => {
        const file = fileOpened(name, args);
        if (file) report({ file, stack: new Error().stack ?? '' });
        return original.apply(owner, args);
      };
      // `util.promisify` looks for properties of the original.
      owner[name] = Object.setPrototypeOf(watched, original);
    }
  syncBuiltinESMExports();
}
