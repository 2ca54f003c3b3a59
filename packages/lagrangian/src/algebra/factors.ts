import {
  type Atom,
  commonMonomial,
  divideMonomials,
  findAtom,
  isInvariant,
  type Monomial,
  powersOf,
} from './atom.js';
import { Polynomial } from './polynomial.js';
import type { Rational } from './rational.js';

/** A polynomial taken apart: number × atoms × rest. */
export interface Factors {
  readonly number: Rational;
  readonly atoms: [Atom, number][];
  /** Has coprime whole coefficients and starts with a plus; undefined if it is 1. */
  readonly rest: Polynomial | undefined;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

function rank({ kind, text }: Atom): number {
  if (kind === 'number') return text === 'i' ? 1 : 0;
  return kind === 'function' ? 3 : isInvariant(text) ? 4 : 2;
}

/** Numbers, parameters, functions, invariants: an order that does not depend on what ran before. */
export const inReadingOrder = (powers: [Atom, number][]): [Atom, number][] =>
  powers.toSorted(([a], [b]) => rank(a) - rank(b) || compare(a.text, b.text));

/** The terms by falling degree in the invariants, then by rising degree, then by name. */
export function termsInReadingOrder(polynomial: Polynomial): [Monomial, Rational][] {
  const entries = [...polynomial.terms].map((term) => {
    const powers = inReadingOrder(powersOf(term[0]));
    const names = powers.flatMap(([{ text }, power]) => Array<string>(power).fill(text));
    const invariants = names.filter(isInvariant);
    return { term, invariants, degree: names.length, name: names.join(' ') };
  });
  entries.sort(
    (a, b) =>
      b.invariants.length - a.invariants.length ||
      compare(a.invariants.join(), b.invariants.join()) ||
      a.degree - b.degree ||
      compare(a.name, b.name),
  );
  return entries.map(({ term }) => term);
}

/** Takes out what all terms share, and each 1 − sin² as cos². The polynomial is not zero. */
export function factorsOf(polynomial: Polynomial): Factors {
  const common = [...polynomial.terms.keys()].reduce(commonMonomial);
  const atoms = new Map(powersOf(common));
  let rest = Polynomial.of(
    [...polynomial.terms].map(([term, c]) => [divideMonomials(term, common) ?? term, c]),
  );
  for (const { application, text } of rest.atoms) {
    const cosine = application?.name === 'sin' ? findAtom(`cos${text.slice(3)}`) : undefined;
    if (!cosine?.square) continue;
    for (let next; (next = rest.divide(cosine.square)); rest = next)
      atoms.set(cosine, (atoms.get(cosine) ?? 0) + 2);
  }
  const size = [...rest.terms.values()].reduce((a, b) => a.gcd(b)).abs();
  const number = termsInReadingOrder(rest)[0][1].isNegative ? size.neg() : size;
  if (rest.terms.size === 1 && rest.terms.has(''))
    return { number, atoms: [...atoms], rest: undefined };
  return { number, atoms: [...atoms], rest: rest.scale(number.inverse()) };
}
