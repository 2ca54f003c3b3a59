// The driver: it evaluates the coefficients at one precision after another, until their estimated
// errors are within the accuracy that was asked for.
import { add, constant, im, mul, re, sub, times, variance } from '../numbers/arithmetic.js';
import { log } from '../numbers/elementary.js';
import { beginEvaluation, DOUBLE, DOUBLE_DOUBLE } from '../numbers/precision.js';
import { machine, type Num, ZERO } from '../numbers/registers.js';
import type { LoopPoint } from '../scalars/kinematics.js';
import { kinematics } from '../tensors/face.js';
import { plan, type Strategy } from '../tensors/plan.js';
import { moment, volume } from '../tensors/table.js';
import { MAX_COEFFICIENTS, MAX_RANK, type Request } from './coefficients.js';

/**
 * The numbers per coefficient: the real and imaginary parts of the finite part, the pole, the double
 * pole and the ultraviolet pole, and then the error.
 */
export const STRIDE = 9;

/**
 * The bound on a rounding error, in units of its estimate, which is some three standard deviations.
 * The stated error is twice that, since a part within this bound of zero is set to zero.
 */
const SAFETY = 2.25;

/** The same by rank. Errors that take several paths through a reduction can add up in phase. */
const SAFETY_BY_RANK = Float64Array.from(
  { length: MAX_RANK + 1 },
  (_, rank) => SAFETY * 1.3 ** Math.max(0, rank - 3) * 1.5 ** Math.max(0, rank - 4),
);

/** The relative size of the i0 with doubles and their pairs, far below their rounding. */
const I0 = 2 ** -130;

const HALF_ULP = Number.EPSILON / 2;

/** The attempts with doubles and their pairs, from the quickest. The first is for C0 and D0 alone. */
const ATTEMPTS: readonly { bits: number; strategy: Strategy }[] = [
  { bits: DOUBLE, strategy: 'closed form' },
  { bits: DOUBLE, strategy: 'reduce' },
  { bits: DOUBLE_DOUBLE, strategy: 'reduce' },
  { bits: DOUBLE, strategy: 'expand' },
  { bits: DOUBLE_DOUBLE, strategy: 'expand' },
];

/** Precisions of big integers, each with a smaller i0. Their results must agree in turn. */
const LADDER = [256, 384, 640, 1024, 2048, 3072].map((bits, k) => ({
  bits,
  i0: 2 ** -(96 + 8 * k),
}));

/** The errors of the three terms of each Laurent series. */
const errors = new Float64Array(3 * MAX_COEFFICIENTS);

/** Arrays of doubles by the number of coefficients, since a copy is the quickest way to make one. */
const blanks: number[][] = [];

/**
 * The coefficients of a request, or `undefined` if no precision reaches the accuracy.
 *
 * @param unit - The power of 2 by which the arguments in `point` have been divided.
 */
export function evaluate(
  request: Request,
  point: LoopPoint,
  unit: number,
  mu2: number,
  accuracy: number,
): number[] | undefined {
  const { length } = request.coefficients;
  const values = (blanks[length] ??= Array.from({ length: STRIDE * length }, () => NaN)).slice();
  for (let k = request.rank === 0 && request.lines > 2 ? 0 : 1; k < ATTEMPTS.length; k++) {
    const { bits, strategy } = ATTEMPTS[k];
    beginEvaluation(bits);
    kinematics.load(point, I0);
    if (run(request, strategy, unit, mu2, values) && isAccurate(request, values, accuracy))
      return finish(request, values, unit);
  }
  let previous: number[] | undefined;
  for (const { bits, i0 } of LADDER) {
    beginEvaluation(bits);
    kinematics.load(point, i0);
    if (!run(request, 'reduce', unit, mu2, values)) continue;
    const last = previous;
    previous = values.slice();
    if (last === undefined) continue;
    for (let k = 0; k < 3 * length; k++) {
      const at = STRIDE * Math.floor(k / 3) + 2 * (k % 3);
      errors[k] = Math.hypot(values[at] - last[at], values[at + 1] - last[at + 1]);
    }
    if (isAccurate(request, values, accuracy)) return finish(request, values, unit);
  }
  return undefined;
}

