import { InvalidInputError } from '@qedjs/base';
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const PIECE_BYTES = 2 ** 20;

/** The SHA-256 of each file when it was first seen, and a stamp that shows cheaply that it still holds. */
const seen = new Map<string, { digest: string; stamp: string }>();

function stampOf(file: string): string {
  const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : 'absent';
}

function hashOf(file: string): string {
  if (!fs.existsSync(file)) return 'absent';
  const [hash, piece] = [createHash('sha256'), Buffer.allocUnsafe(PIECE_BYTES)];
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let size; (size = fs.readSync(descriptor, piece)) > 0;)
      hash.update(piece.subarray(0, size));
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('hex');
}

/** The digest of a file as it was when this process first saw it. */
export function digestOf(file: string): string {
  const entry = seen.get(file) ?? { stamp: stampOf(file), digest: hashOf(file) };
  seen.set(file, entry);
  return entry.digest;
}

/** Notes the content of files. Node runs a module only once, so one that has changed since is refused. */
export function checkUnchanged(files: readonly string[]): void {
  for (const file of files) {
    const digest = digestOf(file);
    if (seen.get(file)?.stamp !== stampOf(file) && hashOf(file) !== digest)
      throw new InvalidInputError(
        `${file} has changed since this program loaded it, and Node cannot load it again. Start the program anew.`,
      );
  }
}
