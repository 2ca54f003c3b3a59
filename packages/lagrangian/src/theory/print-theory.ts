import { match } from 'ts-pattern';
import { range } from '../algebra/combinatorics.js';
import type { Formula } from '../algebra/formula.js';
import { addEntry } from '../algebra/sparse-vector.js';
import { groupText } from '../groups/representation.js';
import { joinSum, latex, type Notation, plainText } from '../algebra/notation.js';
import { printTerm } from '../algebra/print-formula.js';
import { colourDecomposer, colourIndices, printColour } from './colour.js';
import {
  type Chirality,
  type Component,
  type Field,
  isFermionField,
  quantumNumber,
} from './field.js';
import { type Operator, operatorsOf } from './operators.js';
import { listed, type TheoryState } from './state.js';
import { slotCount, type Term } from './terms.js';

const KINDS = {
  left: 'left-handed fermion',
  right: 'right-handed fermion',
  dirac: 'Dirac fermion',
  scalar: 'scalar',
  vector: 'vector',
};

/** As in `Q_L: left-handed fermion, L 2, Y 1/6`. */
export function describeField(field: Field, { groups }: TheoryState): string {
  const reality = isFermionField(field) ? '' : field.isComplex ? 'complex ' : 'real ';
  const numbers = groups.map(
    (g) => `, ${g.name} ${quantumNumber({ field, isConjugate: false }, g)}`,
  );
  return `${field.name}: ${reality}${KINDS[field.kind]}${numbers.join('')}`;
}

export const projectorText = (chirality?: Chirality): string =>
  chirality ? `P_${chirality[0].toUpperCase()}` : '';

function printFields(
  { shape, legs }: Operator,
  chirality: Chirality | undefined,
  state: TheoryState,
  notation: Notation,
): string[] {
  const { choose, indexed } = notation;
  const names = legs.map((leg, k) => {
    const mark = leg.isConjugate ? (isFermionField(leg.field) ? 'bar' : 'star') : undefined;
    const indices = colourIndices(leg, k + 1, state.groups, notation);
    return notation.field(leg.field.name, mark) + (indices.length > 0 ? `[${indices}]` : '');
  });
  const [a, b, c, d] = names;
  const [mu, nu, gamma] = ['mu', 'nu', 'gamma'].map((name) => notation.name(name));
  const partial = choose('d', '\\partial');
  const dot = (x: string, y: string): string => `(${x}${choose('.', ' \\cdot ')}${y})`;
  const gradient = (x: string): string => choose(`d(${x})`, `\\partial ${x}`);
  const projector = projectorText(chirality);
  const slots = match(shape)
    .with('vectorKinetic', () => [
      indexed('F', [], [mu, nu]) + `(${a})`,
      indexed('F', [mu, nu]) + `(${b})`,
    ])
    .with('fermionKinetic', () => [a, 'i', notation.slashed(partial), projector, b])
    .with('scalarKinetic', () => [dot(gradient(a), gradient(b))])
    .with('bilinear', () => [a, projector, b])
    .with('current', () => [a, indexed(gamma, [mu]), projector, b, indexed(c, [], [mu])])
    .with('vectorPair', () => [dot(a, b)])
    .with('scalarCurrent', () => [dot(a, gradient(b))])
    .with('tripleGauge', () => [
      `(${indexed(partial, [], [mu])} ${indexed(a, [], [nu])})`,
      indexed(b, [mu]),
      indexed(c, [nu]),
    ])
    .with('quarticGauge', () => [dot(a, b), dot(c, d)])
    .with('potential', () => [])
    .exhaustive();
  const scalars = names.slice(slotCount(shape));
  const powers = [...new Set(scalars)].map((name) => {
    const count = scalars.filter((other) => other === name).length;
    return notation.power(count > 1 && name.includes('^') ? `(${name})` : name, count);
  });
  return [...slots, ...powers];
}

/** The operators; those of a Dirac field have a projector unless both chiralities share them. */
function chiralOperators({ terms, fields }: TheoryState): [Operator, Chirality | undefined][] {
  const handed = (chirality?: Chirality): Term[] =>
    terms.filter(({ factors }) => (factors[1] as Component | undefined)?.chirality === chirality);
  const [left, right] = (['left', 'right'] as const).map((side) =>
    operatorsOf(handed(side), fields),
  );
  const areEqual = (a: Operator, b: Operator): boolean => {
    if (a.shape !== b.shape || a.legs.length !== b.legs.length) return false;
    if (
      a.legs.some(
        (leg, k) => leg.field !== b.legs[k].field || leg.isConjugate !== b.legs[k].isConjugate,
      )
    )
      return false;
    const difference = new Map(a.tensor);
    for (const [position, value] of b.tensor) addEntry(difference, position, value.neg());
    return difference.size === 0;
  };
  const shown = (operator: Operator, side: Chirality): Chirality | undefined =>
    operator.legs[1].field.kind === 'dirac' ? side : undefined;
  return [
    ...operatorsOf(handed(), fields).map((x): [Operator, undefined] => [x, undefined]),
    ...left.map((x): [Operator, Chirality?] => [
      x,
      right.some((y) => areEqual(x, y)) ? undefined : shown(x, 'left'),
    ]),
    ...right
      .filter((y) => !left.some((x) => areEqual(x, y)))
      .map((y): [Operator, Chirality?] => [y, shown(y, 'right')]),
  ].map(([operator, chirality]) => [operator, chirality]);
}

function printLagrangian(state: TheoryState, notation: Notation): string[] {
  const { groups } = state;
  const operators = chiralOperators(state).sort(([a], [b]) => a.legs.length - b.legs.length);
  const summands = operators.flatMap(([operator, chirality]) => {
    const { shape, legs, tensor } = operator;
    const labels = range(legs.length).map((k) => k + 1);
    const normalised = (x: Formula): Formula => (shape === 'vectorKinetic' ? x.div(-4) : x);
    return colourDecomposer(
      legs,
      groups,
    )(tensor).map(([coefficient, colour]) =>
      printTerm(
        normalised(coefficient),
        [
          ...printColour(colour, legs, labels, groups, notation),
          ...printFields(operator, chirality, state, notation),
        ],
        notation,
      ),
    );
  });
  return summands;
}

export function theoryText(state: TheoryState): string {
  const { groups, fields, parameters } = state;
  const values = [...parameters].map(([name, x]) =>
    x === undefined ? name : `${name} = ${Number(x.toPrecision(6))}`,
  );
  return [
    `Unbroken groups: ${listed(groups.map(groupText))}`,
    `Parameters: ${listed(values)}`,
    'Fields:',
    ...fields.map((field) => `  ${describeField(field, state)}`),
    `L = ${joinSum(printLagrangian(state, plainText), '\n  ')}`,
  ].join('\n');
}

export const theoryLatex = (state: TheoryState): string =>
  `\\begin{aligned}\n\\mathcal{L} = {} & ${joinSum(printLagrangian(state, latex), ' \\\\\n& ')}\n\\end{aligned}`;