/** Writes the moments and their errors at the present precision, and says whether that worked. */
function run(request: Request, strategy: Strategy, unit: number, mu2: number, values: number[]) {
  const { lines, coefficients } = request;
  const whole = plan(lines, request.rank, request.family === 'DB' ? -1 : 0, strategy);
  let logMu: Num | undefined;
  for (let c = 0; c < coefficients.length; c++) {
    const { level, powers } = coefficients[c];
    let finite = moment(whole, 0, level, powers);
    let pole = moment(whole, 1, level, powers);
    const doublePole = moment(whole, 2, level, powers);
    // Ultraviolet and infrared poles occur together only in scaleless integrals, where they cancel.
    const nu = lines - 2 - level;
    const ultraviolet = nu > 0 ? ZERO : nu === 0 && pole === ZERO ? volume(whole, powers) : pole;
    if (pole !== ZERO || doublePole !== ZERO) {
      // The moments are those at μ = 1; this is the factor μ^(2ε).
      logMu ??= logRatio(mu2, unit);
      const shift = mul(logMu, doublePole);
      finite = add(finite, mul(logMu, add(pole, times(0.5, shift))));
      pole = add(pole, shift);
    }
    write(values, c, 0, finite, request);
    write(values, c, 1, pole, request);
    write(values, c, 2, doublePole, request);
    values[STRIDE * c + 6] = re(ultraviolet);
    values[STRIDE * c + 7] = im(ultraviolet);
  }
  return !machine.failed;
}

function write(values: number[], c: number, term: number, z: Num, { rank }: Request): void {
  values[STRIDE * c + 2 * term] = re(z);
  values[STRIDE * c + 2 * term + 1] = im(z);
  // The smallest number here keeps a variance that has underflowed from passing for none.
  errors[3 * c + term] = z === ZERO ? 0 : SAFETY_BY_RANK[rank] * Math.sqrt(variance(z) + 1e-280);
}

/** ln(x/unit) for a power of 2, also where the quotient leaves the range of doubles. */
function logRatio(x: number, unit: number): Num {
  const ratio = x / unit;
  if (ratio > 1e-90 && ratio < 1e90) return log(constant(ratio));
  const exponent = Math.min(1023, Math.floor(Math.log2(x)));
  const steps = Math.round(Math.log2(unit)) - exponent;
  return sub(log(constant(x / 2 ** exponent)), times(steps, log(constant(2))));
}

function isAccurate({ groupEnds }: Request, values: number[], accuracy: number): boolean {
  for (let g = 0, c = 0; g < groupEnds.length; g++) {
    let size = 0;
    let error = 0;
    for (; c < groupEnds[g]; c++) {
      for (let k = STRIDE * c; k < STRIDE * c + 6; k++)
        if (Math.abs(values[k]) > size) size = Math.abs(values[k]);
      error = Math.max(error, errors[3 * c] + errors[3 * c + 1] + errors[3 * c + 2]);
    }
    if (!(2 * error <= accuracy * size && size < Infinity)) return false;
  }
  return true;
}

/** Turns moments into coefficients. A part within its error of zero, such as the i0, becomes zero. */
function finish({ lines, coefficients }: Request, values: number[], unit: number): number[] {
  for (let c = 0; c < coefficients.length; c++) {
    const at = STRIDE * c;
    let { factor } = coefficients[c];
    const dimension = 2 + coefficients[c].level - lines;
    for (let k = Math.abs(dimension); k > 0; k--)
      factor = dimension > 0 ? factor * unit : factor / unit;
    let worst = 0;
    for (let term = 0; term < 4; term++) {
      const x = values[at + 2 * term];
      const y = values[at + 2 * term + 1];
      const own = errors[3 * c + (term === 3 ? 1 : term)];
      if (own === 0 && x === 0 && y === 0) continue;
      const error = own + HALF_ULP * (Math.abs(x) + Math.abs(y));
      values[at + 2 * term] = Math.abs(x) <= error ? 0 : factor * x;
      values[at + 2 * term + 1] = Math.abs(y) <= error ? 0 : factor * y;
      worst = Math.max(worst, own + error);
    }
    // An error that underflows marks a result that is out of range.
    values[at + 8] = worst === 0 ? 0 : Math.abs(factor) * worst || NaN;
  }
  return values;
}
