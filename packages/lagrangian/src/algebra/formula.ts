import { InvalidInputError, Printable } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { latex, plainText } from './notation.js';
import { printFormula } from './print-formula.js';
import { type Atom, type FunctionName, internAtom, powersOf } from './atom.js';
import {
  addFractions,
  type Fraction,
  invertFraction,
  multiplyFractions,
  whole,
} from './fraction.js';
import { Polynomial } from './polynomial.js';
import { Rational } from './rational.js';

/** Numbers for symbols, by name. */
export type SymbolValues = Readonly<Record<string, number | undefined>>;

/**
 * An exact expression in fractions, i, π, roots, functions and real symbols. It simplifies as it
 * is built, with i² = −1, (√x)² = x and cos² = 1 − sin², so that what vanishes is exactly zero.
 */
export class Formula extends Printable {
  /** @internal */
  constructor(
    /** @internal */
    readonly fraction: Fraction,
  ) {
    super();
  }

  /** The sum of many formulas, over their common denominator. */
  static sum(summands: readonly Formula[]): Formula {
    if (summands.length === 1) return summands[0];
    return new Formula(addFractions(summands.map(({ fraction }) => fraction)));
  }

  /** Whether it vanishes identically. */
  get isZero(): boolean {
    return this.fraction.numerator.isZero;
  }

  /** The names of its symbols, sorted. */
  get symbols(): string[] {
    const names = atomsIn(this).flatMap(({ kind, text, application }) =>
      kind === 'symbol' ? [text] : (application?.argument.symbols ?? []),
    );
    return [...new Set(names)].sort();
  }

  /** The sum. */
  add(other: Formula | number): Formula {
    return Formula.sum([this, exact(other)]);
  }

  /** The difference. */
  sub(other: Formula | number): Formula {
    return this.add(exact(other).neg());
  }

  /** The product. */
  mul(other: Formula | number): Formula {
    return new Formula(multiplyFractions(this.fraction, exact(other).fraction));
  }

  /** The quotient. */
  div(other: Formula | number): Formula {
    return this.mul(new Formula(invertFraction(exact(other).fraction)));
  }

  /** Its negative. */
  neg(): Formula {
    const { numerator, denominator } = this.fraction;
    return new Formula({ numerator: numerator.scale(Rational.ONE.neg()), denominator });
  }

  /** A whole power, which may be negative. */
  pow(exponent: number): Formula {
    if (!Number.isInteger(exponent))
      throw new InvalidInputError(`The exponent ${exponent} is not whole; use sqrt for a root.`);
    const base = exponent < 0 ? ONE.div(this) : this;
    let power = ONE;
    for (let n = Math.abs(exponent); n > 0; n--) power = power.mul(base);
    return power;
  }

  /** The complex conjugate: i → −i. */
  conj(): Formula {
    const { numerator, denominator } = this.fraction;
    if (denominator.size > 0)
      return this.mapAtoms((atom) => (atom === imaginaryUnit ? I.neg() : undefined));
    const terms = [...numerator.terms];
    return fromPolynomial(
      Polynomial.of(terms.map(([x, c]) => [x, x.includes(imaginaryUnit.code) ? c.neg() : c])),
    );
  }

  /** Whether the difference vanishes identically. */
  equals(other: Formula | number): boolean {
    return this.sub(other).isZero;
  }

  /** Puts formulas in the place of symbols, all at once. */
  substitute(replacements: Readonly<Record<string, Formula | number>>): Formula {
    return this.mapAtoms(({ kind, text, application }) => {
      if (kind === 'symbol' && Object.hasOwn(replacements, text)) return exact(replacements[text]);
      if (!application?.argument.symbols.some((name) => Object.hasOwn(replacements, name)))
        return undefined;
      return application.apply(application.argument.substitute(replacements));
    });
  }

