import { constant, mul, over, times, withVariance } from './arithmetic.js';
import { dilogarithmFractions, type Fraction } from './bernoulli.js';
import { BigFloat } from './big-float.js';
import { termsFor, WIDE_RANGE } from './dilogarithm.js';
import { doubleDouble } from './double-double.js';
import { halvingsFor, log } from './elementary.js';
import { type Constants, machine, type Num, type WideFormat } from './registers.js';

/** The bits of a double, and of a pair of doubles. Any higher precision uses big integers. */
export const DOUBLE = 53;
export const DOUBLE_DOUBLE = 102;

const DOUBLE_ROUNDING = 4 ** -DOUBLE;
const DOUBLE_DOUBLE_ROUNDING = 4 ** -DOUBLE_DOUBLE;

const doubleConstants: Constants = {
  twoPiI: withVariance(constant(0, 2 * Math.PI), 2 ** -102),
  zeta2: withVariance(constant(Math.PI ** 2 / 6), 2 ** -106),
  dilogarithm: [],
  exponential: [],
};
let doubleDoubleConstants: Constants | undefined;

/** The registers below this one hold constants. */
let reserved = machine.next;

/**
 * Starts an evaluation, and forgets all numbers of the last one. Big integers do not follow errors,
 * whose variances would underflow; there, the caller compares two precisions.
 */
export function beginEvaluation(bits: number): void {
  machine.next = reserved;
  machine.failed = false;
  machine.bits = bits;
  if (bits === DOUBLE) {
    machine.rounding = DOUBLE_ROUNDING;
    machine.wide = undefined;
    machine.constants = doubleConstants;
  } else if (bits === DOUBLE_DOUBLE) {
    machine.rounding = DOUBLE_DOUBLE_ROUNDING;
    machine.wide = doubleDouble;
    machine.constants = doubleDoubleConstants ??= wideConstants(doubleDouble, bits);
    reserved = machine.next;
  } else {
    machine.rounding = 0;
    machine.wide = new BigFloat(bits);
    machine.constants = wideConstants(machine.wide, bits);
  }
}

function wideConstants(format: WideFormat, bits: number): Constants {
  const fraction = ([numerator, denominator]: Fraction): Num => {
    const z = constant(1);
    format.setFraction(z, numerator, denominator);
    return z;
  };
  const exponential: Num[] = [];
  for (let n = 1, factorial = 1n, gained = 0; gained < bits; factorial *= BigInt(++n)) {
    exponential.push(fraction([1n, factorial]));
    gained += halvingsFor(bits) + Math.log2(n + 1);
  }
  // The logarithm that gives π needs the exponential series.
  machine.constants = { ...doubleConstants, exponential };
  const twoPiI = times(-2, log(constant(-1)));
  const dilogarithm = dilogarithmFractions(termsFor(bits, WIDE_RANGE)).map(fraction);
  return { twoPiI, zeta2: over(mul(twoPiI, twoPiI), -24), dilogarithm, exponential };
}
