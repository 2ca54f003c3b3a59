import fs from 'node:fs';
import path from 'node:path';
import { execute, type Outcome, scratchFolder } from './scratch.js';
import type { Source } from './source.js';
import { UsageError } from '../usage-error.js';

/** The branches that hold the development version, the preferred one first. */
export const DEVELOPMENT_BRANCHES = ['dev', 'main'];

/** Runs git in a folder. It never asks for a password, and runs no helper that a URL names. */
export function git(folder: string, ...args: string[]): Promise<Outcome> {
  const variables = {
    GIT_ALLOW_PROTOCOL: 'file:git:http:https:ssh',
    GIT_TERMINAL_PROMPT: '0',
    GIT_OPTIONAL_LOCKS: '0',
  };
  return execute(['git', ...args], folder, { variables });
}

/** The commit of the first of these names that exists. */
export async function findCommit(
  folder: string,
  names: readonly string[],
): Promise<string | undefined> {
  for (const name of names) {
    const found = await git(
      folder,
      'rev-parse',
      '-q',
      '--verify',
      '--end-of-options',
      `${name}^{commit}`,
    );
    if (found.ok) return found.stdout.trim();
  }
  return undefined;
}

/** The newest commit of the development branch, if there is one. */
export function developmentCommit(folder: string): Promise<string | undefined> {
  return findCommit(
    folder,
    DEVELOPMENT_BRANCHES.flatMap((branch) => [branch, `origin/${branch}`]),
  );
}

/** HEAD's message, unless HEAD is on a development branch that the remote has merged it into. */
export async function unmergedMessage(folder: string): Promise<string> {
  const branch = (await git(folder, 'symbolic-ref', '-q', '--short', 'HEAD')).stdout.trim();
  const isMerged =
    DEVELOPMENT_BRANCHES.includes(branch) &&
    (await git(folder, 'merge-base', '--is-ancestor', 'HEAD', `origin/${branch}`)).ok;
  if (isMerged) return '';
  return (await git(folder, 'log', '-1', '--no-show-signature', '--format=%B')).stdout;
}

async function findRef(folder: string, ref: string): Promise<string | undefined> {
  const cloned = await findCommit(folder, [`refs/remotes/origin/${ref}`, ref]);
  if (cloned) return cloned;
  // A merge request's head, or a commit on no branch, does not come with a clone.
  const fetched = await git(folder, 'fetch', '-q', '--', 'origin', ref);
  return fetched.ok ? findCommit(folder, ['FETCH_HEAD']) : undefined;
}

async function clone({ location, ref, origin, prefersDevelopment }: Source): Promise<string> {
  const folder = scratchFolder('clone');
  const cloned = await git(folder, 'clone', '-q', '--no-checkout', '--', location, '.');
  if (!cloned.ok)
    throw new UsageError(`Cannot clone the repository of ${origin}:\n${cloned.output.trim()}`);
  const [head, development] = [await findCommit(folder, ['HEAD']), await developmentCommit(folder)];
  const byDefault = prefersDevelopment ? (development ?? head) : (head ?? development);
  const commit = ref ? await findRef(folder, ref) : byDefault;
  if (!commit) throw new UsageError(`The repository has no such branch, tag or commit: ${origin}.`);
  const checkedOut = await git(folder, 'checkout', '-q', '--detach', commit);
  if (!checkedOut.ok)
    throw new UsageError(`Cannot check out ${origin}:\n${checkedOut.output.trim()}`);
  return folder;
}

const clones = new Map<Source, Promise<string>>();

/** A scratch folder with that version checked out. */
export function checkOut(source: Source): Promise<string> {
  const folder = clones.get(source) ?? clone(source);
  clones.set(source, folder);
  return folder;
}

/** The paths that a git command prints with `-z`; undefined if it fails. */
export async function listPaths(
  folder: string,
  command: string,
  ...args: string[]
): Promise<string[] | undefined> {
  const { ok, stdout } = await git(folder, command, '-z', ...args);
  return ok ? stdout.split('\0').filter(Boolean) : undefined;
}

/** Copies a folder as it is now, uncommitted changes included, without what git ignores. */
export async function copyWorkingTree(from: string, to: string): Promise<void> {
  const listed = await listPaths(from, 'ls-files', '--cached', '--others', '--exclude-standard');
  const filter = (file: string): boolean => !['node_modules', '.git'].includes(path.basename(file));
  for (const file of listed?.length ? listed : fs.readdirSync(from)) {
    const present = fs.lstatSync(path.join(from, file), { throwIfNoEntry: false });
    if (!present || file.split('/').includes('node_modules')) continue;
    fs.cpSync(path.join(from, file), path.join(to, file), {
      recursive: true,
      verbatimSymlinks: true,
      filter,
    });
  }
}
