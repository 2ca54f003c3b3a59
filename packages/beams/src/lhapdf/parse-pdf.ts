import { InvalidInputError } from '@qedjs/base';
import type { PartonDensities } from '../densities/parton-densities.js';
import type { PdfSet } from '../densities/pdf-set.js';
import { filesIn, isArchive } from './bytes.js';
import {
  checkOptions,
  isInfoFile,
  memberNamed,
  memberOf,
  type PdfOptions,
  readMember,
  type SetFiles,
  setOf,
} from './read-set.js';

/** The bytes of a set's `.tar.gz` or of one member's file, or the files of a set by their names. */
export type PdfContent =
  Uint8Array | ArrayBuffer | string | Readonly<Record<string, Uint8Array | string>>;

/** The files of a set in an archive: all members, or only one. */
export async function archivedFiles(
  bytes: Uint8Array,
  source: string,
  member?: number,
): Promise<SetFiles> {
  const files = await filesIn(bytes, source, (name) => {
    const found = memberNamed(name)?.member;
    return isInfoFile(name) || (found !== undefined && found === (member ?? found));
  });
  return { source, names: [...files.keys()], read: (name) => files.get(name) as Uint8Array };
}

/** The files of a set, or the content of a lone member's file. */
async function sorted(
  content: PdfContent,
  member?: number,
): Promise<SetFiles | Uint8Array | string> {
  if (typeof content === 'string') return content;
  if (content instanceof ArrayBuffer) return sorted(new Uint8Array(content), member);
  if (content instanceof Uint8Array)
    return (await isArchive(content, 'The file'))
      ? archivedFiles(content, 'The archive', member)
      : content;
  if (typeof content !== 'object' || content === null)
    throw new InvalidInputError(
      `Parton densities are read from bytes, or from files by name, not from ${content}.`,
    );
  const files = new Map(
    Object.entries(content).map(([path, file]) => [path.replace(/.*[/\\]/, ''), file]),
  );
  return {
    source: 'The list of files',
    names: [...files.keys()],
    read: (name) => files.get(name) as string,
  };
}

const isLone = (found: SetFiles | Uint8Array | string): found is Uint8Array | string =>
  typeof found === 'string' || found instanceof Uint8Array;

/** Reads one member of an LHAPDF 6 set from memory, in a browser too. */
export async function parsePdf(
  content: PdfContent,
  options: PdfOptions = {},
): Promise<PartonDensities> {
  checkOptions(options);
  const found = await sorted(content, options.member ?? 0);
  if (!isLone(found)) return memberOf(found, options);
  if (options.member)
    throw new InvalidInputError(`The file is one member, so it has no member ${options.member}.`);
  return readMember(found, 'The file', options);
}

/** Reads all members of an LHAPDF 6 set from memory, in a browser too. */
export async function parsePdfSet(content: PdfContent): Promise<PdfSet> {
  const found = await sorted(content);
  if (isLone(found)) throw new InvalidInputError('The file is one member, not a whole set.');
  return setOf(found);
}
