import { binaryQuotient } from './bernoulli.js';
import { approximate, machine, ONE, type WideFormat, ZERO } from './registers.js';

/** The exponent of zero, below that of any other number. */
const NO_EXPONENT = -1e9;

/** Complex numbers (x + iy) 2^e of any precision, with integers x and y. */
export class BigFloat implements WideFormat {
  private readonly x: bigint[] = [];
  private readonly y: bigint[] = [];
  private readonly e: number[] = [];

  constructor(private readonly bits: number) {
    this.set(ZERO, 0, 0);
    this.set(ONE, 1, 0);
  }

  set(z: number, re: number, im: number): void {
    const size = Math.max(Math.abs(re), Math.abs(im));
    if (!(size < Infinity)) return this.fail(z);
    if (size === 0) return this.store(z, 0n, 0n, 0, 0);
    // 400 bits hold the smaller part exactly, unless it is too small to matter.
    const e = Math.floor(Math.log2(size));
    const integer = (part: number): bigint => BigInt(Math.round((part / 2 ** e) * 2 ** 400));
    this.store(z, integer(re), integer(im), e - 400, 402);
  }

  setFraction(z: number, numerator: bigint, denominator: bigint): void {
    const [m, exponent] = binaryQuotient(numerator, denominator, this.bits);
    this.store(z, m, 0n, exponent, this.bits + 10);
  }

  add(z: number, a: number, b: number, sign: 1 | -1): void {
    const { x, y, e } = this;
    const i = a >> 2;
    const j = b >> 2;
    const top = Math.max(e[i], e[j]);
    const dropA = BigInt(top - e[i]);
    const dropB = BigInt(top - e[j]);
    const xa = x[i] >> dropA;
    const ya = y[i] >> dropA;
    const xb = x[j] >> dropB;
    const yb = y[j] >> dropB;
    if (sign > 0) this.store(z, xa + xb, ya + yb, top, this.bits + 2);
    else this.store(z, xa - xb, ya - yb, top, this.bits + 2);
  }

  mul(z: number, a: number, b: number): void {
    const { x, y, e } = this;
    const i = a >> 2;
    const j = b >> 2;
    const re = x[i] * x[j] - y[i] * y[j];
    this.store(z, re, x[i] * y[j] + y[i] * x[j], e[i] + e[j], 2 * this.bits + 4);
  }

  div(z: number, a: number, b: number): void {
    const { x, y, e } = this;
    const i = a >> 2;
    const j = b >> 2;
    if (e[j] === NO_EXPONENT) return this.fail(z);
    const size = (x[j] * x[j] + y[j] * y[j]) >> BigInt(this.bits);
    const re = (x[i] * x[j] + y[i] * y[j]) / size;
    const im = (y[i] * x[j] - x[i] * y[j]) / size;
    this.store(z, re, im, e[i] - e[j] - this.bits, this.bits + 4);
  }

  private fail(z: number): void {
    machine.failed = true;
    this.set(z, 1, 0);
  }

  /** Stores (re + i im) 2^exponent with `bits` bits, given that its parts are below 2^length. */
  private store(z: number, re: bigint, im: bigint, exponent: number, length: number): void {
    // Look through a window that fits a double, and move it down past any cancelled bits.
    let drop = length - 400;
    let leadingRe: number, leadingIm: number, size: number;
    do {
      drop = Math.max(0, drop - 500);
      leadingRe = Number(re >> BigInt(drop));
      leadingIm = Number(im >> BigInt(drop));
      size = Math.max(Math.abs(leadingRe), Math.abs(leadingIm));
    } while (drop > 0 && size < 2 ** 400);
    const top = size === 0 ? 0 : Math.floor(Math.log2(size));
    const excess = top + drop - this.bits;
    const k = z >> 2;
    this.x[k] = re >> BigInt(excess);
    this.y[k] = im >> BigInt(excess);
    this.e[k] = size === 0 ? NO_EXPONENT : exponent + excess;
    const window = 2 ** -top;
    const unit = size === 0 ? 0 : 2 ** (top + drop + exponent);
    approximate(z, leadingRe * window * unit, leadingIm * window * unit);
  }
}
