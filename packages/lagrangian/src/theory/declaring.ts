import { InvalidInputError } from '@qedjs/base';
import { type Formula, symbol } from '../algebra/formula.js';
import { adjoint, charged, LARGEST_DEGREE, withLabels } from '../groups/representation.js';
import { formula, type FormulaLike } from '../text/read-formula.js';
import { createField, type Field } from './field.js';
import { gaugeCouplings, kineticTerms, selfCouplings } from './gauge-terms.js';
import {
  assertDistinctFromScalars,
  assertName,
  exchangeFields,
  groupNamed,
  isParameter,
  parameterNamed,
  readCoefficient,
  type TheoryState,
  withTerms,
} from './state.js';
import { collectTerms } from './terms.js';

/** By name of the group: the charge under a U(1), or the Dynkin labels under an SU(N). */
export type QuantumNumbers = Readonly<Record<string, FormulaLike | readonly number[]>>;

export function assertNewGroup(state: TheoryState, name: string): void {
  assertName(name, 'group');
  if (state.brokenGroups.includes(name) || state.groups.some((group) => group.name === name))
    throw new InvalidInputError(`There is already a group ${name}.`);
}

export function addGroup(state: TheoryState, name: string, type: string): TheoryState {
  assertNewGroup(state, name);
  const degree = type === 'U(1)' ? 1 : Number(/^SU\(([2-9]|[1-9]\d+)\)$/.exec(type)?.[1]);
  if (!(degree <= LARGEST_DEGREE))
    throw new InvalidInputError(
      `A group is U(1), or SU(N) with N from 2 to the limit of ${LARGEST_DEGREE}; got ${type}.`,
    );
  const representations = new Map(degree === 1 ? [] : [[name, adjoint(degree)]]);
  const boson = createField({
    name: `A_${name}`,
    kind: 'vector',
    isComplex: false,
    representations,
    gauges: name,
  });
  const coupling = `g_${name}`;
  const declared = addParameters(state, { [coupling]: state.parameters.get(coupling) });
  const group = { name, degree, coupling: symbol(coupling), bosons: boson.parts[0] };
  const extended = exchangeFields({ ...declared, groups: [...state.groups, group] }, [], [boson]);
  return withTerms(extended, [...kineticTerms(boson), ...selfCouplings(group)]);
}

export function addMatter(
  state: TheoryState,
  description: Pick<Field, 'name' | 'kind' | 'isComplex'>,
  numbers: QuantumNumbers,
): TheoryState {
  for (const name of Object.keys(numbers)) groupNamed(state, name);
  const representations = state.groups.flatMap((group) => {
    if (!Object.hasOwn(numbers, group.name)) return [];
    const given = numbers[group.name];
    const what = `The charge of ${description.name} under ${group.name}`;
    if (group.degree === 1 && Array.isArray(given))
      throw new InvalidInputError(`${what} is one number, such as '1/6', not a list.`);
    const representation =
      group.degree === 1
        ? charged(formula(given as FormulaLike), what)
        : withLabels(group, given, !description.isComplex);
    return representation ? [[group.name, representation] as const] : [];
  });
  const field = createField({ ...description, representations: new Map(representations) });
  const terms = [...kineticTerms(field), ...gaugeCouplings(field, state.groups)];
  return withTerms(exchangeFields(state, [], [field]), terms);
}

export function addParameters(
  state: TheoryState,
  values: Readonly<Record<string, number | undefined>>,
): TheoryState {
  for (const [name, value] of Object.entries(values)) {
    assertName(name, 'parameter');
    if (state.replaced.has(name))
      throw new InvalidInputError(`${name} was replaced by ${state.replaced.get(name)}.`);
    if (value !== undefined && !Number.isFinite(value))
      throw new InvalidInputError(
        `The value of ${name} is ${typeof value === 'string' ? `the text "${value}"` : value}, not a finite number. For a formula use replaceParameter.`,
      );
  }
  const next = { ...state, parameters: new Map([...state.parameters, ...Object.entries(values)]) };
  assertDistinctFromScalars(next);
  return next;
}

export function replaceParameter(
  state: TheoryState,
  name: string,
  source: FormulaLike,
): TheoryState {
  if (state.replaced.has(name))
    throw new InvalidInputError(`${name} was already replaced by ${state.replaced.get(name)}.`);
  parameterNamed(state, name);
  const value = readCoefficient(state, source);
  if (!value.equals(value.conj()))
    throw new InvalidInputError(`Parameters are real, so ${name} cannot become ${value}.`);
  const replace = (x: Formula): Formula => x.substitute({ [name]: value });
  const parameters = new Map(state.parameters);
  const replaced = new Map([...state.replaced].map(([old, meaning]) => [old, replace(meaning)]));
  if (!value.symbols.includes(name)) {
    parameters.delete(name);
    replaced.set(name, value);
  }
  return {
    ...state,
    parameters,
    replaced,
    groups: state.groups.map((group) => ({ ...group, coupling: replace(group.coupling) })),
    terms: collectTerms(
      state.terms.map((term) => ({ ...term, coefficient: replace(term.coefficient) })),
    ),
  };
}

/** Gives a formula a name, for use in later formulas. */
export function defineAbbreviation(
  state: TheoryState,
  name: string,
  source: FormulaLike,
): TheoryState {
  assertName(name, 'parameter');
  if (isParameter(state, name))
    throw new InvalidInputError(
      `${name} is in use already; replaceParameter replaces a parameter.`,
    );
  const next = {
    ...state,
    replaced: new Map(state.replaced).set(name, readCoefficient(state, source)),
  };
  assertDistinctFromScalars(next);
  return next;
}
