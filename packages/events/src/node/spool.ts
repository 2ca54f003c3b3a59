import { readSync } from 'node:fs';
import fs from 'node:fs/promises';
import { explained } from './file-error.js';
import { beginDraft, type WriteOptions } from './whole-file.js';

/** Keeps pieces of bytes in a hidden file beside `path`, and then hands them to `use` one at a time. */
export async function withSpool<T>(
  path: string,
  options: WriteOptions,
  pieces: AsyncIterable<{ readonly bytes: Uint8Array }>,
  use: (spooled: Iterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  const draft = await beginDraft(path, options);
  let file: fs.FileHandle | undefined;
  try {
    const spool = (file = await explained('write', path, () => fs.open(draft.file, 'wx+')));
    const lengths: number[] = [];
    for await (const { bytes } of pieces) {
      await explained('write', path, () => spool.writeFile(bytes));
      lengths.push(bytes.length);
    }
    function* spooled(): Generator<Uint8Array> {
      let position = 0;
      for (const length of lengths) {
        const bytes = new Uint8Array(length);
        if (readSync(spool.fd, bytes, { position }) < length)
          throw new Error(`Cannot write ${path}: its temporary file was cut short.`);
        position += length;
        yield bytes;
      }
    }
    return await use(spooled());
  } finally {
    await file?.close();
    draft.remove();
  }
}
