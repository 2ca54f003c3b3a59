import { InvalidInputError } from '@qedjs/base';
import { range } from '../algebra/combinatorics.js';
import { type Formula, I, ZERO } from '../algebra/formula.js';
import { charged } from '../groups/representation.js';
import { assertNewGroup } from './declaring.js';
import { type Component, type Field, indexUnder, legText, locator } from './field.js';
import { exchangeFields, fieldNamed, groupNamed, type TheoryState } from './state.js';
import { assertInvariant } from './symmetry.js';
import type { Term } from './terms.js';

/** The multiplets of the other groups that a field consists of. */
function split(field: Field, group: string): Field[] {
  const dimension = field.representations.get(group)?.dimension ?? 1;
  const representations = new Map([...field.representations].filter(([name]) => name !== group));
  const rest = {
    ...field,
    representations,
    gauges: field.gauges === group ? undefined : field.gauges,
  };
  if (dimension === 1) return [rest];
  return range(dimension).map((index) => ({
    ...rest,
    name: `${field.name}_${index + 1}`,
    parts: field.parts.map((part) => part.filter((_, k) => indexUnder(field, group, k) === index)),
  }));
}

export function breakGroup(state: TheoryState, name: string): TheoryState {
  const group = groupNamed(state, name);
  return {
    ...exchangeFields(
      state,
      state.fields,
      state.fields.flatMap((field) => split(field, name)),
    ),
    groups: state.groups.filter((other) => other !== group),
    brokenGroups: [...state.brokenGroups, name],
  };
}

/** The entry g Tᵢⱼ of a boson's generator that a term shows, as [φᵢ*, φⱼ, g Tᵢⱼ]. */
function generatorEntry(
  { shape, factors, coefficient }: Term,
  boson: Component,
): [Component, Component, Formula] | undefined {
  const [a, b, c] = factors;
  if (shape === 'current' && c === boson) return [a, b, coefficient];
  if (shape === 'scalarCurrent' && a === boson && c) return [c, b, coefficient.div(I)];
  if (shape === 'tripleGauge' && b === boson) return [a, c, coefficient.div(I)];
  return undefined;
}

/** Makes a U(1) of the charge that a vector boson couples to, read off its terms. */
export function keepUnbroken(
  state: TheoryState,
  name: string,
  bosonName: string,
  coupling: Formula,
): TheoryState {
  assertNewGroup(state, name);
  const boson = fieldNamed(state, bosonName);
  if (boson.kind !== 'vector' || boson.isComplex || boson.gauges)
    throw new InvalidInputError(`${bosonName} is not a real vector boson of a broken group.`);
  const [locate, bosons] = [locator(state.fields), boson.parts[0]];
  const refuse = (reason: string): never => {
    throw new InvalidInputError(`${bosonName} couples to no conserved charge: ${reason}.`);
  };
  const charges = new Map<Component, Formula>();
  for (const term of state.terms) {
    if (
      term.shape === 'vectorPair' &&
      term.factors.length === 2 &&
      term.factors.includes(bosons[0])
    )
      refuse('it has a mass term');
    const [to, from, entry] = generatorEntry(term, bosons[0]) ?? [];
    if (!to || !from || !entry) continue;
    if (to.conjugate !== from)
      refuse(`it turns ${legText(locate(from))} into ${legText(locate(to.conjugate))}`);
    charges.set(from, entry.div(coupling));
  }
  const fields = state.fields.map((field) => {
    const [charge, other = charge] = field.parts.map(([first]) => charges.get(first) ?? ZERO);
    if (!charge.equals(other))
      refuse(`the two chiralities of ${field.name} have ${charge} and ${other}`);
    const representation = charged(charge, `In units of ${coupling}, the charge of ${field.name}`);
    if (field === boson) return { ...field, gauges: name };
    if (!representation) return field;
    return { ...field, representations: new Map(field.representations).set(name, representation) };
  });
  const group = { name, degree: 1, coupling, bosons };
  assertInvariant(state.terms, fields, [group]);
  return { ...state, fields, groups: [...state.groups, group] };
}
