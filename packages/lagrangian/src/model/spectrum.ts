import { InvalidInputError } from '@qedjs/base';
import { groupBy } from '../algebra/combinatorics.js';
import { Formula, ONE, ZERO } from '../algebra/formula.js';
import { sqrt } from '../algebra/functions.js';
import { type Component, type Field, legText, locator } from '../theory/field.js';
import { kineticTerms } from '../theory/gauge-terms.js';
import { type TheoryState, withTerms } from '../theory/state.js';
import {
  collectTerms,
  scaleTerms,
  type Shape,
  substituteComponents,
  type Term,
} from '../theory/terms.js';
import { joinWeylFields } from '../theory/user-terms.js';
import { typicalValues, vanishesIdentically } from './vanishing.js';

/** Where the longitudinal parts of massive vectors are: in their propagators, or in Goldstone bosons. */
export type VectorGauge = 'unitary' | 'feynman';

const quadratic = ({ terms }: TheoryState, shape: Shape): Term[] =>
  terms.filter((term) => term.shape === shape && term.factors.length === 2);

const fieldsIn = ({ fields }: TheoryState, { factors }: Term): string =>
  factors.map(locator(fields)).map(legText).join(' ');

const withoutHiddenZeros = (state: TheoryState): TheoryState => ({
  ...state,
  terms: state.terms.filter(({ coefficient }) => !vanishesIdentically(coefficient, state)),
});

function assertStationary(state: TheoryState): void {
  const tadpole = state.terms.find(({ factors }) => factors.length === 1);
  if (tadpole)
    throw new InvalidInputError(
      `The vacuum is not stationary: ${fieldsIn(state, tadpole)} has the linear term ` +
        `${tadpole.coefficient}. Replace a parameter so that this vanishes.`,
    );
}

function assertCanonical(state: TheoryState): void {
  const kinetic = state.terms.filter(({ shape }) => shape.endsWith('Kinetic'));
  const [excess] = collectTerms([
    ...kinetic,
    ...scaleTerms(state.fields.flatMap(kineticTerms), -1),
  ]).filter(({ coefficient }) => !vanishesIdentically(coefficient, state));
  if (excess)
    throw new InvalidInputError(
      `The kinetic term ${fieldsIn(state, excess)} is off by ${excess.coefficient}. ` +
        'Rotations and replacements must be unitary, and must use every field that addFieldLike made.',
    );
}

/** For the matrix [[A, C], [C, B]] of two bosons' squared masses, tan 2θ = 2C/(B − A). */
function rotationHint(state: TheoryState, { shape, factors, coefficient }: Term): string {
  const [a, b] = factors.map(locator(state.fields)).map(({ field }) => field);
  if (shape === 'bilinear' || a === b || !coefficient.equals(coefficient.conj())) return '';
  const gap = massCoefficient(state, b).sub(massCoefficient(state, a));
  const angle = gap.isZero
    ? 'pi/4'
    : `atan(${coefficient.mul(shape === 'potential' ? -2 : 2).div(gap)})/2`;
  return ` Rotating [${a.name}, ${b.name}] by [[cos, sin], [-sin, cos]] removes it at the angle ${angle}`;
}

function assertDiagonal(state: TheoryState, shape: Shape): void {
  const locate = locator(state.fields);
  const mixing = quadratic(state, shape).find(({ factors: [a, b] }) =>
    shape === 'bilinear' ? locate(a).field !== locate(b).field : a.conjugate !== b,
  );
  if (mixing)
    throw new InvalidInputError(
      `The masses are not diagonal: ${fieldsIn(state, mixing)} has the coefficient ` +
        `${mixing.coefficient}. Rotate the fields, or replace a parameter so that this vanishes.` +
        rotationHint(state, mixing),
    );
}

/** The m of −m ψ̄_L ψ_R, or the m² of a boson. */
export function massCoefficient(
  { terms }: TheoryState,
  { kind, parts, isComplex }: Field,
): Formula {
  const [bar, x] = [parts[0][0].conjugate, parts[parts.length - 1][0]];
  const shape = kind === 'scalar' ? 'potential' : kind === 'vector' ? 'vectorPair' : 'bilinear';
  const term = terms.find(
    ({ shape: other, factors }) =>
      other === shape &&
      factors.length === 2 &&
      factors.includes(bar) &&
      factors.toSpliced(factors.indexOf(bar), 1)[0] === x,
  );
  return term?.coefficient.mul((kind === 'vector' ? 1 : -1) * (isComplex ? 1 : 2)) ?? ZERO;
}

