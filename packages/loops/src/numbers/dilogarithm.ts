// Every dilogarithm here is the series Li₂(1 − e⁻ᵘ) = u − u²/4 + u³ Σ cₖ(−u²)ᵏ, which holds for |u| < 2π.
import { add, div, im, mul, neg, norm, re, sub, subProduct, times } from './arithmetic.js';
import { dilogarithmFractions } from './bernoulli.js';
import { keepOnly, log, widePolynomial } from './elementary.js';
import { INFINITE, machine, type Num, ONE, registers, ZERO } from './registers.js';

const R = registers;
const M = machine;

const SERIES = Float64Array.from(dilogarithmFractions(24), ([a, b]) => Number(a) / Number(b));
const ZETA2 = Math.PI ** 2 / 6;
const CLAUSEN = SERIES.map((c, k) => c / (2 * k + 2));

/** The largest |u|² that a wide format sums. Doubles go further, which spares logarithms. */
export const WIDE_RANGE = 1.21;
const DOUBLE_RANGE = 7;

/** How many of the cₖ give this many bits at a given |u|². */
export const termsFor = (bits: number, size: number): number =>
  Math.ceil((bits * Math.LN2) / Math.log((4 * Math.PI ** 2) / size));

/** The same for doubles, by the whole part of 4|u|². */
const DOUBLE_TERMS = Int32Array.from({ length: 4 * DOUBLE_RANGE }, (_, k) =>
  termsFor(48, (k + 1) / 4),
);

