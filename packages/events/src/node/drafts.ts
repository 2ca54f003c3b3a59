// A file is written under a hidden name, as a draft, and takes its own name once it is whole. The
// hidden name tells the destination and the writer, so that the next writer to that destination
// can remove what a killed process left.
import { InvalidInputError } from '@qedjs/base';
import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { errorCode, explanation } from './file-error.js';

const digest = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 12);

const prefixFor = (target: string): string => `.qed-${digest(basename(target))}-`;

export const existsAlready = (path: string): Error =>
  new InvalidInputError(`${path} exists already. Choose another name, or replace it with --force.`);

/** The drafts of this thread, which are removed if the process exits before they are done. */
const unfinished = new Set<string>();
const removeUnfinished = (): void => unfinished.forEach((file) => fs.rmSync(file, { force: true }));

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0); // The signal 0 only asks.
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** The drafts of `target` whose writer is gone. One on another machine cannot be asked, and counts as gone. */
export function abandonedDrafts(target: string, folder: string): string[] {
  const prefix = prefixFor(target);
  let names: string[];
  try {
    names = fs.readdirSync(folder).filter((name) => name.startsWith(prefix));
  } catch {
    return []; // A folder may be writable and yet not be listed.
  }
  return names.flatMap((name) => {
    const [host, pid] = name.slice(prefix.length).split('-');
    const file = join(folder, name);
    // In a container, the killed process may have had the number that this one has.
    const inUse = Number(pid) === process.pid ? unfinished.has(file) : isRunning(Number(pid));
    return host === digest(hostname()) && inUse ? [] : file;
  });
}

/** Whether a process was killed while it gave several drafts their names, that of `target` among them. */
export function isHalfPublished(target: string, abandoned: readonly string[]): boolean {
  const identity = (file: string): string | undefined => {
    const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats && stats.nlink > 1 ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const wanted = identity(target);
  return abandoned.some((file) => file.endsWith('.partial') && wanted && identity(file) === wanted);
}

/** The hidden file of a destination. */
export class Draft {
  readonly file: string;
  /** Holds the file that is replaced, until all drafts of a set have their names. */
  private readonly backup: string;

  constructor(
    /** The destination as the user named it. */
    private readonly path: string,
    /** The destination with its symbolic links followed. */
    private readonly target: string,
    folder: string,
    private readonly replaces = false,
  ) {
    const name = `${prefixFor(target)}${digest(hostname())}-${process.pid}-${digest(randomUUID())}`;
    this.file = join(folder, `${name}.partial`);
    this.backup = join(folder, `${name}.replaced`);
    if (unfinished.add(this.file).size === 1) process.on('exit', removeUnfinished);
  }

  /** Gives all the drafts their names, or after a failure none. It does not pause in between. */
  static publish(drafts: readonly Draft[]): void {
    for (const [i, draft] of drafts.entries()) {
      try {
        if (draft.replaces) draft.replace(i < drafts.length - 1);
        else draft.create();
      } catch (cause) {
        for (const published of drafts.slice(0, i)) published.withdraw();
        if (errorCode(cause) !== 'ENOENT') throw explanation('write', draft.path, cause);
        throw new InvalidInputError(
          `Cannot write ${draft.path}: its unfinished copy was removed. Does another run write the same file?`,
        );
      }
    }
  }

  remove(): void {
    for (const file of [this.file, this.backup]) fs.rmSync(file, { force: true });
    unfinished.delete(this.file);
    if (unfinished.size === 0) process.off('exit', removeUnfinished);
  }

  /** Takes the name, unless another writer has taken it in the meantime. */
  private create(): void {
    try {
      fs.linkSync(this.file, this.target);
    } catch {
      if (fs.existsSync(this.target)) throw existsAlready(this.path);
      fs.renameSync(this.file, this.target); // This file system has no hard links.
    }
  }

  private replace(keepsBackup: boolean): void {
    if (keepsBackup && fs.existsSync(this.target)) {
      try {
        fs.linkSync(this.target, this.backup);
      } catch {
        fs.copyFileSync(this.target, this.backup);
      }
    }
    fs.renameSync(this.file, this.target);
  }

  private withdraw(): void {
    if (fs.existsSync(this.backup)) fs.renameSync(this.backup, this.target);
    else fs.rmSync(this.target, { force: true });
  }
}
