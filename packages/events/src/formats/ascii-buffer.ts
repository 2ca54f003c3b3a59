import { InvalidInputError } from '@qedjs/base';
import { decadeBelow, DECADES, roundScaled } from './decimal.js';

const [SPACE, PLUS, MINUS, POINT, ZERO, LETTER_E] = [...' +-.0e'].map((c) => c.charCodeAt(0));
/** Room for the longest number and its separator. */
const NUMBER_BYTES = 32;

/** The four digits of n < 10⁴ as a little-endian word. */
function fourDigits(n: number): number {
  const upper = (n * 5243) >> 19; // ⌊n/100⌋
  const pairs = upper | ((n - 100 * upper) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f; // ⌊pair/10⌋, in both halves
  return tens | ((pairs - 10 * tens) << 8) | 0x30303030;
}

/** Collects ASCII text, and writes numbers straight into its bytes. */
export class AsciiBuffer {
  private bytes: Uint8Array<ArrayBuffer>;
  private view: DataView;
  private end = 0;

  constructor(capacity = 1 << 16) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  get length(): number {
    return this.end;
  }

  /** What was written, until the buffer is used again. Afterwards the buffer is empty. */
  drain(): Uint8Array<ArrayBuffer> {
    const written = this.bytes.subarray(0, this.end);
    this.end = 0;
    return written;
  }

  /** A copy of what was written, after which the buffer is empty. */
  take(): Uint8Array<ArrayBuffer> {
    return this.drain().slice();
  }

  text(ascii: string): this {
    this.reserve(ascii.length);
    const { bytes, end } = this;
    for (let i = 0; i < ascii.length; i++) bytes[end + i] = ascii.charCodeAt(i);
    this.end = end + ascii.length;
    return this;
  }

  /** Appends a copy of the bytes from `start` to `end`. */
  repeat(start: number, end: number): void {
    this.reserve(end - start + 8);
    const { view, end: at } = this;
    // Eight at a time, which is twice as fast as `copyWithin`. ASCII is never a NaN, whose bits could change.
    for (let i = 0; i < end - start; i += 8)
      view.setFloat64(at + i, view.getFloat64(start + i, true), true);
    this.end = at + end - start;
  }

  /** The eight bytes of a double, for an encoding that is not text. */
  binary(x: number): this {
    this.reserve(8);
    this.view.setFloat64(this.end, x, true);
    this.end += 8;
    return this;
  }

  /** A whole number, after as many spaces as fill `width`. */
  integer(n: number, width = 0): this {
    if (!Number.isInteger(n))
      throw new InvalidInputError(`An event holds ${n} in place of a whole number.`);
    if ((n | 0) !== n) return this.text(String(n).padStart(width));
    this.reserve(NUMBER_BYTES);
    const { bytes, end: start } = this;
    let rest = Math.abs(n);
    let length = n < 0 ? 2 : 1;
    for (let power = 10; power <= rest; power *= 10) length++;
    let at = (this.end = start + Math.max(width, length));
    do {
      const tenth = (rest / 10) | 0;
      bytes[--at] = ZERO + rest - 10 * tenth;
      rest = tenth;
    } while (rest > 0);
    if (n < 0) bytes[--at] = MINUS;
    while (at > start) bytes[--at] = SPACE;
    return this;
  }

  /** A space, then a real number whose sign has a column of its own. */
  column(x: number): this {
    this.reserve(2);
    this.bytes[this.end++] = SPACE;
    if (x >= 0) this.bytes[this.end++] = SPACE;
    return this.real(x);
  }

  /** A number that is usually whole, such as a helicity. */
  brief(x: number): this {
    return (x | 0) === x ? this.integer(x) : this.real(x);
  }

  /** A real number, correctly rounded to 15 digits, as C's `%.14e` writes it. */
  real(x: number): this {
    this.reserve(NUMBER_BYTES);
    if (x < 0) this.bytes[this.end++] = MINUS;
    const size = Math.abs(x);
    if (size === 0) return this.scientific(0, 0);
    let exponent = decadeBelow(size);
    if (Math.abs(exponent) < DECADES) {
      let digits = roundScaled(size, 14 - exponent);
      if (digits >= 1e15) digits = roundScaled(size, 14 - ++exponent);
      if (digits < 1e15) return this.scientific(digits, exponent);
    }
    if (!Number.isFinite(x)) throw new InvalidInputError(`An event holds the number ${x}.`);
    const [mantissa, power] = size.toExponential(14).split('e');
    return this.scientific(Number(mantissa.replace('.', '')), Number(power));
  }

  private scientific(digits: number, exponent: number): this {
    const { bytes, view } = this;
    const upper = Math.floor(digits / 1e8) | 0;
    const lower = (digits - upper * 1e8) | 0;
    const first = (upper / 1e4) | 0;
    const third = (lower / 1e4) | 0;
    let at = this.end;
    // Sixteen digits, of which the leading zero makes room for the point.
    view.setInt32(at, fourDigits(first), true);
    view.setInt32(at + 4, fourDigits(upper - first * 1e4), true);
    view.setInt32(at + 8, fourDigits(third), true);
    view.setInt32(at + 12, fourDigits(lower - third * 1e4), true);
    bytes[at] = bytes[at + 1];
    bytes[at + 1] = POINT;
    bytes[at + 16] = LETTER_E;
    bytes[at + 17] = exponent < 0 ? MINUS : PLUS;
    at += 18;
    const power = fourDigits(Math.abs(exponent));
    if (Math.abs(exponent) >= 100) bytes[at++] = power >> 8;
    view.setUint16(at, power >> 16, true);
    this.end = at + 2;
    return this;
  }

  private reserve(count: number): void {
    if (this.end + count > this.bytes.length) this.grow(2 * (this.end + count));
  }

  private grow(capacity: number): void {
    const larger = new Uint8Array(capacity);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
