import { Complex } from '@qedjs/core';
import { gaussLegendre, type QuadratureRule } from '@qedjs/core/numerics';

const ORDER = 16;
/** The relative noise of the functions that are fitted. */
const ROUNDING = 1e-13;

let rule: QuadratureRule | undefined;

/** P₀(u)…P₁₅(u). */
function legendreValues(u: number): number[] {
  const p = [1, u];
  for (let k = 2; k < ORDER; k++) p.push(((2 * k - 1) * u * p[k - 1] - (k - 1) * p[k - 2]) / k);
  return p;
}

/** The spherical Bessel functions j₀(ω)…j₁₅(ω) for ω ≥ 0, by the recurrence that is stable there. */
function sphericalBessel(omega: number): Float64Array {
  const j = new Float64Array(ORDER);
  j[0] = omega === 0 ? 1 : Math.sin(omega) / omega;
  const upwards = Math.min(ORDER - 1, Math.floor(omega));
  for (let k = 1; k <= upwards; k++)
    j[k] = k === 1 ? (j[0] - Math.cos(omega)) / omega : ((2 * k - 1) / omega) * j[k - 1] - j[k - 2];
  if (upwards === ORDER - 1) return j;
  // Above k = ω, the ratios jₖ/jₖ₋₁ follow from a continued fraction.
  for (let k = 2 * ORDER + 4, ratio = 0; k > upwards; k--) {
    ratio = omega / (2 * k + 1 - omega * ratio);
    if (k < ORDER) j[k] = ratio;
  }
  for (let k = upwards + 1; k < ORDER; k++) j[k] *= j[k - 1];
  return j;
}

/** A function with several components, on one interval, as a series of Legendre polynomials. */
export class LegendreSeries {
  readonly #coefficients: Float64Array[] = [];
  /** An estimate of ∫|f − series|, summed over the components. */
  readonly error: number = 0;

  constructor(
    f: (x: number) => readonly number[],
    readonly from: number,
    readonly to: number,
  ) {
    const { nodes, weights } = (rule ??= gaussLegendre(ORDER));
    nodes.forEach((u, j) => {
      const p = legendreValues(u);
      f((from + to + u * (to - from)) / 2).forEach((value, component) => {
        const c = (this.#coefficients[component] ??= new Float64Array(ORDER));
        for (let k = 0; k < ORDER; k++) c[k] += (k + 0.5) * weights[j] * p[k] * value;
      });
    });
    for (const c of this.#coefficients)
      this.error += ((to - from) * (Math.abs(c[ORDER - 1]) + Math.abs(c[ORDER - 2]))) / 8;
  }

  /** The components at x. */
  at(x: number): number[] {
    const p = legendreValues((2 * x - this.from - this.to) / (this.to - this.from));
    return this.#coefficients.map((c) => c.reduce((sum, value, k) => sum + value * p[k], 0));
  }

  /** ∫ f e^(iκx) dx of each component, at any frequency κ ≥ 0: ∫ Pₖ e^(iωu) du = 2iᵏjₖ(ω). */
  transform(kappa: number): Complex[] {
    const width = this.to - this.from;
    const j = sphericalBessel((kappa * width) / 2);
    const shift = Complex.polar(width, (kappa * (this.from + this.to)) / 2);
    return this.#coefficients.map((c) => {
      let re = 0;
      let im = 0;
      for (let k = 0; k < ORDER; k += 4) {
        re += c[k] * j[k] - c[k + 2] * j[k + 2];
        im += c[k + 1] * j[k + 1] - c[k + 3] * j[k + 3];
      }
      return new Complex(re, im).mul(shift);
    });
  }
}

/** What a fit is for: a sum over its pieces. */
interface FitGoal {
  share(piece: LegendreSeries): number;
  /** The error of that share; by default that of the piece. */
  error?(piece: LegendreSeries): number;
  readonly tolerance: number;
  readonly maxIntervals: number;
}

/**
 * Fits f between the `breaks`, halving the worst intervals until the errors sum to less than
 * `tolerance` times the sum of `share`. Gives nothing if that takes more than `maxIntervals`, or
 * the shares cancel too far.
 */
export function fitPiecewise(
  f: (x: number) => readonly number[],
  breaks: readonly number[],
  goal: FitGoal,
): LegendreSeries[] | undefined {
  const { error: errorOf = (piece) => piece.error } = goal;
  let pieces = breaks.slice(1).map((to, i) => new LegendreSeries(f, breaks[i], to));
  for (;;) {
    const sum = (of: (piece: LegendreSeries) => number): number =>
      pieces.reduce((total, piece) => total + of(piece), 0);
    const error = sum(errorOf);
    const total = Math.abs(sum(goal.share));
    if (error <= goal.tolerance * total) return pieces;
    const rounding = ROUNDING * sum((piece) => Math.abs(goal.share(piece)));
    if (goal.tolerance * (total + error) < rounding) return undefined;
    const mean = error / pieces.length;
    const isCoarse = (piece: LegendreSeries): boolean => errorOf(piece) >= 0.999 * mean;
    if (Number.isNaN(error) || pieces.length + pieces.filter(isCoarse).length > goal.maxIntervals)
      return undefined;
    pieces = pieces.flatMap((piece) => {
      if (!isCoarse(piece)) return [piece];
      const middle = (piece.from + piece.to) / 2;
      return [new LegendreSeries(f, piece.from, middle), new LegendreSeries(f, middle, piece.to)];
    });
  }
}
