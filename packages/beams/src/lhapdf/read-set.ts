// LHAPDF 6 sets (A. Buckley et al., arXiv:1412.7420). A set NAME is the file NAME.info and one file
// NAME_0000.dat, NAME_0001.dat, … for each member. Member 0 is the central one.
import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { runningCoupling, type StrongCoupling } from '../coupling/strong-coupling.js';
import { GridDensities } from '../densities/grid-densities.js';
import { type PartonDensities, PROTON } from '../densities/parton-densities.js';
import type { PdfSet } from '../densities/pdf-set.js';
import { textOf } from './bytes.js';
import { parseMemberFile } from './member-file.js';
import { Metadata } from './metadata.js';
import { couplingOf } from './set-coupling.js';

/** The members of a set that are read at once. */
const MAX_MEMBERS = 1001;

/** How to read parton densities. */
export interface PdfOptions {
  /** The number of the member; by default 0, the central one. */
  readonly member?: number;
  /** α_s at the mass of the Z, for a member's file that comes without its set and so states none. */
  readonly alphaS?: number;
  /** The loops with which that α_s runs. By default 3 or 2 if the file's name holds `nnlo` or `nlo`, else 1. */
  readonly loops?: number;
}

/** The files of a set, wherever they are. */
export interface SetFiles {
  /** What messages call the whole. */
  readonly source: string;
  readonly names: readonly string[];
  read(name: string): Promise<Uint8Array | string> | Uint8Array | string;
}

/** Archives made on macOS hold a file "._NAME" beside each file. */
export const isInfoFile = (name: string): boolean => /^(?!\._).+\.info(\.gz)?$/i.test(name);

/** The set and the member that a file's name stands for, if it has the usual form. */
export function memberNamed(name: string): { set: string; member: number } | undefined {
  const [, set, digits] = /^((?!\._).+)_(\d{4})\.dat(\.gz)?$/i.exec(name) ?? [];
  return set ? { set, member: Number(digits) } : undefined;
}

/** Refuses options that cannot be meant. */
export function checkOptions(options: PdfOptions): void {
  const stray = Object.keys(options).find((key) => !['member', 'alphaS', 'loops'].includes(key));
  if (stray || typeof options !== 'object')
    throw new InvalidInputError(
      `The options of parton densities are member, alphaS and loops, not ${stray ?? options}.`,
    );
  const { member = 0 } = options;
  if (!(Number.isInteger(member) && member >= 0))
    throw new InvalidInputError(`Members are numbered from 0, so there is no member ${member}.`);
}

function statedCoupling(file: string, hasTop: boolean, options: PdfOptions): StrongCoupling {
  const { alphaS, loops = /nnlo/i.test(file) ? 3 : /nlo/i.test(file) ? 2 : 1 } = options;
  if (alphaS !== undefined)
    return runningCoupling({ alphaS, loops, flavours: [3, hasTop ? 6 : 5] });
  throw new InvalidInputError(
    `${file} does not say which α_s belongs to it. State α_s at the mass of the Z: the option alphaS, or --set alphaS=VALUE in a run.`,
  );
}

/** Refuses what would silently give other numbers than LHAPDF does. */
function checkSupport(metadata: Metadata): void {
  if (metadata.word('Format', 'lhagrid1') !== 'lhagrid1')
    throw metadata.fault('Format', 'must be lhagrid1');
  if (!/^log(bi)?cubic$/.test(metadata.word('Interpolator', 'logcubic')))
    throw metadata.fault('Interpolator', 'must be logcubic, the only one that qedjs has');
}

/** The densities in one member's file, with the metadata of its set if there are any. */
export async function readMember(
  content: Uint8Array | string,
  file: string,
  options: PdfOptions,
  info?: Metadata,
): Promise<PartonDensities> {
  const { header, grid } = parseMemberFile(await textOf(content, file), file);
  const metadata = await Metadata.parse(header, file, info);
  checkSupport(metadata);
  const absent = (metadata.has('Flavors') ? metadata.numbers('Flavors') : []).find(
    (code) => !grid.flavours.includes(code || 21),
  );
  if (absent !== undefined) throw metadata.fault('Flavors', `has ${absent}, which ${file} lacks`);
  const { set = file, member = 0 } = memberNamed(file) ?? {};
  checkLastScale(metadata, grid.scales[grid.scales.length - 1], file);
  return new GridDensities(grid, {
    name: member === 0 ? set : `${set}/${member}`,
    hadron: metadata.number('Particle', PROTON),
    id: metadata.number('SetIndex', 0) > 0 ? metadata.number('SetIndex') + member : undefined,
    coupling: couplingOf(metadata) ?? statedCoupling(file, grid.flavours.includes(6), options),
    minimum: [-Infinity, 0, 1e-10][metadata.number('ForcePositive', 0)] ?? -Infinity,
  });
}

/** A file that was cut off between two blocks is well formed, but ends far below the set's QMax. */
function checkLastScale(metadata: Metadata, last: number, file: string): void {
  const stated = metadata.number('QMax', 0);
  if (last / GeV > stated / 2) return;
  throw new InvalidInputError(
    `${file} ends at Q = ${Number((last / GeV).toPrecision(6))} GeV although QMax is ${stated} GeV, so it is truncated.`,
  );
}

async function opened(files: SetFiles, options: PdfOptions) {
  const [name, ...others] = files.names.filter(isInfoFile);
  if (!name)
    throw new InvalidInputError(`${files.source} is not an LHAPDF 6 set: it has no .info file.`);
  if (others.length > 0)
    throw new InvalidInputError(
      `${files.source} holds several sets: ${[name, ...others].join(', ')}.`,
    );
  const set = name.replace(/\.info(\.gz)?$/i, '');
  const info = await Metadata.parse(await textOf(await files.read(name), name), name);
  const count = info.number('NumMembers', 1);
  const member = async (number: number): Promise<PartonDensities> => {
    const expected = `${set}_${String(number).padStart(4, '0')}.dat`;
    const file = files.names.find((one) => one === expected || one === `${expected}.gz`);
    if (file) return readMember(await files.read(file), file, options, info);
    throw new InvalidInputError(
      number < count
        ? `${files.source} lacks the file ${expected}.`
        : `${set} has no member ${number}: its last is ${count - 1}.`,
    );
  };
  return { set, info, count, member };
}

/** One member of a set. */
export const memberOf = async (files: SetFiles, options: PdfOptions): Promise<PartonDensities> =>
  (await opened(files, options)).member(options.member ?? 0);

/** All members of a set. */
export async function setOf(files: SetFiles): Promise<PdfSet> {
  const { set, info, count, member } = await opened(files, {});
  if (!(Number.isInteger(count) && count >= 1 && count <= MAX_MEMBERS))
    throw info.fault('NumMembers', `must be a whole number from 1 to ${MAX_MEMBERS}`);
  const members: PartonDensities[] = [];
  while (members.length < count) members.push(await member(members.length));
  const errorType = info.word('ErrorType', 'unknown');
  const confidenceLevel = info.number('ErrorConfLevel', -1);
  return { name: set, members, errorType, ...(confidenceLevel > 0 && { confidenceLevel }) };
}