  /** Its value, given one for each symbol. */
  evaluate(values: SymbolValues = {}): Complex {
    const { numerator, denominator } = this.fraction;
    const known = new Map(atomsIn(this).map((atom) => [atom, valueOf(atom, values)]));
    const evaluate = ({ terms }: Polynomial): Complex => {
      let sum = Complex.ZERO;
      for (const [monomial, coefficient] of terms) {
        let term = new Complex(coefficient.toNumber());
        for (const [atom, power] of powersOf(monomial))
          term = term.mul(atom === imaginaryUnit ? Complex.I : (known.get(atom) ?? NaN) ** power);
        sum = sum.add(term);
      }
      return sum;
    };
    let value = evaluate(numerator);
    for (const { base, exponent } of denominator.values())
      for (let n = 0; n < exponent; n++) value = value.div(evaluate(base));
    return value;
  }

  /** As text that `formula` reads back. */
  override toString(): string {
    return printFormula(this, plainText);
  }

  /** As LaTeX, for math mode. */
  toLatex(): string {
    return printFormula(this, latex);
  }

  private mapAtoms(replace: (atom: Atom) => Formula | undefined): Formula {
    const changes = atomsIn(this).flatMap((atom) => {
      const replacement = replace(atom);
      return replacement ? [{ atom, replacement }] : [];
    });
    if (changes.length === 0) return this;
    const map = (polynomial: Polynomial, next = 0): Formula => {
      if (next === changes.length || polynomial.isZero) return fromPolynomial(polynomial);
      const { atom, replacement } = changes[next];
      const coefficients = polynomial.coefficientsIn(atom);
      return Formula.sum(coefficients.map((c, n) => map(c, next + 1).mul(replacement.pow(n))));
    };
    return [...this.fraction.denominator.values()].reduce(
      (quotient, { base, exponent }) => quotient.mul(map(base).pow(-exponent)),
      map(this.fraction.numerator),
    );
  }
}

export const applyToNumber = (name: FunctionName, x: number): number =>
  name === 'step' ? Number(x > 0) : Math[name](x);

export function valueOfSymbol(name: string, values: SymbolValues): number {
  const value = Object.hasOwn(values, name) ? values[name] : undefined;
  if (typeof value !== 'number') throw new InvalidInputError(`${name} has no value.`);
  return value;
}

function valueOf({ kind, text, application }: Atom, values: SymbolValues): number {
  if (application) return applyToNumber(application.name, application.argument.evaluate(values).re);
  if (kind === 'number') return text === 'pi' ? Math.PI : NaN;
  return valueOfSymbol(text, values);
}

/** The atoms of numerator and denominator, without those inside functions. */
export function atomsIn({ fraction: { numerator, denominator } }: Formula): Atom[] {
  const polynomials = [numerator, ...[...denominator.values()].map(({ base }) => base)];
  return [...new Set(polynomials.flatMap(({ atoms }) => atoms))];
}

export const fromPolynomial = (polynomial: Polynomial): Formula => new Formula(whole(polynomial));

export const fromAtom = ({ code }: Atom): Formula => fromPolynomial(Polynomial.term(code));

export const fromRational = (x: Rational): Formula => fromPolynomial(Polynomial.term('', x));

export const exact = (x: Formula | number): Formula =>
  typeof x === 'number' ? fromRational(Rational.fromNumber(x)) : x;

export const symbolAtom = (name: string): Atom => internAtom(name, () => ({ kind: 'symbol' }));

export const symbol = (name: string): Formula => fromAtom(symbolAtom(name));

/** The value of a formula that is a plain fraction. */
export function asRational({ fraction }: Formula): Rational | undefined {
  const { terms } = fraction.numerator;
  if (fraction.denominator.size > 0 || terms.size > 1) return undefined;
  return terms.size === 0 ? Rational.ZERO : terms.get('');
}

export const ZERO = fromPolynomial(Polynomial.ZERO);
export const ONE = fromPolynomial(Polynomial.ONE);
export const imaginaryUnit = internAtom('i', () => ({
  kind: 'number',
  square: Polynomial.integer(-1),
}));
export const I = fromAtom(imaginaryUnit);
export const PI = fromAtom(internAtom('pi', () => ({ kind: 'number' })));