/** Joins the Weyl fields that a mass connects, and turns the phase of ψ_R until the mass is positive. */
function makeDiracFields(state: TheoryState): TheoryState {
  for (const { factors } of quadratic(state, 'bilinear')) {
    const pair = factors.map(locator(state.fields)).map(({ field }) => field);
    if (pair.every(({ kind }) => kind !== 'dirac'))
      [state] = joinWeylFields(
        state,
        pair.map(({ name }) => name),
      );
  }
  assertDiagonal(state, 'bilinear');
  for (const field of state.fields.filter(({ kind }) => kind === 'dirac')) {
    const mass = massCoefficient(state, field);
    const isReal = mass.equals(mass.conj());
    if (isReal && !(mass.evaluate(typicalValues(state)).re < 0)) continue;
    const coefficient = isReal ? ONE.neg() : mass.conj().div(sqrt(mass.mul(mass.conj())));
    const turned = new Map(
      field.parts[1].map((component) => [component, [{ coefficient, component }]]),
    );
    state = { ...state, terms: substituteComponents(state.terms, turned) };
  }
  return state;
}

/** Removes the terms V·∂X, either with the Goldstone bosons in X or by fixing ξ = 1. */
function fixGauge(state: TheoryState, gauge: VectorGauge): TheoryState {
  const locate = locator(state.fields);
  const mixing = quadratic(state, 'scalarCurrent');
  const eaten = groupBy(mixing, ({ factors }) => factors[0]);
  for (const field of state.fields.filter(({ kind }) => kind === 'vector')) {
    const square = massCoefficient(state, field);
    const fromVacuum = Formula.sum(
      (eaten.get(field.parts[0][0]) ?? []).map(({ coefficient: c }) => c.mul(c.conj())),
    );
    const rest = square.sub(fromVacuum);
    if (rest.isZero || vanishesIdentically(rest, state)) continue;
    if (!fromVacuum.isZero)
      throw new InvalidInputError(
        `The Goldstone boson of ${field.name} accounts for only a part of its mass.`,
      );
    if (gauge === 'feynman' && !state.hasVectorMassByHand)
      throw new InvalidInputError(
        `The Goldstone boson of ${field.name} was removed, so the gauge must be unitary.`,
      );
  }
  const rest = { ...state, terms: state.terms.filter((term) => !mixing.includes(term)) };
  if (gauge === 'feynman') {
    // −½ |∂·V − X|² cancels the mixing, and leaves −½ |X|².
    const masses = mixing.flatMap(({ factors: [V, G], coefficient }) =>
      (eaten.get(V.conjugate) ?? []).map((other): Term => ({
        shape: 'potential',
        factors: [G, other.factors[1]],
        coefficient: coefficient.mul(other.coefficient).div(-2),
      })),
    );
    const nameOf = (component: Component): string => locate(component).field.name;
    const goldstones = new Map(mixing.map(({ factors: [V, G] }) => [nameOf(G), nameOf(V)]));
    return { ...withoutHiddenZeros(withTerms(rest, masses)), goldstones };
  }
  const goldstones = new Set<Component>(mixing.map(({ factors }) => factors[1]));
  const fields = new Set([...goldstones].map((component) => locate(component).field));
  if (goldstones.size !== eaten.size)
    throw new InvalidInputError(
      `The Goldstone bosons are mixtures of ${[...fields].map(({ name }) => name).join(', ')}. ` +
        'Rotate these so that each is a Goldstone boson or a physical scalar.',
    );
  return {
    ...rest,
    fields: state.fields.filter((field) => !fields.has(field)),
    terms: rest.terms.filter(({ factors }) => !factors.some((x) => goldstones.has(x))),
  };
}

/** The theory in the form from which propagators are read off, or the reason why it has none. */
export function inMassBasis(theory: TheoryState, gauge: VectorGauge): TheoryState {
  const state = withoutHiddenZeros(theory);
  assertStationary(state);
  assertCanonical(state);
  assertDiagonal(state, 'vectorPair');
  const fixed = fixGauge(state, gauge);
  assertDiagonal(fixed, 'potential');
  return makeDiracFields(fixed);
}
