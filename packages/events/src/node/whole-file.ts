import { InvalidInputError } from '@qedjs/base';
import { constants, rmSync, type Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, explained } from './file-error.js';

/** How a file is written. */
export interface WriteOptions {
  /** Replace the file if it exists. */
  readonly force?: boolean;
  /** A folder on the same file system for the unfinished file; by default that of the result. */
  readonly draftFolder?: string;
}

/** Text or bytes, at once or piece by piece. */
export type FileContent =
  string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const existsAlready = (path: string): Error =>
  new InvalidInputError(`${path} exists already. Choose another name, or replace it with --force.`);

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await fs.stat(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Throws now what {@link writeWholeFile} would throw for this path after a long computation. */
export async function checkWritable(path: string, options: WriteOptions = {}): Promise<void> {
  if (path === '') throw new InvalidInputError('The name of the file to write is empty.');
  await explained('write', path, async () => {
    const present = await statIfPresent(path);
    if (/[/\\]$/.test(path) || (present && !present.isFile()))
      throw new InvalidInputError(`Cannot write ${path}: it is a folder or a device, not a file.`);
    if (present && !options.force) throw existsAlready(path);
    let folder = dirname(path);
    while (folder !== dirname(folder) && !(await statIfPresent(folder))) folder = dirname(folder);
    await fs.access(folder, constants.W_OK);
  });
}

/** Gives the draft its name, unless another writer took that in the meantime. */
async function publishNew(draft: string, path: string): Promise<void> {
  try {
    await fs.link(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || (await statIfPresent(path))) throw existsAlready(path);
    await fs.rename(draft, path); // This file system has no hard links.
  }
}

/** So much goes to the disk while more is computed, rather than all of it at the end. */
const FLUSH_BYTES = 2 ** 26;

const drafts = new Set<string>();
const removeDrafts = (): void => drafts.forEach((draft) => rmSync(draft, { force: true }));

/**
 * Writes a file that appears whole or not at all, also on a full disk or if `content` throws: the
 * bytes go to a hidden draft, which takes the name once it is on the disk. Missing folders are made.
 */
export async function writeWholeFile(
  path: string,
  content: FileContent,
  options: WriteOptions = {},
): Promise<void> {
  await checkWritable(path, options);
  const writing = <T>(operation: () => Promise<T>): Promise<T> =>
    explained('write', path, operation);
  const target = await fs.realpath(path).catch(() => path); // Writes through a symbolic link.
  const { draftFolder = dirname(target) } = options;
  const draft = join(draftFolder, `.qed-${crypto.randomUUID()}.partial`);
  for (const folder of [dirname(target), draftFolder])
    await writing(() => fs.mkdir(folder, { recursive: true }));
  const file = await writing(() => fs.open(draft, 'wx'));
  if (drafts.add(draft).size === 1) process.on('exit', removeDrafts);
  try {
    const whole = typeof content === 'string' || content instanceof Uint8Array;
    let unflushed = 0;
    let flushed = Promise.resolve();
    for await (const piece of whole ? [content] : content) {
      await writing(() => file.writeFile(piece));
      if ((unflushed += piece.length) < FLUSH_BYTES) continue;
      unflushed = 0;
      await writing(() => flushed);
      flushed = file.datasync();
      flushed.catch(() => undefined); // Its failure is thrown where it is awaited.
    }
    await writing(async () => {
      await flushed;
      await file.sync();
      await file.close();
      await (options.force ? fs.rename(draft, target) : publishNew(draft, target));
    });
  } finally {
    await file.close().catch(() => undefined); // The first failure is the one to report.
    await fs.rm(draft, { force: true });
    drafts.delete(draft);
    if (drafts.size === 0) process.off('exit', removeDrafts);
  }
}
