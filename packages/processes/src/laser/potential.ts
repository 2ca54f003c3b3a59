import { gaussLegendre } from '@qedjs/core/numerics';

/** The potential a at one phase, with ∫a dφ and ∫a² dφ up to there. */
export class PotentialSample {
  x = 0;
  y = 0;
  integralX = 0;
  integralY = 0;
  integralSquare = 0;
}

/** Writes the potential at a phase into a sample, which hot loops reuse. */
export type Potential = (phase: number, into: PotentialSample) => void;

/** The potential of a pulse, which vanishes outside `from`…`to`. */
export interface PulsePotential {
  readonly from: number;
  readonly to: number;
  /** The largest |a|. */
  readonly peak: number;
  readonly circular: boolean;
  /** The largest step between two cells, over `peak`: below 1e-7 if a is smooth. */
  readonly roughness: number;
  /** Defined on `from`…`to`, with the integrals starting at `from`. */
  readonly at: Potential;
}

/** a = a0 (cos φ, 0). */
export function linearWavePotential(a0: number): Potential {
  return (phase, into) => {
    into.x = a0 * Math.cos(phase);
    into.integralX = a0 * Math.sin(phase);
    into.integralSquare = (a0 * a0 * phase + into.x * into.integralX) / 2;
  };
}

const CELL_WIDTH = 0.04;
const MIN_CELLS = 512;
/** Per cell, polynomials in the distance from its middle: aₓ, a_y, ∫aₓ, ∫a_y, ∫a². */
const [X, Y, INTEGRAL_X, INTEGRAL_Y, INTEGRAL_SQUARE, STRIDE] = [0, 4, 8, 13, 18, 26];

/** The cubic through the values of f at ±u and ±v. */
function cubicThrough(f: (u: number) => number, u: number, v: number): number[] {
  const [evenU, oddU] = [(f(u) + f(-u)) / 2, (f(u) - f(-u)) / (2 * u)];
  const [evenV, oddV] = [(f(v) + f(-v)) / 2, (f(v) - f(-v)) / (2 * v)];
  const second = (evenV - evenU) / (v * v - u * u);
  const third = (oddV - oddU) / (v * v - u * u);
  return [evenU - second * u * u, oddU - third * u * u, second, third];
}

function horner(table: ArrayLike<number>, start: number, length: number, u: number): number {
  let sum = 0;
  for (let k = start + length - 1; k >= start; k--) sum = sum * u + table[k];
  return sum;
}

/**
 * Tabulates a pulse as one cubic per cell. The integrals are exactly those of the cubics, so that
 * variances of a over short intervals do not drown in interpolation error.
 */
export function tabulatePotential(
  x: (phase: number) => number,
  y: ((phase: number) => number) | undefined,
  [from, to]: readonly [number, number],
): PulsePotential {
  const cells = Math.max(MIN_CELLS, Math.ceil((to - from) / CELL_WIDTH));
  const width = (to - from) / cells;
  const [, , inner, outer] = gaussLegendre(4, -width / 2, width / 2).nodes;
  const table = new Float64Array(cells * STRIDE);
  const totals = [0, 0, 0];
  let [peak, step] = [0, 0];
  for (let cell = 0; cell < cells; cell++) {
    const middle = from + (cell + 0.5) * width;
    const [cx, cy] = [x, y].map((a) => cubicThrough((u) => a?.(middle + u) ?? 0, inner, outer));
    const square = new Array<number>(7).fill(0);
    for (let i = 0; i < 4; i++)
      for (let j = 0; j < 4; j++) square[i + j] += cx[i] * cx[j] + cy[i] * cy[j];
    const integrals = [cx, cy, square].flatMap((polynomial, i) => {
      const integral = [0, ...polynomial.map((c, k) => c / (k + 1))];
      integral[0] = totals[i] - horner(integral, 0, integral.length, -width / 2);
      totals[i] = horner(integral, 0, integral.length, width / 2);
      return integral;
    });
    table.set([...cx, ...cy, ...integrals], cell * STRIDE);
    peak = Math.max(peak, Math.sqrt(square[0]));
    for (const start of cell === 0 ? [] : [cell * STRIDE + X, cell * STRIDE + Y]) {
      const before = horner(table, start - STRIDE, 4, width / 2);
      step = Math.max(step, Math.abs(horner(table, start, 4, -width / 2) - before));
    }
  }

  const at: Potential = (phase, into) => {
    const cell = Math.max(0, Math.min(cells - 1, Math.floor((phase - from) / width)));
    const u = phase - from - (cell + 0.5) * width;
    const start = cell * STRIDE;
    into.x = horner(table, start + X, 4, u);
    into.y = horner(table, start + Y, 4, u);
    into.integralX = horner(table, start + INTEGRAL_X, 5, u);
    into.integralY = horner(table, start + INTEGRAL_Y, 5, u);
    into.integralSquare = horner(table, start + INTEGRAL_SQUARE, 8, u);
  };
  return { from, to, peak, circular: y !== undefined, roughness: step / peak, at };
}
