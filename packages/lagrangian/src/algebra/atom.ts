import { InvalidInputError } from '@qedjs/base';
import type { Formula } from './formula.js';
import type { Polynomial } from './polynomial.js';

/** The functions that a formula may hold; all but `step` have this name in JavaScript's `Math` and in C. */
export type FunctionName =
  'sqrt' | 'sin' | 'cos' | 'asin' | 'acos' | 'atan' | 'exp' | 'log' | 'step';

/** A function applied to a formula. */
export interface Application {
  readonly name: FunctionName;
  readonly argument: Formula;
  /** The same function, for another argument. */
  readonly apply: (argument: Formula) => Formula;
}

/** A variable of polynomials: a real symbol, i, π, or the real value of a function. */
export interface Atom {
  /** The atom as it is typed, which identifies it. */
  readonly text: string;
  readonly kind: 'symbol' | 'number' | 'function';
  readonly application?: Application;
  /** What its square reduces to: −1 for i, x for √x, 1 − sin² for cos. */
  readonly square?: Polynomial;
  /** One character that stands for it in a `Monomial`. */
  readonly code: string;
}

/** A product of atoms: their codes in ascending order, each as often as its power says. */
export type Monomial = string;

const MOST_ATOMS = 0xd7ff;
const atoms: Atom[] = [];
const byText = new Map<string, Atom>();

/** The one atom that reads `text`. */
export function internAtom(text: string, describe: () => Omit<Atom, 'text' | 'code'>): Atom {
  const known = byText.get(text);
  if (known) return known;
  const description = describe();
  if (atoms.length === MOST_ATOMS)
    throw new InvalidInputError(`Formulas hold at most ${MOST_ATOMS} symbols and function values.`);
  const atom = { ...description, text, code: String.fromCharCode(atoms.length) };
  atoms.push(atom);
  byText.set(text, atom);
  return atom;
}

export const findAtom = (text: string): Atom | undefined => byText.get(text);

export const atomOf = (code: string): Atom => atoms[code.charCodeAt(0)];

/** Whether a symbol is one of the products s_ij = p_i·p_j. */
export const isInvariant = (name: string): boolean => /^s_\d\d$/.test(name);

export function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  let [product, i, j] = ['', 0, 0];
  while (i < a.length && j < b.length) product += a[i] <= b[j] ? a[i++] : b[j++];
  return product + a.slice(i) + b.slice(j);
}

/** a/b, if b divides a. */
export function divideMonomials(a: Monomial, b: Monomial): Monomial | undefined {
  let [quotient, j] = ['', 0];
  for (const code of a) {
    if (code === b[j]) j++;
    else quotient += code;
  }
  return j === b.length ? quotient : undefined;
}

/** The greatest monomial that divides both. */
export function commonMonomial(a: Monomial, b: Monomial): Monomial {
  let [common, i, j] = ['', 0, 0];
  while (i < a.length && j < b.length) {
    if (a[i] === b[j]) common += a[i];
    [i, j] = [i + Number(a[i] <= b[j]), j + Number(b[j] <= a[i])];
  }
  return common;
}

/** The atoms of a monomial with their powers. */
export function powersOf(monomial: Monomial): [Atom, number][] {
  const powers: [Atom, number][] = [];
  for (let i = 0; i < monomial.length; i++) {
    if (monomial[i] === monomial[i - 1]) powers[powers.length - 1][1]++;
    else powers.push([atomOf(monomial[i]), 1]);
  }
  return powers;
}