function polynomial(coefficients: Float64Array, terms: number, x: number): number {
  let sum = 0;
  for (let k = terms - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** Li₂(x) for a real x ≤ 2/3. */
export function dilogarithm(x: number): number {
  if (x < -1) return -dilogarithm(1 / x) - ZETA2 - Math.log(-x) ** 2 / 2;
  const u = -Math.log1p(-x);
  return u * (1 - u / 4 + u * u * polynomial(SERIES, 10, -u * u));
}

/** Clausen's function Cl₂(θ) = Im Li₂(e^iθ) for 0 < |θ| ≤ π. */
export function clausen(theta: number): number {
  const square = theta * theta;
  return theta * (1 - Math.log(Math.abs(theta)) + square * polynomial(CLAUSEN, 24, square));
}

/** ab, where either may be the limit 0 or ∞. An exact zero prevails. */
function limitProduct(a: Num, b: Num): Num {
  if (a === ZERO || b === ZERO) return ZERO;
  return a === INFINITE || b === INFINITE ? INFINITE : mul(a, b);
}

/**
 * Li₂(1 − ab) as an analytic function of l = ln a + ln b, for |Im l| ≤ 2π, which includes the η term.
 * Only l decides the branch. For ab = 0 and ab = ∞ it is the asymptotic form, in which l is the
 * finite part of the logarithm.
 */
export function continuedDilogarithm(a: Num, logA: Num, b: Num = ONE, logB: Num = ZERO): Num {
  if (M.wide === undefined && a !== ZERO && b !== ZERO && a !== INFINITE && b !== INFINITE)
    return inDoubles(a, logA, b, logB);
  const r = limitProduct(a, b);
  const l = add(logA, logB);
  if (r === ZERO) return M.constants.zeta2;
  if (r !== INFINITE && norm(l) < WIDE_RANGE) return series(l);
  if (r !== INFINITE && re(l) <= 0) return insideUnitCircle(r, l);
  const inverted = r === INFINITE ? M.constants.zeta2 : insideUnitCircle(div(ONE, r), neg(l));
  return sub(times(-0.5, mul(l, l)), inverted);
}

/** Li₂(1 − r) by reflection or, where r is near 1 on the next sheet, by a whole turn of l. */
function insideUnitCircle(r: Num, l: Num): Num {
  const complement = log(sub(ONE, r));
  if (norm(complement) < WIDE_RANGE)
    return sub(subProduct(M.constants.zeta2, l, complement), series(complement));
  const turn = im(l) > 0 ? M.constants.twoPiI : neg(M.constants.twoPiI);
  return subProduct(series(sub(l, turn)), turn, complement);
}

/** Li₂(1 − eˡ) in a wide format. */
function series(l: Num): Num {
  const first = M.next;
  const coefficients = M.constants.dilogarithm;
  const square = mul(l, l);
  const count = Math.min(coefficients.length, termsFor(M.bits, norm(l)));
  const sum = widePolynomial(coefficients, count, neg(square));
  const value = neg(mul(l, add(add(ONE, times(0.25, l)), mul(square, sum))));
  return keepOnly(value, first, 2 * (R[l + 2] + M.rounding * norm(l)));
}

/** The same steps without registers, since a scalar integral spends most of its time here. */
function inDoubles(a: Num, logA: Num, b: Num, logB: Num): Num {
  // The result is sum + sign × Li₂(1 − e^(x + iy)).
  let x = R[logA] + R[logB];
  let y = R[logA + 1] + R[logB + 1];
  let size = x * x + y * y;
  let sign = 1;
  let sumRe = 0;
  let sumIm = 0;
  const logVariance = R[logA + 2] + R[logB + 2] + M.rounding * size;
  let variance = (1 + size) * logVariance;
  if (size >= DOUBLE_RANGE) {
    let rRe = R[a] * R[b] - R[a + 1] * R[b + 1];
    let rIm = R[a] * R[b + 1] + R[a + 1] * R[b];
    let rNorm = R[a + 3] * R[b + 3];
    const relative = (R[a + 2] * R[b + 3] + R[a + 3] * R[b + 2]) / rNorm + M.rounding;
    if (x > 0) {
      rNorm = 1 / rNorm;
      rRe *= rNorm;
      rIm *= -rNorm;
      sumRe = (y * y - x * x) / 2;
      sumIm = -x * y;
      sign = -1;
      x = -x;
      y = -y;
    } else variance = logVariance;
    const distance = (1 - rRe) * (1 - rRe) + rIm * rIm;
    const slope = rIm / (rRe - 1);
    const cRe = Math.log(distance) / 2;
    const cIm = Math.abs(slope) < 1e-8 ? slope : Math.atan(slope);
    const cNorm = cRe * cRe + cIm * cIm;
    const cVariance = (rNorm * relative) / distance + M.rounding;
    variance += cVariance < 1e-4 ? size * cVariance + cNorm * logVariance : Infinity;
    if (cNorm < WIDE_RANGE) {
      sumRe += sign * (ZETA2 - x * cRe + y * cIm);
      sumIm -= sign * (x * cIm + y * cRe);
      sign = -sign;
      x = cRe;
      y = cIm;
    } else {
      const turn = y > 0 ? 2 * Math.PI : -2 * Math.PI;
      sumRe += sign * turn * cIm;
      sumIm -= sign * turn * cRe;
      y -= turn;
    }
    size = x * x + y * y;
  }
  // The remainder p + qw of the polynomial in w = −l², divided by (w + l²)(w + l̄²), is real.
  const wRe = y * y - x * x;
  const wIm = -2 * x * y;
  let p = 0;
  let q = 0;
  for (let k = size < DOUBLE_RANGE ? DOUBLE_TERMS[(4 * size) | 0] - 1 : 0; k >= 0; k--) {
    const next = p + 2 * wRe * q;
    p = SERIES[k] - size * size * q;
    q = next;
  }
  const factorRe = 1 + x / 4 - (wRe * (p + q * wRe) - wIm * q * wIm);
  const factorIm = y / 4 - wIm * (p + 2 * q * wRe);
  const valueRe = sumRe - sign * (x * factorRe - y * factorIm);
  const valueIm = sumIm - sign * (x * factorIm + y * factorRe);
  const z = M.next as Num;
  M.next = z + 4;
  R[z + 3] = valueRe * valueRe + valueIm * valueIm;
  R[z + 2] = variance + 2 * M.rounding * (sumRe * sumRe + sumIm * sumIm + size);
  R[z + 1] = valueIm;
  R[z] = valueRe;
  return z;
}
