import { InvalidInputError } from '@qedjs/base';
import { flatten } from '../algebra/combinatorics.js';
import type { Formula } from '../algebra/formula.js';
import { groupText } from '../groups/representation.js';

import { contractOpen, sumLetters } from './contraction.js';
import {
  assertAlike,
  type Component,
  dimensionsOf,
  type Field,
  isFermionField,
  legText,
} from './field.js';
import { expand, type FieldFactor, type Product } from './field-products.js';
import { massTerms } from './gauge-terms.js';
import {
  exchangeFields,
  fieldNamed,
  groupNamed,
  isParameter,
  parseWithFields,
  type TheoryState,
  withTerms,
} from './state.js';
import { assertHermitian, assertInvariant, assertNeutral } from './symmetry.js';
import { collectTerms, type Term } from './terms.js';

/** The one component that all indices select, in each chirality. */
function componentsOf({ field, indices, isConjugate }: FieldFactor): Component[] {
  const position = flatten(
    indices.map(Number),
    dimensionsOf(field).filter((n) => n > 1),
  );
  return field.parts.map((part) => (isConjugate ? part[position].conjugate : part[position]));
}

function termsOf({ coefficient, fields, projector }: Product): Term[] {
  const refuse = (reason: string): never => {
    throw new InvalidInputError(`The term ${fields.map(legText).join(' ')} ${reason}.`);
  };
  if (fields.some(({ field }) => field.kind === 'vector'))
    refuse(
      'holds a vector boson. Its couplings follow from the groups, and addMass gives it a mass',
    );
  const scalars = fields.filter(({ field }) => field.kind === 'scalar').flatMap(componentsOf);
  const fermions = fields.filter(({ field }) => isFermionField(field));
  if (fermions.length === 0 && !projector)
    return [{ shape: 'potential', factors: scalars, coefficient }];
  const [barred, plain] = [true, false].map((bar) => fermions.find((x) => x.isConjugate === bar));
  if (fermions.length !== 2 || !barred || !plain)
    return refuse('needs one bar(ψ) and one ψ; Majorana and four-fermion terms are not supported');
  const terms = componentsOf(barred).flatMap((a) =>
    componentsOf(plain).flatMap((b): Term[] => {
      if (a.chirality === b.chirality) return [];
      const weight = projector?.[b.chirality ?? 'left'] ?? 1;
      return [
        { shape: 'bilinear', factors: [a, b, ...scalars], coefficient: coefficient.mul(weight) },
      ];
    }),
  );
  return terms.length > 0
    ? terms
    : refuse(`vanishes, as both fermions are ${plain.field.kind}-handed`);
}

export function addTerm(state: TheoryState, text: string): TheoryState {
  const { groups, fields } = state;
  const contract = (product: Product, isWhole: boolean): Product[] =>
    sumLetters(product, groups, isWhole).flatMap((x) => contractOpen(x, groups, isWhole));

  const products = expand(parseWithFields(state, text), {
    state,
    isField: (name) =>
      fields.some((x) => x.name === name && !(x.kind === 'vector' && isParameter(state, name))),
    close: (product) => contract(product, false),
  });
  for (const product of products) assertNeutral(product.fields, groups);
  const terms = collectTerms(
    products.flatMap((product) => contract(product, true)).flatMap(termsOf),
  );
  if (terms.length === 0 && !products.some(({ coefficient }) => coefficient.isZero))
    throw new InvalidInputError(`The term ${text} vanishes or holds no field.`);
  assertInvariant(terms, fields, groups);
  assertHermitian(terms, fields);
  return withTerms(state, terms);
}

export function addMass(state: TheoryState, name: string, mass: Formula): TheoryState {
  const field = fieldNamed(state, name);
  if (field.gauges)
    throw new InvalidInputError(
      `A mass of ${name} breaks ${groupText(groupNamed(state, field.gauges))}; break the group first.`,
    );
  if (field.parts.length === 1 && isFermionField(field))
    throw new InvalidInputError(`${name} is a Weyl fermion; addDiracMass joins it with another.`);
  const terms = massTerms(field, mass);
  if (!isFermionField(field) && !mass.equals(mass.conj()))
    throw new InvalidInputError(`The mass of a boson is real, and ${mass} is not.`);
  const hasVectorMassByHand = state.hasVectorMassByHand || field.kind === 'vector';
  return withTerms({ ...state, hasVectorMassByHand }, terms);
}

/** −(ε/2) F·F′, between the field strengths of two real bosons without non-abelian couplings. */
export function addKineticMixing(
  state: TheoryState,
  names: readonly string[],
  epsilon: Formula,
): TheoryState {
  const factors = names.map((name) => {
    const { kind, isComplex, parts } = fieldNamed(state, name);
    const [[boson]] = parts;
    const hasSelfCouplings = state.terms.some(
      ({ shape, factors }) => shape === 'tripleGauge' && factors.includes(boson),
    );
    if (kind === 'vector' && !isComplex && !hasSelfCouplings) return boson;
    throw new InvalidInputError(
      `Kinetic mixing is between the bosons of U(1) groups, and ${name} is none.`,
    );
  });
  if (factors[0] === factors[1] || !epsilon.equals(epsilon.conj()))
    throw new InvalidInputError(
      'Kinetic mixing takes two different bosons and a real coefficient.',
    );
  return withTerms(state, [{ shape: 'vectorKinetic', factors, coefficient: epsilon.mul(2) }]);
}

/** `u` for `u_L` and `u_R`, or for `uL` and `uR`; failing that, the name of the left field. */
export function jointName({ fields }: TheoryState, left: Field, right: Field): string {
  const stems = [left.name.replace(/_?L(?=_|$)/, ''), right.name.replace(/_?R(?=_|$)/, '')];
  const stem = stems.find((name, k) => /^\p{L}/u.test(name) && name !== [left, right][k].name);
  const taken = fields.some((field) => field.name === stem && field !== left && field !== right);
  return stem && stems[0] === stems[1] && !taken ? stem : left.name;
}

/** Makes one Dirac field of a left-handed and a right-handed one, given in either order. */
export function joinWeylFields(
  state: TheoryState,
  names: readonly string[],
  name?: string,
): [TheoryState, string] {
  const given = names.map((each) => fieldNamed(state, each));
  const [left, right] = ['left', 'right'].map((kind) => given.find((field) => field.kind === kind));
  if (!left || !right)
    throw new InvalidInputError(
      `A Dirac field joins a left-handed and a right-handed fermion; ${given.map((x) => `${x.name} is ${x.kind}`).join(' and ')}.`,
    );
  const [a, b] = [left, right].map((field) => ({ field, isConjugate: false }));
  assertNeutral([{ ...a, isConjugate: true }, b], state.groups);
  assertAlike(a, b, state.groups, `Joining ${left.name} and ${right.name}`);
  name ??= jointName(state, left, right);
  const dirac: Field = { ...left, name, kind: 'dirac', parts: [left.parts[0], right.parts[0]] };
  return [exchangeFields(state, [left, right], [dirac]), name];
}
