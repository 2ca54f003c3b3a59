import { InvalidInputError } from '@qedjs/base';

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/** A number that needs a longer denominator or more digits is taken to be a rounded one. */
const LONGEST_DENOMINATOR = 100_000;
const MOST_DIGITS = 12;

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  static of(numerator: bigint, denominator = 1n): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return new Rational(numerator / common, denominator / common);
  }

  /** The exact value of a decimal such as `-1.5e-3`. */
  static fromDecimal(text: string): Rational {
    const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    if (Math.abs(Number(exponent)) > 300)
      throw new InvalidInputError(`The exponent of ${text} is beyond the limit of ±300.`);
    const shift = Number(exponent) - fraction.length;
    const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
    return shift < 0 ? Rational.of(digits, scale) : Rational.of(digits * scale);
  }

  /** The short decimal or simple fraction that `x` stands for: `1 / 6` is one sixth. */
  static fromNumber(x: number): Rational {
    if (!Number.isFinite(x)) throw new InvalidInputError(`${x} is not a finite number.`);
    if (Number.isSafeInteger(x)) return Rational.of(BigInt(x));
    if (Number(x.toPrecision(MOST_DIGITS)) === x) return Rational.fromDecimal(String(x));
    for (let denominator = 3; denominator <= LONGEST_DENOMINATOR; denominator++) {
      const numerator = Math.round(x * denominator);
      if (Math.abs(numerator / denominator - x) <= 4 * Number.EPSILON * Math.abs(x))
        return Rational.of(BigInt(numerator), BigInt(denominator));
    }
    throw new InvalidInputError(
      `${x} is a rounded number, and coefficients are exact. ` +
        `Write it as text, as in '1/sqrt(2)', or make it the value of a parameter.`,
    );
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get isNegative(): boolean {
    return this.numerator < 0n;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  add({ numerator, denominator }: Rational): Rational {
    if (denominator === this.denominator)
      return Rational.of(this.numerator + numerator, denominator);
    return Rational.of(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  mul({ numerator, denominator }: Rational): Rational {
    return Rational.of(this.numerator * numerator, this.denominator * denominator);
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.isNegative ? this.neg() : this;
  }

  inverse(): Rational {
    return Rational.of(this.denominator, this.numerator);
  }

  /** The largest fraction of which both are whole multiples. */
  gcd({ numerator, denominator }: Rational): Rational {
    const multiple = (this.denominator * denominator) / gcd(this.denominator, denominator);
    return Rational.of(gcd(this.numerator, numerator), multiple);
  }

  toNumber(): number {
    return Number(this.numerator) / Number(this.denominator);
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
