import { type Atom, atomOf, isInvariant, type Monomial } from './atom.js';
import { groupBy } from './combinatorics.js';
import { factorsOf, inReadingOrder, termsInReadingOrder } from './factors.js';
import type { Formula } from './formula.js';
import { Polynomial } from './polynomial.js';
import type { Rational } from './rational.js';
import { joinSum, type Notation } from './notation.js';

/** Atoms with their exponents, which are negative in the denominator. */
type Powers = [Atom, number][];

function printAtom({ text, application }: Atom, notation: Notation): string {
  if (!application) return notation.name(text);
  return notation.call(application.name, printFormula(application.argument, notation));
}

function printProduct(
  number: Rational,
  powers: Powers,
  notation: Notation,
  sums: { above: string[]; below: string[] } = { above: [], below: [] },
): string {
  const exponents = new Map<Atom, number>();
  for (const [atom, n] of powers) exponents.set(atom, (exponents.get(atom) ?? 0) + n);
  for (const [atom, n] of exponents) {
    // √2/2 reads better as 1/√2.
    const square = atom.kind === 'number' ? atom.square?.terms.get('') : undefined;
    if (!square || square.isNegative || number.denominator % square.numerator !== 0n) continue;
    exponents.set(atom, n - 2);
    number = number.mul(square);
  }
  const side = (integer: bigint, sign: number): string[] => [
    ...(integer === 1n ? [] : [`${integer}`]),
    ...inReadingOrder([...exponents])
      .filter(([, n]) => n * sign > 0)
      .map(([atom, n]) => notation.power(printAtom(atom, notation), n * sign)),
  ];
  const above = notation.product([...side(number.abs().numerator, 1), ...sums.above]) || '1';
  const below = [...side(number.denominator, -1), ...sums.below];
  return (number.isNegative ? '-' : '') + (below.length ? notation.fraction(above, below) : above);
}

const isAngular = (code: string): boolean => /^(sin|cos)\(/.test(atomOf(code).text);

/** The terms in reading order, with those that differ in sines and cosines alone together. */
const byAngles = (sum: Polynomial): [Monomial, Rational][][] => [
  ...groupBy(termsInReadingOrder(sum), ([term]) =>
    [...term].filter((x) => !isAngular(x)).join(''),
  ).values(),
];

/** A sum as a function of angles times the rest, if it is such a product. */
function splitAngles(sum: Polynomial): Polynomial[] {
  const [first, ...others] = byAngles(sum);
  const { rest } = factorsOf(Polynomial.of(first));
  const quotient = rest && others.length > 0 && sum.divide(rest);
  return quotient ? [rest, quotient] : [sum];
}

/** A sum with each term times `factor`. */
function printSum(sum: Polynomial, notation: Notation, factor: Powers = []): string {
  const alike = byAngles(sum);
  const parts = alike.length > 1 ? alike : alike[0].map((term) => [term]);
  return joinSum(
    parts.map((part) => {
      const { number, atoms, rest } = factorsOf(Polynomial.of(part));
      const above = rest ? [notation.brackets(printSum(rest, notation))] : [];
      return printProduct(number, [...atoms, ...factor], notation, { above, below: [] });
    }),
  );
}

/** A formula with its common factors taken out. With `asFactor`, a sum is put in brackets. */
export function printFormula(formula: Formula, notation: Notation, asFactor = false): string {
  if (formula.isZero) return '0';
  const { number, atoms, rest } = factorsOf(formula.fraction.numerator);
  const [divisors, below]: [Powers, string[]] = [[], []];
  for (const { base, exponent } of formula.fraction.denominator.values()) {
    if (base.terms.size === 1) divisors.push([base.atoms[0], -exponent]);
    else below.push(notation.power(notation.brackets(printSum(base, notation)), exponent));
  }
  const alone = atoms.length + divisors.length + below.length === 0;
  if (rest && alone && !asFactor && Math.abs(number.toNumber()) === 1)
    return printSum(formula.fraction.numerator, notation);
  // Where only single invariants divide, each term gets its own share, as in s/u + u/s.
  const shared = divisors.filter(([{ text }]) => rest && below.length === 0 && isInvariant(text));
  const above = (rest ? splitAngles(rest) : []).map((sum, k, { length }) =>
    notation.brackets(printSum(sum, notation, k === length - 1 ? shared : [])),
  );
  const powers = [...atoms, ...divisors.filter((divisor) => !shared.includes(divisor))];
  return printProduct(number, powers, notation, { above, below: below.sort() });
}

/** A coefficient in front of other factors; 1 and −1 leave only their sign. */
export function printTerm(coefficient: Formula, factors: string[], notation: Notation): string {
  const front = printFormula(coefficient, notation, true);
  const rest = factors.filter((factor) => factor !== '').join(notation.choose(' ', '\\, '));
  if (rest === '') return front;
  return /^-?1$/.test(front)
    ? front.slice(0, -1) + rest
    : front + notation.choose(' ', '\\, ') + rest;
}
