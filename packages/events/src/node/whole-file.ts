import { InvalidInputError } from '@qedjs/base';
import { constants, type Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { abandonedDrafts, Draft, existsAlready, isHalfPublished } from './drafts.js';
import { errorCode, explained } from './file-error.js';

/** How a file is written. */
export interface WriteOptions {
  /** Replace the file if it exists. */
  readonly force?: boolean;
  /** A folder on the same file system for the unfinished file; by default that of the result. */
  readonly draftFolder?: string;
  /** Receives what is doubtful about the file, such as events that the next program would drop. */
  readonly onWarning?: (message: string) => void;
}

/** Bytes that replace as many at the start of the file, for a header that is known only at the end. */
export interface NewStart {
  readonly newStart: Uint8Array;
}

type Piece = string | Uint8Array | NewStart;

/** Text or bytes, at once or piece by piece. */
export type FileContent = string | Uint8Array | Iterable<Piece> | AsyncIterable<Piece>;

/** Under this key, the options of {@link writeTogether} collect the finished drafts. */
const waiting = Symbol('drafts that wait for the others');
type SetOptions = WriteOptions & { readonly [waiting]?: Draft[] };

/** So many bytes go to the disk while more are computed, rather than all of them at the end. */
const FLUSH_BYTES = 2 ** 26;

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await fs.stat(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The file that a path leads to through symbolic links, and the folder for its draft. */
async function placesOf(path: string, { draftFolder }: WriteOptions): Promise<[string, string]> {
  const target = await fs.realpath(path).catch(() => path);
  return [target, draftFolder ?? dirname(target)];
}

/** Throws now what {@link writeWholeFile} would throw for this path after a long computation. */
export async function checkWritable(path: string, options: WriteOptions = {}): Promise<void> {
  if (path === '') throw new InvalidInputError('The name of the file to write is empty.');
  await explained('write', path, async () => {
    const present = await statIfPresent(path);
    if (/[/\\]$/.test(path) || (present && !present.isFile()))
      throw new InvalidInputError(`Cannot write ${path}: it is a folder or a device, not a file.`);
    if (present && !options.force) {
      const abandoned = abandonedDrafts(...(await placesOf(path, options)));
      if (!isHalfPublished(path, abandoned)) throw existsAlready(path);
    }
    let folder = dirname(path);
    while (folder !== dirname(folder) && !(await statIfPresent(folder))) folder = dirname(folder);
    await fs.access(folder, constants.W_OK);
  });
}

/** Makes the folders for a file, clears away what killed writers left of it, and names a new draft. */
export async function beginDraft(path: string, options: WriteOptions): Promise<Draft> {
  await checkWritable(path, options);
  const [target, folder] = await placesOf(path, options);
  await explained('write', path, async () => {
    for (const needed of [dirname(target), folder]) await fs.mkdir(needed, { recursive: true });
    const abandoned = abandonedDrafts(target, folder);
    if (isHalfPublished(target, abandoned)) await fs.rm(target);
    // In a shared folder a draft may belong to another user, and then it stays.
    for (const file of abandoned) await fs.rm(file).catch(() => undefined);
  });
  return new Draft(path, target, folder, options.force);
}

async function fill(path: string, draft: Draft, content: FileContent): Promise<void> {
  const writing = <T>(operation: () => Promise<T>): Promise<T> =>
    explained('write', path, operation);
  const file = await writing(() => fs.open(draft.file, 'wx'));
  try {
    const whole = typeof content === 'string' || content instanceof Uint8Array;
    let unflushed = 0;
    let flushed = Promise.resolve();
    for await (const piece of whole ? [content] : content) {
      if (typeof piece === 'object' && 'newStart' in piece) {
        await writing(() => file.write(piece.newStart, 0, piece.newStart.length, 0));
        continue;
      }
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
    });
  } finally {
    await file.close().catch(() => undefined); // The first failure is the one to report.
  }
}

/**
 * Makes several files appear together or not at all. Every file that `write` writes with the options
 * it is given, or with a copy of them, stays hidden until `write` has succeeded.
 */
export async function writeTogether<Options extends WriteOptions, T>(
  options: Options,
  write: (options: Options) => Promise<T>,
): Promise<T> {
  if (waiting in options) return write(options);
  const drafts: Draft[] = [];
  try {
    const result = await write({ ...options, [waiting]: drafts });
    Draft.publish(drafts);
    return result;
  } finally {
    for (const draft of drafts) draft.remove();
  }
}

/** Writes a file that appears whole or not at all, also on a full disk or if `content` throws. */
export function writeWholeFile(
  path: string,
  content: FileContent,
  options: WriteOptions = {},
): Promise<void> {
  return writeTogether(options, async (shared: SetOptions) => {
    const draft = await beginDraft(path, shared);
    try {
      await fill(path, draft, content);
    } catch (error) {
      draft.remove();
      throw error;
    }
    shared[waiting]?.push(draft);
  });
}
