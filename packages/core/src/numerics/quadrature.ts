import { InvalidInputError } from '@qedjs/base';
import { aNumber, checkResult, precisionOf, refuseUnknownKeys } from '@qedjs/base/internal';
import { type Estimate, IntegrationError } from './estimate.js';

/** When `quadrature` stops: at the looser of the two tolerances, or at the level of rounding. */
export interface QuadratureOptions {
  /** The error allowed, relative to the integral; √ε ≈ 1.5e-8 by default. */
  readonly precision?: number;
  /** Another name for `precision`. */
  readonly relativeTolerance?: number;
  /** The absolute error allowed; 0 by default. */
  readonly absoluteTolerance?: number;
  /** The number of calls after which it gives up; 200,000 by default. */
  readonly maxEvaluations?: number;
}

// The 21-point Kronrod extension of the 10-point Gauss rule, whose nodes are every second one.
const NODES = [
  0.9956571630258081, 0.9739065285171717, 0.9301574913557082, 0.8650633666889845,
  0.7808177265864169, 0.6794095682990244, 0.5627571346686047, 0.4333953941292472,
  0.2943928627014602, 0.14887433898163122, 0,
];
const KRONROD = [
  0.011694638867371874, 0.032558162307964725, 0.054755896574351995, 0.07503967481091996,
  0.0931254545836976, 0.10938715880229764, 0.12349197626206584, 0.13470921731147334,
  0.14277593857706009, 0.14773910490133849, 0.1494455540029169,
];
const GAUSS = [
  0, 0.06667134430868814, 0, 0.1494513491505806, 0, 0.21908636251598204, 0, 0.26926671930999635, 0,
  0.29552422471475287, 0,
];
const RULE_SIZE = 21;

type Integrand = (x: number) => number;

interface Segment extends Estimate {
  readonly f: Integrand;
  readonly from: number;
  readonly to: number;
  /** ∫|f|, the scale of the rounding error. */
  readonly magnitude: number;
}

function applyRule(f: Integrand, from: number, to: number): Segment {
  const middle = (from + to) / 2;
  const half = (to - from) / 2;
  let kronrod = 0;
  let gauss = 0;
  let magnitude = 0;
  for (let i = 0; i < NODES.length; i++) {
    const left = f(middle - half * NODES[i]);
    const right = NODES[i] === 0 ? 0 : f(middle + half * NODES[i]);
    kronrod += KRONROD[i] * (left + right);
    gauss += GAUSS[i] * (left + right);
    magnitude += KRONROD[i] * (Math.abs(left) + Math.abs(right));
  }
  const error = Math.abs(half * (kronrod - gauss));
  return { f, from, to, value: half * kronrod, error, magnitude: Math.abs(half) * magnitude };
}

/** The first segment of an interval; a half-line is mapped to (0, 1] by x = a ± (1 − t)/t. */
function firstSegment(f: Integrand, from: number, to: number): Segment {
  if (Number.isFinite(from) && Number.isFinite(to)) return applyRule(f, from, to);
  const [start, side] = Number.isFinite(from) ? [from, Math.sign(to)] : [to, Math.sign(from)];
  const orientation = to > from ? 1 : -1;
  return applyRule((t) => (orientation * f(start + (side * (1 - t)) / t)) / (t * t), 0, 1);
}

function firstSegments(f: Integrand, limits: readonly number[]): Segment[] {
  return limits.slice(1).flatMap((to, i) => {
    const from = limits[i];
    if (from === to) return [];
    if (Number.isFinite(from) || Number.isFinite(to)) return [firstSegment(f, from, to)];
    return [firstSegment(f, from, 0), firstSegment(f, 0, to)];
  });
}

/**
 * ∫ f(x) dx by adaptive Gauss–Kronrod quadrature. `limits` are the two ends, which may be infinite,
 * with any kinks, peaks or integrable singularities between them; f is not called there.
 *
 * @throws IntegrationError if f is not finite, or the tolerance is missed.
 */
export function quadrature(
  f: (x: number) => number,
  limits: readonly number[],
  options: QuadratureOptions = {},
): Estimate {
  refuseUnknownKeys(
    options,
    ['precision', 'relativeTolerance', 'absoluteTolerance', 'maxEvaluations'],
    'Quadrature',
  );
  const { absoluteTolerance = 0, maxEvaluations = 200_000 } = options;
  const relativeTolerance = precisionOf(options, 'relativeTolerance') ?? 2 ** -26;
  if (limits.length < 2 || limits.some((limit) => typeof limit !== 'number' || Number.isNaN(limit)))
    throw new InvalidInputError(`Quadrature needs two or more limits, not [${limits.join(', ')}].`);
  if (!(relativeTolerance >= 0 && absoluteTolerance >= 0 && maxEvaluations > 0))
    throw new InvalidInputError(
      'The tolerances and the budget of a quadrature cannot be negative.',
    );

  const finite = (x: number): number => {
    const y = f(x);
    if (Number.isFinite(y)) return y;
    throw new IntegrationError(
      `The integrand is ${checkResult(aNumber, y, 'The integrand')} at ${x}.`,
    );
  };
  const segments = firstSegments(finite, limits);
  for (let calls = segments.length * RULE_SIZE; ; calls += 2 * RULE_SIZE) {
    let [value, error, magnitude, worst] = [0, 0, 0, 0];
    segments.forEach((segment, i) => {
      value += segment.value;
      error += segment.error;
      magnitude += segment.magnitude;
      if (segment.error > segments[worst].error) worst = i;
    });
    const rounding = 50 * Number.EPSILON * magnitude;
    if (error <= Math.max(absoluteTolerance, relativeTolerance * Math.abs(value), rounding))
      return { value, error: Math.max(error, Number.EPSILON * magnitude) };

    const { f: mapped, from, to } = segments[worst];
    const middle = (from + to) / 2;
    const unresolved = Math.abs(to - from) < 1e3 * Number.EPSILON * Math.abs(middle) + 1e-150;
    if (calls >= maxEvaluations || unresolved)
      throw new IntegrationError(
        `Quadrature reached only ${value} ± ${error.toPrecision(2)} in ${calls} evaluations; ` +
          'the integral may diverge.',
        { value, error },
      );
    segments[worst] = applyRule(mapped, from, middle);
    segments.push(applyRule(mapped, middle, to));
  }
}
