// The strong coupling as a function of the scale, in the three forms that LHAPDF sets use: a table,
// the solution of the renormalisation-group equation, and its expansion in 1/ln(Q²/Λ²).
import { InvalidInputError } from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { CubicAxis } from '../numerics/cubic-axis.js';
import { betaCoefficients, decouplingSeries, MAX_LOOPS, polynomial } from './beta-function.js';

/** α_s at a scale, which is an energy in the library's units. */
export type StrongCoupling = (scale: number) => number;

/** The mass of the Z, at which α_s is usually stated. */
export const Z_MASS = 91.1876 * GeV;

/** The spacing in ln Q² of the table that holds a solution, which is then good to 1e-6 above 1 GeV. */
const STEP = 0.02;
const [MIN_SCALE, MAX_SCALE] = [0.1 * GeV, 1e8 * GeV];
/** A solution ends where α_s passes this value on the way to its Landau pole. */
const MAX_COUPLING = 2;

/** Interpolates a table. Above its end α_s is constant, and below its start a power of the scale. */
export function tabulatedCoupling(
  scales: readonly number[],
  values: readonly number[],
): StrongCoupling {
  const axis = new CubicAxis(scales);
  const power = Math.log(values[1] / values[0]) / Math.log(scales[1] / scales[0]);
  const last = scales.length - 1;
  return (scale) => {
    if (scale < scales[0]) return values[0] * (scale / scales[0]) ** power;
    return scale >= scales[last] ? values[last] : axis.interpolate(values, scale);
  };
}

/** How α_s runs. */
export interface RunningOptions {
  /** Its value at the reference scale. */
  readonly alphaS: number;
  /** The reference scale; by default the mass of the Z. */
  readonly scale?: number;
  /** The number of loops, from 0 to 5; by default 2. */
  readonly loops?: number;
  /** The MS-bar masses of the charm, bottom and top quarks; by default 1.29, 4.19 and 172.9 GeV. */
  readonly masses?: readonly number[];
  /** The scales at which they become active; by default their masses. */
  readonly thresholds?: readonly number[];
  /** The minimum and the maximum number of active flavours; by default 3 and 5. */
  readonly flavours?: readonly [number, number];
}

/** The masses of the heavy quarks where none are stated. They are LHAPDF's defaults too. */
export const HEAVY_QUARK_MASSES = [1.29 * GeV, 4.19 * GeV, 172.9 * GeV];

/** The number of active flavours at a scale. */
export function activeFlavours(scale: number, options: Omit<RunningOptions, 'alphaS'>): number {
  const { masses = HEAVY_QUARK_MASSES, thresholds = masses, flavours = [3, 5] } = options;
  const open = 3 + thresholds.filter((threshold) => threshold < scale).length;
  return Math.min(Math.max(open, flavours[0]), flavours[1]);
}

/** One step of the classical Runge–Kutta method in ln Q². */
function stepped(alpha: number, step: number, beta: readonly number[]): number {
  const slope = (a: number): number => -a * a * polynomial(beta, a);
  const k1 = slope(alpha);
  const k2 = slope(alpha + (step * k1) / 2);
  const k3 = slope(alpha + (step * k2) / 2);
  return alpha + (step * (k1 + 2 * k2 + 2 * k3 + slope(alpha + step * k3))) / 6;
}

/** α_s on the other side of a threshold. As in LHAPDF, n loops take the matching to order α_sⁿ. */
function matched(
  alpha: number,
  scale: number,
  from: number,
  to: number,
  options: RunningOptions,
): number {
  const { loops = 2, masses = HEAVY_QUARK_MASSES } = options;
  const light = Math.min(from, to);
  const series = decouplingSeries(light, 2 * Math.log(scale / masses[light - 3])).slice(
    0,
    loops + 1,
  );
  const ratio = (heavy: number): number => polynomial(series, heavy / Math.PI);
  if (to < from) return alpha * ratio(alpha);
  let heavy = alpha;
  for (let iteration = 0; iteration < 10; iteration++) heavy = alpha / ratio(heavy);
  return heavy;
}

/** The pairs of scale and α_s from the reference scale to `end`. A threshold appears twice. */
function solution(end: number, options: RunningOptions): [scale: number, alpha: number][] {
  const { loops = 2, masses = HEAVY_QUARK_MASSES, thresholds = masses } = options;
  let { scale = Z_MASS, alphaS: alpha } = options;
  let nf = activeFlavours(scale, options);
  const crossed = thresholds.filter((one) => (one - scale) * (end - one) > 0);
  const table: [number, number][] = [];
  for (const stop of [...(end < scale ? crossed.reverse() : crossed), end]) {
    const active = activeFlavours(Math.sqrt(scale * stop), options);
    if (active !== nf) table.push([scale, (alpha = matched(alpha, scale, nf, active, options))]);
    const beta = betaCoefficients(loops, (nf = active));
    const span = 2 * Math.log(stop / scale);
    const steps = Math.ceil(Math.abs(span) / STEP);
    for (let k = 1; k <= steps; k++) {
      alpha = stepped(alpha, span / steps, beta);
      if (!(alpha > 0 && alpha < MAX_COUPLING)) return table;
      table.push([k === steps ? stop : scale * Math.exp((k * span) / (2 * steps)), alpha]);
    }
    scale = stop;
  }
  return table;
}

/** Solves the renormalisation-group equation of α_s from its value at one scale. */
export function runningCoupling(options: RunningOptions): StrongCoupling {
  const { alphaS, scale = Z_MASS, loops = 2 } = options;
  if (!(alphaS > 0 && alphaS < 1))
    throw new InvalidInputError(`α_s must lie between 0 and 1 to run, and ${alphaS} does not.`);
  if (!(Number.isInteger(loops) && loops >= 0 && loops <= MAX_LOOPS))
    throw new InvalidInputError(`α_s runs with 0 to ${MAX_LOOPS} loops, not ${loops}.`);
  if (!(scale > MIN_SCALE && scale < MAX_SCALE))
    throw new InvalidInputError(
      `α_s must be stated between 0.1 GeV and 1e8 GeV, not at ${scale / GeV} GeV.`,
    );
  const table = [
    ...solution(MIN_SCALE, options).reverse(),
    [scale, alphaS],
    ...solution(MAX_SCALE, options),
  ];
  return tabulatedCoupling(
    table.map(([at]) => at),
    table.map(([, alpha]) => alpha),
  );
}

/** The expansion in 1/ln(Q²/Λ²) up to four loops, given the number of flavours and their Λ at each scale. */
export function expandedCoupling(
  loops: number,
  regime: (scale: number) => { flavours: number; lambda: number },
): StrongCoupling {
  const betas = Array.from({ length: 7 }, (_, nf) => betaCoefficients(4, nf));
  return (scale) => {
    const { flavours, lambda } = regime(scale);
    if (scale <= lambda) return Infinity;
    const [b0, b1, b2, b3] = betas[flavours];
    const t = 2 * Math.log(scale / lambda);
    const l = Math.log(t);
    const series = [
      1,
      -b1 * l,
      b1 ** 2 * (l * l - l - 1) + b0 * b2,
      -(b1 ** 3) * (l ** 3 - 2.5 * l * l - 2 * l + 0.5) - 3 * b0 * b1 * b2 * l + (b0 ** 2 * b3) / 2,
    ];
    return polynomial(series.slice(0, loops), 1 / (b0 * b0 * t)) / (b0 * t);
  };
}
