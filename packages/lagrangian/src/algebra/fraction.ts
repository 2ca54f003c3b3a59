import { InvalidInputError } from '@qedjs/base';
import type { Atom } from './atom.js';
import { factorsOf } from './factors.js';
import { Polynomial } from './polynomial.js';

/** A factor of a denominator: one atom, or a sum as `factorsOf` leaves it. */
export interface Power {
  readonly base: Polynomial;
  readonly exponent: number;
}

/** The powers by the keys of their bases. */
export type Denominator = ReadonlyMap<string, Power>;

/** A polynomial over a product of polynomials. Kept factored, a propagator stays recognisable. */
export interface Fraction {
  readonly numerator: Polynomial;
  readonly denominator: Denominator;
}

const NO_DENOMINATOR: Denominator = new Map();

export const whole = (numerator: Polynomial): Fraction => ({
  numerator,
  denominator: NO_DENOMINATOR,
});

function cancel(numerator: Polynomial, powers: Denominator): Fraction {
  if (numerator.isZero || powers.size === 0) return whole(numerator);
  const denominator = new Map<string, Power>();
  for (const [key, { base, exponent }] of powers) {
    let left = exponent;
    for (let quotient; left > 0 && (quotient = numerator.divide(base)); left--)
      numerator = quotient;
    if (left > 0) denominator.set(key, { base, exponent: left });
  }
  return { numerator, denominator };
}

function merge(all: Denominator[], combine: (a: number, b: number) => number): Denominator {
  const merged = new Map<string, Power>();
  for (const denominator of all)
    for (const [key, { base, exponent }] of denominator)
      merged.set(key, { base, exponent: combine(merged.get(key)?.exponent ?? 0, exponent) });
  return merged;
}

export const commonDenominator = (fractions: readonly Fraction[]): Denominator =>
  merge(
    fractions.map(({ denominator }) => denominator),
    Math.max,
  );

/** The powers that extend a denominator to a multiple of it. */
export const missingPowers = (denominator: Denominator, multiple: Denominator): Power[] =>
  [...multiple].map(([key, { base, exponent }]) => ({
    base,
    exponent: exponent - (denominator.get(key)?.exponent ?? 0),
  }));

export const expandPowers = (powers: readonly Power[]): Polynomial =>
  powers.reduce((product, { base, exponent }) => product.mul(base.pow(exponent)), Polynomial.ONE);

export function addFractions(fractions: readonly Fraction[]): Fraction {
  const common = commonDenominator(fractions);
  const numerators = fractions.map(({ numerator, denominator }) =>
    numerator.mul(expandPowers(missingPowers(denominator, common))),
  );
  return cancel(Polynomial.sum(numerators), common);
}

export function multiplyFractions(a: Fraction, b: Fraction): Fraction {
  const numerator = a.numerator.mul(b.numerator);
  if (a.denominator.size + b.denominator.size === 0) return whole(numerator);
  return cancel(
    numerator,
    merge([a.denominator, b.denominator], (m, n) => m + n),
  );
}

const isSurd = ({ kind, square }: Atom): boolean => kind === 'number' && square !== undefined;

/** 1/p, with i and the roots of numbers moved up: 1/(a + b r) = (a − b r)/(a² − b² r²). */
function invertPolynomial(polynomial: Polynomial): Fraction {
  if (polynomial.isZero) throw new InvalidInputError('A formula divides by zero.');
  const { number, atoms, rest } = factorsOf(polynomial);
  const surd = (rest?.atoms.every(isSurd) ? polynomial.atoms : atoms.map(([a]) => a)).find(isSurd);
  if (surd) {
    const [a, b] = polynomial.coefficientsIn(surd);
    const conjugate = a.sub(b.mul(Polynomial.term(surd.code)));
    const partner = a.isZero ? Polynomial.term(surd.code) : conjugate;
    return multiplyFractions(whole(partner), invertPolynomial(polynomial.mul(partner)));
  }
  const powers = atoms.map(([{ code }, exponent]) => ({ base: Polynomial.term(code), exponent }));
  if (rest) powers.push({ base: rest, exponent: 1 });
  return {
    numerator: Polynomial.term('', number.inverse()),
    denominator: new Map(powers.map((power) => [power.base.key, power])),
  };
}

export const invertFraction = ({ numerator, denominator }: Fraction): Fraction =>
  multiplyFractions(whole(expandPowers([...denominator.values()])), invertPolynomial(numerator));
