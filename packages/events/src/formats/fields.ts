import { InvalidInputError } from '@qedjs/base';
import { exactPowers } from './decimal.js';

const [SPACE, PLUS, MINUS, POINT, ZERO, NINE] = [...' +-.09'].map((c) => c.charCodeAt(0));
const [LETTER_D, LETTER_E, LOWER_CASE] = [0x64, 0x65, 0x20];
const NO_BREAK_SPACE = 0xa0;

/** Fortran drops the letter before an exponent of three digits, as in 1.0-100. */
const bareExponent = /[+-]\d{3}(?!\S)/y;

/** Files give a scale or a coupling that does not apply as 0 or −1. */
export const ifPositive = (x: number): number | undefined => (x > 0 ? x : undefined);

/** The numbers in a text, with NaN for any other word, as generators write for a variation that failed. */
export const looseNumbers = (text: string): number[] =>
  text.match(/\S+/g)?.map((word) => Number(word.replace(/d/i, 'e'))) ?? [];

/** Reads the numbers of a line one after the other, as C or Fortran writes them. */
export class Fields {
  private at: number;
  private readonly separator: number;

  constructor(
    private readonly text: string,
    from = 0,
    separator = ' ',
  ) {
    this.at = from;
    this.separator = separator.charCodeAt(0);
  }

  /** What is not yet read. */
  get rest(): string {
    return this.text.slice(this.at).trim();
  }

  /** The next number, which `what` names in an error. */
  real(what: string): number {
    const { text } = this;
    let { at } = this;
    let c = this.code(at);
    while (at < text.length && (c <= SPACE || c === NO_BREAK_SPACE)) c = this.code(++at);
    const start = at;
    const sign = c === MINUS ? -1 : 1;
    if (c === MINUS || c === PLUS) c = this.code(++at);

    const firstDigit = at;
    let mantissa = 0;
    let point = -1;
    for (; ; c = this.code(++at)) {
      if (c >= ZERO && c <= NINE) mantissa = 10 * mantissa + (c - ZERO);
      else if (c === POINT && point < 0) point = at;
      else break;
    }
    const mantissaEnd = at;
    if (at - firstDigit === (point < 0 ? 0 : 1)) throw this.notANumber(start, what);

    let exponent = 0;
    const lettered = (c | LOWER_CASE) === LETTER_E || (c | LOWER_CASE) === LETTER_D;
    if (lettered || (c > SPACE && point >= 0 && this.hasBareExponent(at))) {
      if (lettered) c = this.code(++at);
      const exponentSign = c === MINUS ? -1 : 1;
      if (c === MINUS || c === PLUS) c = this.code(++at);
      if (c < ZERO || c > NINE) throw this.notANumber(start, what);
      for (; c >= ZERO && c <= NINE; c = this.code(++at)) exponent = 10 * exponent + (c - ZERO);
      exponent *= exponentSign;
    }
    // In columns of fixed width, a minus sign may touch the exponent before it.
    const ends = c <= SPACE || c === NO_BREAK_SPACE || (lettered && c === MINUS);
    if (!ends && c !== this.separator) throw this.notANumber(start, what);
    this.at = c === this.separator ? at + 1 : at;

    // With both factors exact, one multiplication or division rounds correctly.
    const power = point < 0 ? exponent : exponent - (mantissaEnd - point - 1);
    if (mantissa < 2 ** 53 && Math.abs(power) < exactPowers.length)
      return sign * (power < 0 ? mantissa / exactPowers[-power] : mantissa * exactPowers[power]);
    const value = Number(`${text.slice(start, mantissaEnd)}e${exponent}`);
    if (!(Math.abs(value) < 1e300)) throw this.notANumber(start, what);
    return value;
  }

  /** The next number, which must be whole and fit 32 bits. */
  integer(what: string): number {
    const value = this.real(what);
    if ((value | 0) !== value)
      throw new InvalidInputError(`Expected a whole number of 32 bits for ${what}, not ${value}.`);
    return value | 0;
  }

  private code(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : SPACE;
  }

  private hasBareExponent(at: number): boolean {
    bareExponent.lastIndex = at;
    return bareExponent.test(this.text);
  }

  private notANumber(start: number, what: string): Error {
    const [word] = this.text.slice(start, start + 40).split(/\s/);
    const found = word === '' ? 'the line ends' : `found ${JSON.stringify(word)}`;
    return new InvalidInputError(`Expected a number for ${what}, but ${found}.`);
  }
}
