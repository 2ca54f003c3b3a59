import { type Atom, type FunctionName, type Monomial, powersOf } from '../algebra/atom.js';
import { remembered } from '../algebra/combinatorics.js';
import { factorsOf, inReadingOrder, termsInReadingOrder } from '../algebra/factors.js';
import { type Formula, I, imaginaryUnit } from '../algebra/formula.js';
import { Polynomial } from '../algebra/polynomial.js';
import type { Rational } from '../algebra/rational.js';
import type { Square } from '../amplitude/squaring.js';
import { joinSum } from '../algebra/notation.js';

/** What the arithmetic of C and that of JavaScript differ in. */
export interface Dialect {
  /** Declares a real constant. */
  readonly constant: string;
  /** Declares one that is a pair of doubles. */
  readonly wideConstant: string;
  /** Stands before `sqrt`, `sin` and so on. */
  readonly math: string;
  /** The member of the record `p` that holds a parameter. */
  readonly parameter: (name: string) => string;
}

/** The real and the imaginary part, as code. */
export interface ComplexCode {
  readonly re: string;
  readonly im?: string;
}

/** Longer sums are cut up, as compilers recurse over them. */
const TERMS_PER_STATEMENT = 40;

export const callCode = (name: FunctionName, argument: string, { math }: Dialect): string =>
  name === 'step' ? `${argument} > 0.0 ? 1.0 : 0.0` : `${math}${name}(${argument})`;

const literal = (n: bigint): string => `${n}.0`;

/** Straight-line code for a sum of formulas, in which each power and each sum is computed once. */
export class Statements {
  readonly lines: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly atoms = new Map<Atom, string>();

  constructor(
    private readonly dialect: Dialect,
    private readonly abbreviations: Square['abbreviations'],
  ) {}

  sum(terms: readonly Formula[]): Required<ComplexCode> {
    const values = terms.filter(({ isZero }) => !isZero).map((term) => this.formula(term));
    return {
      re: this.total(values.map(({ re }) => re)),
      im: this.total(values.flatMap(({ im }) => im ?? [])),
    };
  }

  private formula({ fraction: { numerator, denominator } }: Formula): ComplexCode {
    // What all terms share is multiplied last: 1 − sin² would lose the digits of a small cos².
    const { number, atoms, rest = Polynomial.ONE } = factorsOf(numerator);
    const real = atoms.filter(([atom]) => atom !== imaginaryUnit);
    const front = this.product(number, real);
    const sum = this.polynomial(real.length < atoms.length ? rest.mul(I.fraction.numerator) : rest);
    const divisors = [...denominator.values()].map(({ base, exponent }) => ({
      ...this.polynomial(base),
      exponent,
    }));
    const below = divisors
      .filter(({ im }) => !im)
      .map(({ re, exponent }) => this.raised(re, exponent));
    const over = below.length > 0 ? ` / (${below.join(' * ')})` : '';
    return divisors
      .flatMap(({ re, im, exponent }) =>
        im ? Array<Required<ComplexCode>>(exponent).fill({ re, im }) : [],
      )
      .reduce<ComplexCode>(
        (z, divisor) => this.quotient(z, divisor),
        this.each(sum, (part) => (front === '1.0' ? part : `${front} * ${part}`) + over),
      );
  }

  private quotient(z: ComplexCode, { re: c, im: d }: Required<ComplexCode>): ComplexCode {
    const { re: a, im: b = '0.0' } = z;
    const norm = this.name(`${c} * ${c} + ${d} * ${d}`);
    return {
      re: this.name(`(${a} * ${c} + ${b} * ${d}) / ${norm}`),
      im: this.name(`(${b} * ${c} - ${a} * ${d}) / ${norm}`),
    };
  }

  private each({ re, im }: ComplexCode, operation: (part: string) => string): ComplexCode {
    return { re: this.name(operation(re)), im: im && this.name(operation(im)) };
  }

  private polynomial(polynomial: Polynomial): ComplexCode {
    const [re, im] = polynomial
      .coefficientsIn(imaginaryUnit)
      .map((part) => this.real(termsInReadingOrder(part)));
    return { re, im };
  }

  private real(terms: readonly [Monomial, Rational][]): string {
    return this.total(
      terms.map(([monomial, number]) => this.product(number, inReadingOrder(powersOf(monomial)))),
    );
  }

  private total(summands: readonly string[]): string {
    if (summands.length === 0) return '0.0';
    if (summands.length <= TERMS_PER_STATEMENT) return this.name(joinSum(summands));
    const half = summands.length >> 1;
    return this.name(
      `${this.total(summands.slice(0, half))} + ${this.total(summands.slice(half))}`,
    );
  }

  private product(number: Rational, powers: readonly [Atom, number][]): string {
    const { numerator, denominator } = number.abs();
    const size = literal(numerator) + (denominator === 1n ? '' : ` / ${literal(denominator)}`);
    const factors = powers.map(([atom, n]) => this.raised(this.atom(atom), n));
    const shown = size === '1.0' && factors.length > 0 ? factors : [size, ...factors];
    return (number.isNegative ? '-' : '') + shown.join(' * ');
  }

  private raised(base: string, exponent: number): string {
    if (exponent === 1) return base;
    const half = exponent >> 1;
    return this.name(`${this.raised(base, exponent - half)} * ${this.raised(base, half)}`);
  }

  private atom(atom: Atom): string {
    return remembered(this.atoms, atom, () => this.compute(atom));
  }

  private compute({ application, text }: Atom): string {
    if (Object.hasOwn(this.abbreviations, text)) return this.sum([this.abbreviations[text]]).re;
    if (!application) return text === 'pi' ? `${Math.PI}` : this.name(this.dialect.parameter(text));
    const argument = this.sum([application.argument]).re;
    return this.name(callCode(application.name, argument, this.dialect));
  }

  /** A constant that holds the value of some code; a name or a plain number is left as it is. */
  private name(code: string): string {
    if (/^(x\d+|[\d.]+)$/.test(code)) return code;
    return remembered(this.names, code, () => {
      const name = `x${this.lines.length + 1}`;
      this.lines.push(`${this.dialect.constant} ${name} = ${code};`);
      return name;
    });
  }
}
