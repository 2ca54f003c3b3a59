import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import { type Formula, symbol } from '../algebra/formula.js';
import { isInvariant } from '../algebra/atom.js';
import { callable, type FormulaLike, readFormula } from '../text/read-formula.js';
import { NAME, parse, type Syntax } from '../text/syntax.js';
import type { Field } from './field.js';
import type { Gauge } from './gauge-terms.js';
import { collectTerms, type Term } from './terms.js';

/** A theory at one stage. Each step makes a new one, so a refused step changes nothing. */
export interface TheoryState {
  /** The unbroken groups. */
  readonly groups: readonly Gauge[];
  readonly brokenGroups: readonly string[];
  readonly fields: readonly Field[];
  readonly terms: readonly Term[];
  /** The parameters with their values, in GeV where they have a dimension. */
  readonly parameters: ReadonlyMap<string, number | undefined>;
  /** What the parameters that were replaced now stand for. */
  readonly replaced: ReadonlyMap<string, Formula>;
  readonly hasVectorMassByHand: boolean;
  /** In Feynman's gauge: the name of each Goldstone boson's field, and that of its vector. */
  readonly goldstones?: ReadonlyMap<string, string>;
}

export const emptyTheory: TheoryState = {
  groups: [],
  brokenGroups: [],
  fields: [],
  terms: [],
  parameters: new Map(),
  replaced: new Map(),
  hasVectorMassByHand: false,
};

/** The symbol that is added to the denominators of propagators on request. */
export const REGULATOR = 'reg_prop';

const LONGEST_NAME = 64;
const RESERVED = ['i', 'pi', 'π', 'P_L', 'P_R', 'gamma5', 'bar', REGULATOR];

export const listed = (names: Iterable<string>): string => [...names].join(', ') || 'none';

export function assertName(name: string, what: string): void {
  if (typeof name !== 'string' || name.length > LONGEST_NAME || !new RegExp(`^${NAME}$`).test(name))
    throw new InvalidInputError(
      `${JSON.stringify(name)} cannot name a ${what}: a name is a Latin or Greek letter, then ` +
        `letters, digits or "_", ${LONGEST_NAME} in all at most.`,
    );
  if (RESERVED.includes(name) || Object.hasOwn(callable, name) || isInvariant(name))
    throw new InvalidInputError(`${name} cannot name a ${what}: it has a meaning in formulas.`);
}

export function fieldNamed({ fields }: Pick<TheoryState, 'fields'>, name: string): Field {
  const field = fields.find((candidate) => candidate.name === name);
  if (field) return field;
  const names = fields.map((x) => x.name);
  throw new InvalidInputError(
    `There is no field ${name}${didYouMean(`${name}`, names)}. The fields are: ${listed(names)}.`,
  );
}

export function groupNamed({ groups, brokenGroups }: TheoryState, name: string): Gauge {
  const group = groups.find((candidate) => candidate.name === name);
  if (group) return group;
  if (brokenGroups.includes(name))
    throw new InvalidInputError(`The group ${name} is already broken.`);
  throw new InvalidInputError(
    `There is no group ${name}. The unbroken groups are: ${listed(groups.map((x) => x.name))}.`,
  );
}

/** What a name means as a parameter. */
export function parameterNamed(state: TheoryState, name: string): Formula {
  const meaning = state.parameters.has(name) ? symbol(name) : state.replaced.get(name);
  if (meaning) return meaning;
  throw new InvalidInputError(
    `${name} is not a parameter${didYouMean(`${name}`, [...state.parameters.keys(), ...state.replaced.keys()])}; declare it with addParameters. ` +
      `The parameters are: ${listed(state.parameters.keys())}. ` +
      `The fields are: ${listed(state.fields.map((field) => field.name))}.`,
  );
}

/** The values of the parameters, with NaN where there is none. */
export const parameterValues = ({ parameters }: TheoryState): Record<string, number> =>
  Object.fromEntries([...parameters].map(([name, value]) => [name, value ?? NaN]));

export const isParameter = ({ parameters, replaced }: TheoryState, name: string): boolean =>
  parameters.has(name) || replaced.has(name);

/** The name, with `_0` added for as long as a parameter, a field or one of `others` has it. */
export function unusedName(
  state: TheoryState,
  name: string,
  others: readonly string[] = [],
): string {
  const isTaken =
    isParameter(state, name) || others.includes(name) || state.fields.some((x) => x.name === name);
  return isTaken ? unusedName(state, `${name}_0`, others) : name;
}

/** Parses a text that may name the theory's fields. */
export const parseWithFields = (state: TheoryState, text: string): Syntax =>
  parse(text, (name) => isParameter(state, name) || state.fields.some((x) => x.name === name));

export const readCoefficient = (state: TheoryState, source: FormulaLike): Formula =>
  readFormula(
    source,
    (name) => parameterNamed(state, name),
    (name) => isParameter(state, name),
  );

/** A term could mean either. Other fields cannot be mistaken, so an electron and a charge are both `e`. */
export function assertDistinctFromScalars(state: TheoryState): void {
  const clash = state.fields.find(
    ({ kind, name }) => kind === 'scalar' && isParameter(state, name),
  );
  if (clash)
    throw new InvalidInputError(`${clash.name} cannot name both a scalar and a parameter.`);
}

/** The theory with `added` in the place of the first of `removed`, or at the end. */
export function exchangeFields(
  state: TheoryState,
  removed: readonly Field[],
  added: readonly Field[],
): TheoryState {
  const fields = state.fields.flatMap((field) =>
    field === removed[0] ? added : removed.includes(field) ? [] : [field],
  );
  if (removed.length === 0) fields.push(...added);
  for (const { name } of added) {
    assertName(name, 'field');
    if (fields.filter((field) => field.name === name).length > 1)
      throw new InvalidInputError(`There is already a field ${name}.`);
  }
  assertDistinctFromScalars({ ...state, fields });
  return { ...state, fields };
}

export const withTerms = (state: TheoryState, terms: readonly Term[]): TheoryState => ({
  ...state,
  terms: collectTerms([...state.terms, ...terms]),
});
