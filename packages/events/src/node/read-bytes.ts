import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs/promises';
import { createGunzip } from 'node:zlib';
import { errorCode, explained } from './file-error.js';

/** The file's bytes end in the middle of its compressed data. */
export class CutDataError extends InvalidInputError {
  readonly reason: string;

  constructor(path: string, compression: string) {
    const reason = `its ${compression} data end early`;
    super(`${path} is truncated: ${reason}.`);
    this.reason = reason;
  }
}

const BLOCK_BYTES = 1 << 16;
/** Deflate expands at most 1032 times, so a slice of this size gives at most 8 MB. */
const GZIP_SLICE_BYTES = 1 << 13;
/** Four bytes of zstd expand to at most 128 KiB, so a slice of this size gives at most 64 MB. */
const ZSTD_SLICE_BYTES = 1 << 11;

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
    if (errorCode(failure) === 'Z_BUF_ERROR') throw new CutDataError(path, 'gzip');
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

async function* withoutZstd(blocks: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  const { Decompress, ZstdErrorCode } = await import('fzstd');
  const output: Buffer[] = [];
  const decoder = new Decompress((data) => output.push(Buffer.from(data)));

  function* step(slice: Uint8Array): Generator<Buffer> {
    let failure: (Error & { code?: unknown }) | undefined;
    try {
      decoder.push(slice, slice.length === 0);
    } catch (error) {
      failure = error as Error;
    }
    yield* output.splice(0).filter((data) => data.length > 0);
    if (failure?.code === ZstdErrorCode.UnexpectedEOF) throw new CutDataError(path, 'zstd');
    if (failure) throw new InvalidInputError(`${path} is a damaged zstd file: ${failure.message}.`);
  }

  for await (const block of blocks) {
    for (let at = 0; at < block.length; at += ZSTD_SLICE_BYTES)
      yield* step(block.subarray(at, at + ZSTD_SLICE_BYTES));
  }
  yield* step(new Uint8Array());
}

/** The decoders, by the first bytes of their files. */
const decoders = [
  ['\x1f\x8b', gunzipped],
  ['\x28\xb5\x2f\xfd', withoutZstd],
] as const;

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

/** The bytes of a file or pipe, unpacked if they are in gzip or zstd, whatever the name says. */
export async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const blocks = withHead(blocksOf(path), 8);
  try {
    const first = await blocks.next();
    if (first.done) return;
    const all = (async function* () {
      yield first.value;
      yield* blocks;
    })();
    const start = first.value.toString('latin1', 0, 4);
    const [, unpack] = decoders.find(([signature]) => start.startsWith(signature)) ?? [];
    yield* unpack ? withHead(unpack(all, path), 8) : all;
  } finally {
    await blocks.return(undefined);
  }
}
