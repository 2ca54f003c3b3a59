import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs/promises';
import { createGunzip } from 'node:zlib';
import { errorCode, explained } from './file-error.js';

/** The file's bytes end in the middle of its compressed data. */
export class CutGzipError extends InvalidInputError {}

const BLOCK_BYTES = 1 << 16;
/** Deflate expands at most 1032 times, so a slice of this size gives at most 8 MB. */
const GZIP_SLICE_BYTES = 1 << 13;

async function* blocksOf(path: string): AsyncGenerator<Buffer> {
  const file = await explained('read', path, () => fs.open(path));
  try {
    for (;;) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      const { bytesRead } = await explained('read', path, () => file.read(block));
      if (bytesRead === 0) return;
      yield block.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Unlike a piped stream, hands over all that precedes a damaged spot before it throws. */
async function* gunzipped(blocks: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  const output: Buffer[] = [];
  const gunzip = createGunzip({ chunkSize: BLOCK_BYTES }).on('data', (data) => output.push(data));
  let wake = (): void => undefined;
  let failure: Error | undefined;
  gunzip.on('error', (error) => (failure = error)).on('close', () => wake());

  async function* step(act: () => void): AsyncGenerator<Buffer> {
    if (!gunzip.closed) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        act();
      });
    }
    yield* output.splice(0);
    if (errorCode(failure) === 'Z_BUF_ERROR')
      throw new CutGzipError(`${path} is truncated: its gzip data end early.`);
    if (failure) throw new InvalidInputError(`${path} is a damaged gzip file: ${failure.message}.`);
  }

  try {
    for await (const block of blocks) {
      for (let at = 0; at < block.length; at += GZIP_SLICE_BYTES) {
        const slice = block.subarray(at, at + GZIP_SLICE_BYTES);
        yield* step(() => gunzip.write(slice, (error) => error || wake()));
      }
    }
    yield* step(() => gunzip.end());
  } finally {
    gunzip.destroy();
  }
}

/** The same bytes, with at least `length` of them in the first block if there are as many. */
async function* withHead(blocks: AsyncIterable<Buffer>, length: number): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const block of blocks) {
    if (!head) yield block;
    else if ((head = Buffer.concat([head, block])).length >= length) {
      yield head;
      head = undefined;
    }
  }
  if (head?.length) yield head;
}

/** The bytes of a file or pipe, unpacked if they are gzipped, whatever the name says. */
export async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const blocks = withHead(blocksOf(path), 8);
  try {
    const first = await blocks.next();
    if (first.done) return;
    const all = (async function* () {
      yield first.value;
      yield* blocks;
    })();
    const gzipped = first.value[0] === 0x1f && first.value[1] === 0x8b;
    yield* gzipped ? withHead(gunzipped(all, path), 8) : all;
  } finally {
    await blocks.return(undefined);
  }
}
