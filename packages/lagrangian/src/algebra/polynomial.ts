import { InvalidInputError } from '@qedjs/base';
import { type Atom, atomOf, divideMonomials, type Monomial, multiplyMonomials } from './atom.js';
import { Rational } from './rational.js';

type Terms = Map<Monomial, Rational>;

const LARGEST_PRODUCT = 4_000_000;

/** Adds a term, with the squares of i, roots and cosines reduced. */
function accumulate(terms: Terms, monomial: Monomial, coefficient: Rational): void {
  for (let i = 1; i < monomial.length; i++) {
    const square = monomial[i] === monomial[i - 1] && atomOf(monomial[i]).square;
    if (!square) continue;
    const rest = monomial.slice(0, i - 1) + monomial.slice(i + 1);
    for (const [factor, weight] of square.terms)
      accumulate(terms, multiplyMonomials(rest, factor), coefficient.mul(weight));
    return;
  }
  addReduced(terms, monomial, coefficient);
}

function addReduced(terms: Terms, monomial: Monomial, coefficient: Rational): void {
  const sum = terms.get(monomial)?.add(coefficient) ?? coefficient;
  if (sum.isZero) terms.delete(monomial);
  else terms.set(monomial, sum);
}

/** A polynomial over the rationals. Squares being reduced, it is zero only if it has no terms. */
export class Polynomial {
  private constructor(readonly terms: ReadonlyMap<Monomial, Rational>) {}

  static readonly ZERO = new Polynomial(new Map());
  static readonly ONE = new Polynomial(new Map([['', Rational.ONE]]));

  static of(terms: Iterable<readonly [Monomial, Rational]>): Polynomial {
    const sum: Terms = new Map();
    for (const [monomial, coefficient] of terms) accumulate(sum, monomial, coefficient);
    return new Polynomial(sum);
  }

  static term(monomial: Monomial, coefficient = Rational.ONE): Polynomial {
    return Polynomial.of([[monomial, coefficient]]);
  }

  static integer(n: number | bigint): Polynomial {
    return n === 1 ? Polynomial.ONE : Polynomial.term('', Rational.of(BigInt(n)));
  }

  static sum(summands: readonly Polynomial[]): Polynomial {
    if (summands.length === 1) return summands[0];
    const sum: Terms = new Map();
    for (const { terms } of summands) terms.forEach((c, monomial) => addReduced(sum, monomial, c));
    return new Polynomial(sum);
  }

  get isZero(): boolean {
    return this.terms.size === 0;
  }

  /** Equal for equal polynomials. */
  get key(): string {
    const terms = [...this.terms].map(([monomial, c]) => `${c}*${monomial.length}:${monomial}`);
    return terms.sort().join();
  }

  get atoms(): Atom[] {
    return [...new Set([...this.terms.keys()].join(''))].map(atomOf);
  }

  add(other: Polynomial): Polynomial {
    return other.isZero ? this : Polynomial.sum([this, other]);
  }

  sub(other: Polynomial): Polynomial {
    return this.add(other.scale(Rational.ONE.neg()));
  }

  /** The product with a number other than zero. */
  scale(factor: Rational): Polynomial {
    return new Polynomial(new Map([...this.terms].map(([term, c]) => [term, c.mul(factor)])));
  }

  mul(other: Polynomial): Polynomial {
    if (other === Polynomial.ONE) return this;
    if (this === Polynomial.ONE) return other;
    if (this.terms.size * other.terms.size > LARGEST_PRODUCT)
      throw new InvalidInputError(
        `A product of formulas would have more than the limit of ${LARGEST_PRODUCT} terms.`,
      );
    const product: Terms = new Map();
    for (const [a, x] of this.terms)
      for (const [b, y] of other.terms) accumulate(product, multiplyMonomials(a, b), x.mul(y));
    return new Polynomial(product);
  }

  pow(power: number): Polynomial {
    return power === 0 ? Polynomial.ONE : this.pow(power - 1).mul(this);
  }

  /** The coefficients of 1, x, x², … */
  coefficientsIn({ code }: Atom): Polynomial[] {
    const byPower: Terms[] = [];
    for (const [monomial, coefficient] of this.terms) {
      const rest = monomial.replaceAll(code, '');
      (byPower[monomial.length - rest.length] ??= new Map()).set(rest, coefficient);
    }
    return Array.from(byPower, (terms) => (terms ? new Polynomial(terms) : Polynomial.ZERO));
  }

  /** The quotient, if the division leaves no remainder. */
  divide(divisor: Polynomial): Polynomial | undefined {
    if (this.isZero) return this;
    if (divisor.terms.size > 1) return this.longDivision(divisor);
    const [[monomial, coefficient]] = divisor.terms;
    const quotient: Terms = new Map();
    const inverse = coefficient.inverse();
    for (const [term, c] of this.terms) {
      const rest = divideMonomials(term, monomial);
      if (rest === undefined)
        return monomial.length === 1 ? this.divideByRoot(atomOf(monomial))?.scale(inverse) : rest;
      quotient.set(rest, c.mul(inverse));
    }
    return new Polynomial(quotient);
  }

  /** (a + b r)/r = b + r a/r². */
  private divideByRoot(root: Atom): Polynomial | undefined {
    if (!root.square) return undefined;
    const [a, b = Polynomial.ZERO] = this.coefficientsIn(root);
    return a.divide(root.square)?.mul(Polynomial.term(root.code)).add(b);
  }

  private longDivision(divisor: Polynomial): Polynomial | undefined {
    const { atoms } = divisor;
    const x = atoms.find((atom) => !atom.square) ?? atoms[0];
    const [rest, by] = [this.coefficientsIn(x), divisor.coefficientsIn(x)];
    const degree = by.length - 1;
    const quotient: Polynomial[] = [];
    for (let power = rest.length - 1 - degree; power >= 0; power--) {
      const digit = rest[power + degree].divide(by[degree]);
      if (!digit) return undefined;
      for (let k = 0; k < degree; k++) rest[power + k] = rest[power + k].sub(digit.mul(by[k]));
      quotient.push(digit.mul(Polynomial.term(x.code.repeat(power))));
    }
    return rest.slice(0, degree).every((c) => c.isZero) ? Polynomial.sum(quotient) : undefined;
  }
}
