import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs';
import path from 'node:path';
import { BUILT_IN, builtInPdf } from '../built-in/built-in-pdf.js';
import type { PartonDensities } from '../densities/parton-densities.js';
import type { PdfSet } from '../densities/pdf-set.js';
import { isArchive } from '../lhapdf/bytes.js';
import { archivedFiles } from '../lhapdf/parse-pdf.js';
import {
  checkOptions,
  isInfoFile,
  memberNamed,
  memberOf,
  type PdfOptions,
  readMember,
  type SetFiles,
  setOf,
} from '../lhapdf/read-set.js';

/** The size of a file on disk, which for an archive is the packed one. */
const MAX_STORED_BYTES = 2 ** 30;

/** The folders in which a set is looked up by its name. */
function searchPath(): string[] {
  const { LHAPDF_DATA_PATH = '', CONDA_PREFIX } = process.env;
  const listed = LHAPDF_DATA_PATH.split(path.delimiter).filter(Boolean);
  return CONDA_PREFIX ? [...listed, path.join(CONDA_PREFIX, 'share', 'LHAPDF')] : listed;
}

const find = (name: string): string | undefined =>
  [
    name,
    ...searchPath().flatMap((folder) =>
      [name, `${name}.tar.gz`].map((one) => path.join(folder, one)),
    ),
  ].find((place) => fs.existsSync(place));

function missing(name: string): InvalidInputError {
  if (/[/\\]|\.(gz|tgz|tar|dat|info)$/.test(name.replace(/\/\d+$/, '')))
    return new InvalidInputError(
      `There are no parton densities at ${name}: no such file or folder.`,
    );
  const folders = searchPath();
  const where =
    folders.length > 0
      ? `here or in ${folders.join(', ')}`
      : 'here, and neither LHAPDF_DATA_PATH nor CONDA_PREFIX is set';
  return new InvalidInputError(
    `There is no set of parton densities ${name} ${where}. Give the path of its folder or of its .tar.gz, or use "${BUILT_IN}".`,
  );
}

function read(file: string): Uint8Array {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_STORED_BYTES) throw new Error('it is larger than the limit of 1 GiB');
    return fs.readFileSync(file);
  } catch (cause) {
    throw new InvalidInputError(`Cannot read ${file}: ${(cause as Error).message}.`, { cause });
  }
}

/** The files in a folder; with `set`, only those of the set of that name. */
const filesOf = (folder: string, set = ''): SetFiles => ({
  source: folder,
  names: fs
    .readdirSync(folder)
    .filter((name) => !isInfoFile(name) || name.startsWith(set && `${set}.`)),
  read: (name) => read(path.join(folder, name)),
});

/** What a name stands for: the files of a set, or a member's file that has no .info file beside it. */
type Found = { member?: number } & ({ files: SetFiles } | { lone: Uint8Array; name: string });

async function locate(nameOrPath: string, wanted: number | 'all'): Promise<Found> {
  if (typeof nameOrPath !== 'string' || nameOrPath.trim() === '')
    throw new InvalidInputError(
      `Parton densities are named by a set's name or path, not by "${nameOrPath}".`,
    );
  const [, set, digits] = find(nameOrPath) ? [] : (/^(.+)\/(\d+)$/.exec(nameOrPath) ?? []);
  const place = find(set ?? nameOrPath);
  if (!place) throw missing(nameOrPath);
  const member = digits ? Number(digits) : undefined;
  if (fs.statSync(place).isDirectory()) return { files: filesOf(place), member };
  const [folder, name] = [path.dirname(place), path.basename(place)];
  if (isInfoFile(name))
    return { files: filesOf(folder, name.replace(/\.info(\.gz)?$/i, '')), member };
  const named = memberNamed(name);
  const siblings = named && filesOf(folder, named.set);
  if (siblings?.names.some(isInfoFile)) return { files: siblings, member: member ?? named?.member };
  const bytes = read(place);
  if (!(await isArchive(bytes, place))) return { lone: bytes, name, member };
  return {
    files: await archivedFiles(bytes, place, wanted === 'all' ? undefined : (member ?? wanted)),
    member,
  };
}

/**
 * Reads one member of an LHAPDF 6 set. Give the set's folder, its `.tar.gz`, a member's file, or a name
 * to look up in `LHAPDF_DATA_PATH` and the active conda environment. `NAME/3` is member 3, and
 * `built-in` is the set that needs no file.
 */
export async function loadPdf(
  nameOrPath: string,
  options: PdfOptions = {},
): Promise<PartonDensities> {
  checkOptions(options);
  const found = nameOrPath === BUILT_IN ? undefined : await locate(nameOrPath, options.member ?? 0);
  const member = found?.member ?? options.member ?? 0;
  if (member !== (options.member ?? member))
    throw new InvalidInputError(
      `${nameOrPath} names member ${member}, but the options name ${options.member}.`,
    );
  const origin =
    options.member && found?.member === undefined ? `${nameOrPath}/${member}` : nameOrPath;
  if (found && 'files' in found)
    return Object.assign(await memberOf(found.files, { ...options, member }), { origin });
  if (member > 0)
    throw new InvalidInputError(`${nameOrPath} is one member, so it has no member ${member}.`);
  return found
    ? Object.assign(await readMember(found.lone, found.name, options), { origin })
    : builtInPdf();
}

/** Reads all members of an LHAPDF 6 set, which is named as for `loadPdf`. */
export async function loadPdfSet(nameOrPath: string): Promise<PdfSet> {
  const found = nameOrPath === BUILT_IN ? undefined : await locate(nameOrPath, 'all');
  if (found && 'files' in found) return setOf(found.files);
  throw new InvalidInputError(
    `${nameOrPath} is one member, not a whole set with members for its uncertainty.`,
  );
}
