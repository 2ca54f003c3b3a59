import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import { Formula, type SymbolValues } from '../algebra/formula.js';
import { SquaredAmplitude } from '../amplitude/squared-amplitude.js';
import type { Square } from '../amplitude/squaring.js';
import { NAME } from '../text/syntax.js';

/** One function of a library. */
export interface PlannedFunction extends Square {
  readonly name: string;
  /** A sentence that is safe inside a comment. */
  readonly description: string;
  /** The members of the record that it reads. */
  readonly reads: readonly string[];
  /** The s_ij at which the example program calls it. */
  readonly example: SymbolValues;
}

/** What a library holds, whatever its language. */
export interface LibraryPlan {
  readonly name: string;
  readonly functions: readonly PlannedFunction[];
  /** The members of the parameter record with their defaults; NaN where there is none. */
  readonly parameters: ReadonlyMap<string, number>;
}

/** The files of a library: their text by their name. */
export type LibraryFiles = Readonly<Record<string, string>>;

const LONGEST_NAME = 64;

function checkedName(name: string, what: string, pattern: string): string {
  if (
    typeof name === 'string' &&
    name.length <= LONGEST_NAME &&
    new RegExp(`^${pattern}$`).test(name)
  )
    return name;
  throw new InvalidInputError(
    `${JSON.stringify(name)} cannot name a ${what}: a name is a letter, then letters, digits or "_", ` +
      `${LONGEST_NAME} in all at most.`,
  );
}

function planFunction(name: string, source: SquaredAmplitude | Formula): PlannedFunction {
  const isSquare = source instanceof SquaredAmplitude;
  if (!isSquare && !(source instanceof Formula))
    throw new InvalidInputError(
      `The function ${name} is neither a squared amplitude nor a formula.`,
    );
  const { terms, abbreviations, cancels }: Square = isSquare
    ? source.square
    : { terms: [source], abbreviations: {}, cancels: false };
  const symbols = terms
    .flatMap((term) => term.symbols)
    .flatMap((x) => (Object.hasOwn(abbreviations, x) ? abbreviations[x].symbols : x));
  return {
    name: checkedName(name, 'function', NAME),
    terms,
    abbreviations,
    cancels,
    description: isSquare
      ? `|M|^2 of ${source.process}, summed over final and averaged over initial states.`
      : 'A formula in the parameters.',
    reads: [...new Set(symbols)].sort(),
    example: (isSquare && source.exampleInvariants) || {},
  };
}

export function planLibrary(
  name: string,
  sources: Readonly<Record<string, SquaredAmplitude | Formula>>,
  values: SymbolValues,
): LibraryPlan {
  const functions = Object.entries(sources).map(([each, source]) => planFunction(each, source));
  if (functions.length === 0) throw new InvalidInputError('A library needs at least one function.');
  const squares = Object.values(sources).filter((source) => source instanceof SquaredAmplitude);
  const members = new Set([
    ...functions.flatMap(({ reads }) => reads),
    ...squares.flatMap((x) => x.invariants),
  ]);
  const known = [...members, ...squares.flatMap(({ defaults }) => Object.keys(defaults))];
  const unknown = Object.keys(values).find((each) => !known.includes(each));
  if (unknown !== undefined)
    throw new InvalidInputError(
      `${unknown} has a default but is no parameter${didYouMean(unknown, known)}.`,
    );
  const defaultOf = (member: string): number => {
    const [given, ...inModels] = [values, ...squares.map(({ defaults }) => defaults)].map(
      (record) => (Object.hasOwn(record, member) ? record[member] : undefined),
    );
    const found = new Set(given === undefined ? inModels.filter((x) => x !== undefined) : [given]);
    if (found.size > 1 || [...found].some((x) => !Number.isFinite(x)))
      throw new InvalidInputError(
        `${member} needs one finite default, and has ${[...found].join(' and ')}.`,
      );
    return [...found][0] ?? NaN;
  };
  return {
    name: checkedName(name, 'library', '[A-Za-z][A-Za-z0-9_]*'),
    functions,
    parameters: new Map([...members].sort().map((member) => [member, defaultOf(member)])),
  };
}

/** Gives each name itself, or with `_` added for as long as it is reserved or taken. */
export function avoiding(
  names: readonly string[],
  isReserved: (name: string) => boolean,
): (name: string) => string {
  const renamed = new Map<string, string>();
  for (const name of names.filter(isReserved)) {
    let free = `${name}_`;
    while (names.includes(free) || [...renamed.values()].includes(free)) free += '_';
    renamed.set(name, free);
  }
  return (name) => renamed.get(name) ?? name;
}

export const indented = (lines: readonly string[]): string =>
  lines.map((line) => `  ${line}\n`).join('');
