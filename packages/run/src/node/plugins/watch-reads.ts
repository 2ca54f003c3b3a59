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

function watch(owner: Functions, name: string, reads: Read[]): () => void {
  const original = owner[name];
  owner[name] = (...args) => {
    const file = fileOpened(name, args);
    if (file) reads.push({ file, stack: new Error().stack ?? '' });
    return original.apply(owner, args);
  };
  return () => (owner[name] = original);
}

/** The list of the watch that is under way, which overlapping loads share, and how to end it. */
let current: { reads: Read[]; users: number; undo: (() => void)[] } | undefined;

/** Does `work`, and lists the files that any code opened through `node:fs` meanwhile. */
export async function watchReads<T>(work: () => Promise<T>): Promise<[T, readonly Read[]]> {
  if (!current) {
    const reads: Read[] = [];
    const undo = readers.flatMap(([owner, names]) =>
      names.map((name) => watch(owner as Functions, name, reads)),
    );
    current = { reads, users: 0, undo };
    syncBuiltinESMExports();
  }
  const shared = current;
  shared.users++;
  try {
    return [await work(), shared.reads];
  } finally {
    if (--shared.users === 0) {
      for (const undo of shared.undo) undo();
      current = undefined;
      syncBuiltinESMExports();
    }
  }
}
