import { binaryQuotient } from './bernoulli.js';
import { approximate, CAPACITY, registers, SCRATCH, type WideFormat } from './registers.js';

/** Each real number is the sum of the double in its register and the much smaller one here. */
const high = registers;
const low = new Float64Array(CAPACITY);

/** Dekker's factor, which splits a double into two halves whose products are exact. */
const SPLIT = 2 ** 27 + 1;

/** The real number z = a + sign·b. */
function sum(z: number, a: number, b: number, sign: number): void {
  const x = high[a];
  const y = sign * high[b];
  const s = x + y;
  const v = s - x;
  const xLow = low[a];
  const yLow = sign * low[b];
  const t = xLow + yLow;
  const w = t - xLow;
  const middle = x - (s - v) + (y - v) + t;
  const first = s + middle;
  const rest = middle - (first - s) + (xLow - (t - w) + (yLow - w));
  const total = first + rest;
  high[z] = total;
  low[z] = rest - (total - first);
}

/** The real number z = ab + sign·cd. */
function productSum(z: number, a: number, b: number, sign: number, c: number, d: number): void {
  const A = high[a];
  const B = high[b];
  const C = sign * high[c];
  const D = high[d];
  const a1 = SPLIT * A - (SPLIT * A - A);
  const b1 = SPLIT * B - (SPLIT * B - B);
  const c1 = SPLIT * C - (SPLIT * C - C);
  const d1 = SPLIT * D - (SPLIT * D - D);
  const p = A * B;
  const q = C * D;
  const pLow = a1 * b1 - p + a1 * (B - b1) + (A - a1) * b1 + (A - a1) * (B - b1);
  const qLow = c1 * d1 - q + c1 * (D - d1) + (C - c1) * d1 + (C - c1) * (D - d1);
  const cross = A * low[b] + low[a] * B + (C * low[d] + sign * low[c] * D);
  const s = p + q;
  const v = s - p;
  const rest = p - (s - v) + (q - v) + (pLow + qLow + cross);
  const total = s + rest;
  const w = total - s;
  high[z] = total;
  low[z] = s - (total - w) + (rest - w);
}

function updateNorm(z: number): void {
  high[z + 3] = high[z] * high[z] + high[z + 1] * high[z + 1];
}

/** z = a/b to the precision of a double. */
function roughQuotient(z: number, a: number, b: number): void {
  const x = (high[a] * high[b] + high[a + 1] * high[b + 1]) / high[b + 3];
  high[z + 1] = (high[a + 1] * high[b] - high[a] * high[b + 1]) / high[b + 3];
  high[z] = x;
  low[z] = low[z + 1] = 0;
}

/** Pairs of doubles: 31 digits, at a few times the cost of doubles. */
export const doubleDouble: WideFormat = {
  set(z, re, im) {
    approximate(z, re, im);
    low[z] = low[z + 1] = 0;
  },
  setFraction(z, numerator, denominator) {
    const [m, exponent] = binaryQuotient(numerator, denominator, 120);
    const leading = Number(m);
    this.set(z, leading * 2 ** exponent, 0);
    low[z] = Number(m - BigInt(leading)) * 2 ** exponent;
  },
  add(z, a, b, sign) {
    sum(z, a, b, sign);
    sum(z + 1, a + 1, b + 1, sign);
    updateNorm(z);
  },
  mul(z, a, b) {
    productSum(z, a, b, -1, a + 1, b + 1);
    productSum(z + 1, a, b + 1, 1, a + 1, b);
    updateNorm(z);
  },
  div(z, a, b) {
    const guess = SCRATCH;
    const rest = SCRATCH + 4;
    roughQuotient(guess, a, b);
    this.mul(rest, guess, b);
    this.add(rest, a, rest, -1);
    roughQuotient(rest, rest, b);
    this.add(z, guess, rest, 1);
  },
};
