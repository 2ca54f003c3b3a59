import { InvalidInputError } from '@qedjs/base';
import { range, remembered } from '../algebra/combinatorics.js';
import { asRational, type Formula, ZERO } from '../algebra/formula.js';
import type { Matrix } from './matrix.js';
import {
  adjointGenerators,
  fundamentalGenerators,
  realSpinGenerators,
  spinGenerators,
} from './special-unitary.js';

/** A gauged U(1) or SU(N). */
export interface Group {
  readonly name: string;
  /** N, which is 1 for U(1). */
  readonly degree: number;
  readonly coupling: Formula;
}

/** How a multiplet transforms: δφ = i αᵃ Tᵃ φ. Equal representations are one object. */
export interface Representation {
  /** The charge, or the dimension with a `~` for the conjugate. */
  readonly text: string;
  readonly dimension: number;
  readonly generators: readonly Matrix[];
  /** Whether an index of it is the row index of the generators that are printed. */
  readonly isBarred: boolean;
  /** The one with generators −T*. That of a real representation is itself. */
  readonly conjugate: Representation;
}

export const LARGEST_DEGREE = 8;
const LARGEST_SU2_LABEL = 16;

export const groupText = ({ name, degree }: Group): string =>
  `${degree === 1 ? 'U' : 'SU'}(${degree})_${name}`;

const known = new Map<string, Representation>();

/** Without the text of its conjugate, a representation is real. */
function create(
  text: string,
  dimension: number,
  generators: Matrix[],
  dual?: string,
): Representation {
  const representation: Representation = {
    text,
    dimension,
    generators,
    isBarred: false,
    get conjugate() {
      return dual ? conjugate : representation;
    },
  };
  const conjugate: Representation = {
    text: dual ?? text,
    dimension,
    generators: generators.map((t) => t.map(([i, j, x]) => [i, j, x.conj().neg()] as const)),
    isBarred: true,
    conjugate: representation,
  };
  return representation;
}

export const isReal = (representation: Representation): boolean =>
  representation.conjugate === representation;

/** The representation of U(1) with this charge; none for a neutral field. */
export function charged(charge: Formula, what: string): Representation | undefined {
  const value = asRational(charge);
  if (!value) throw new InvalidInputError(`${what} is ${charge}, and a charge is a fraction.`);
  if (value.isZero) return undefined;
  if (value.isNegative) return charged(charge.neg(), what)?.conjugate;
  return remembered(known, `${value}`, () =>
    create(`${value}`, 1, [[[0, 0, charge]]], `-${value}`),
  );
}

export const chargeOf = (representation?: Representation): Formula =>
  representation?.generators[0][0][2] ?? ZERO;

export const fundamental = (n: number): Representation =>
  remembered(known, `SU(${n})`, () => create(`${n}`, n, fundamentalGenerators(n), `${n}~`));

export const adjoint = (n: number): Representation =>
  remembered(known, `adjoint ${n}`, () => create(`${n * n - 1}`, n * n - 1, adjointGenerators(n)));

function ofSU2(label: number, real: boolean): Representation {
  if (label > LARGEST_SU2_LABEL)
    throw new InvalidInputError(`Labels of SU(2) go up to the limit of ${LARGEST_SU2_LABEL}.`);
  const size = label + 1;
  if (label === 1) return fundamental(2);
  if (!real || label % 2 === 1)
    return remembered(known, `spin ${label}`, () =>
      create(`${size}`, size, spinGenerators(label), `${size}~`),
    );
  if (label === 2) return adjoint(2);
  return remembered(known, `real ${label}`, () =>
    create(`${size}`, size, realSpinGenerators(label)),
  );
}

/** The representation with these Dynkin labels, in a real basis if asked; none for the singlet. */
export function withLabels(
  group: Group,
  labels: unknown,
  real: boolean,
): Representation | undefined {
  const n = group.degree;
  const ends = (first: number, last: number): string =>
    `[${range(n - 1).map((k) => (k === 0 ? first : 0) + (k === n - 2 ? last : 0))}]`;
  const isLabel = (label: number): boolean => Number.isInteger(label) && label >= 0;
  if (!Array.isArray(labels) || labels.length !== n - 1 || !labels.every(isLabel))
    throw new InvalidInputError(
      `A representation of ${groupText(group)} is a list of ${n - 1} Dynkin label(s), ` +
        `such as ${ends(1, 0)} for the ${n}; got ${JSON.stringify(labels)}.`,
    );
  if (`[${labels}]` === ends(0, 0)) return undefined;
  if (n === 2) return ofSU2(labels[0], real);
  if (`[${labels}]` === ends(1, 0)) return fundamental(n);
  if (`[${labels}]` === ends(0, 1)) return fundamental(n).conjugate;
  if (`[${labels}]` === ends(1, 1)) return adjoint(n);
  throw new InvalidInputError(
    `The representation [${labels}] of ${groupText(group)} is not supported. There are the singlet, ` +
      `the fundamental ${ends(1, 0)}, its conjugate ${ends(0, 1)} and the adjoint ${ends(1, 1)}.`,
  );
}
