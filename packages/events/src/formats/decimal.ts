// Scales a double to a 15-digit integer in double-double arithmetic, several times faster than
// `toExponential` and with the same digits.

/** Exponents of ten whose products neither overflow nor lose bits to underflow. */
export const DECADES = 250;
const SPLITTER = 2 ** 27 + 1;

/** 10ᵏ as high + low, at 2(k + DECADES + 14); filled on demand. */
const powers = new Float64Array(4 * (DECADES + 16));

function tabulate(k: number, at: number): void {
  const SHIFT = 200;
  const high = Number(`1e${k}`);
  const binaryExponent = Math.floor(Math.log2(high));
  const [numerator, denominator] = k < 0 ? [1n, 10n ** BigInt(-k)] : [10n ** BigInt(k), 1n];
  const exact = (numerator << BigInt(SHIFT - binaryExponent)) / denominator;
  const rounded = BigInt((high / 2 ** binaryExponent) * 2 ** SHIFT);
  powers[at] = high;
  powers[at + 1] = (Number(exact - rounded) / 2 ** SHIFT) * 2 ** binaryExponent;
}

/** The integer nearest to x·10ᵏ, or NaN if that is too close to a tie to tell. */
export function roundScaled(x: number, k: number): number {
  const at = 2 * (k + DECADES + 14);
  if (powers[at] === 0) tabulate(k, at);
  const power = powers[at];
  const product = x * power;
  // Dekker's exact error of that product.
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const xLow = x - xHigh;
  const powerHigh = SPLITTER * power - (SPLITTER * power - power);
  const powerLow = power - powerHigh;
  const error = xHigh * powerHigh - product + xHigh * powerLow + xLow * powerHigh + xLow * powerLow;
  const whole = Math.floor(product);
  const fraction = product - whole + (error + x * powers[at + 1]) + 0.5;
  const carry = Math.floor(fraction);
  return Math.abs(fraction - carry - 0.5) > 0.4999999 ? NaN : whole + carry;
}

const bits = new DataView(new ArrayBuffer(8));

/** ⌊log₁₀ size⌋ or one less, from the binary exponent; 78913/2¹⁸ ≈ log₁₀2. */
export function decadeBelow(size: number): number {
  bits.setFloat64(0, size);
  return (((bits.getUint16(0) >> 4) - 1023) * 78913) >> 18;
}

/** The powers of ten that a double holds exactly. */
export const exactPowers = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** A number rounded to the 15 digits of a file, which a change of units and back leaves as they are. */
export function toFileDigits(x: number): number {
  const size = Math.abs(x);
  let shift = 14 - decadeBelow(size);
  if (shift > 0 && shift < exactPowers.length) {
    let digits = roundScaled(size, shift);
    if (digits >= 1e15) digits = roundScaled(size, --shift);
    if (digits < 1e15) return (Math.sign(x) * digits) / exactPowers[shift];
  }
  return Number(x.toPrecision(15));
}
