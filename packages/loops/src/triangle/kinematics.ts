import { TrackedSum } from './tracked-sum.js';

/** Below this, a double may have lost digits to underflow. */
export const TINY = 1e-290;

/** The label after `i` in the cycle 1, 2, 3. */
export const next = (i: number): number => (i === 3 ? 1 : i + 1);

/** ln|x/y|, also where the quotient leaves the range of doubles. */
export function logRatio(x: number, y: number): number {
  const ratio = Math.abs(x / y);
  if (ratio > TINY && ratio < 1 / TINY) return Math.log(ratio);
  return Math.log(Math.abs(x)) - Math.log(Math.abs(y));
}

/** The phase of −m − i0. */
export const phaseOf = (m: number): number => (m > 0 ? -Math.PI : 0);

/**
 * The three invariants in units of the one of largest modulus. Each is numbered by the Feynman
 * parameter that it does not multiply: F/scale = M₁z₂z₃ + M₂z₃z₁ + M₃z₁z₂. Arrays are indexed by
 * that label, and their entry 0 is not used.
 */
export class TriangleKinematics {
  /** The label of the largest invariant, whose M is 1. */
  readonly largest: number;
  /** That invariant, with its sign. */
  readonly scale: number;
  readonly M: readonly number[];
  /** ln M, continued as ln(−m − i0) − ln(−scale − i0). It survives an underflow of M. */
  readonly logM: readonly TrackedSum[];
  /** The Källén function λ(M₁, M₂, M₃), which is −4 times the Gram determinant. */
  readonly lambda: number;

  constructor(m1: number, m2: number, m3: number) {
    const m = [0, m3, m1, m2];
    let largest = Math.abs(m[2]) > Math.abs(m[1]) ? 2 : 1;
    if (Math.abs(m[3]) > Math.abs(m[largest])) largest = 3;
    const scale = m[largest];
    this.largest = largest;
    this.scale = scale;
    this.M = [0, m3 / scale, m1 / scale, m2 / scale];
    this.logM = [ZERO, relativeLog(m3, scale), relativeLog(m1, scale), relativeLog(m2, scale)];
    const x = this.M[next(largest)];
    const y = this.M[next(next(largest))];
    const gap = 1 - Math.max(x, y) - Math.min(x, y);
    this.lambda = gap * gap - 4 * x * y;
  }
}

const ZERO = new TrackedSum();

const relativeLog = (m: number, scale: number): TrackedSum =>
  m === scale ? ZERO : new TrackedSum(logRatio(m, scale), phaseOf(m) - phaseOf(scale));

/** ⟨N⟩ for N = z_label, or for N = 1 if the label is 0. */
export const simplexMean = (label: number): number => (label === 0 ? 1 / 2 : 1 / 6);

/**
 * Adds factor × ∫ z_a z_b (ln F + 2) along the edge z_j = 0, where F = M_j z(1−z): a bubble. Labels
 * a ≤ b, with 0 for no factor. The 2 is a choice of scale, which spares the low ranks a constant.
 */
export function addEdge(
  sum: TrackedSum,
  factor: number,
  logM: readonly TrackedSum[],
  j: number,
  a: number,
  b: number,
): void {
  if (j === a || j === b) return;
  if (a === 0) sum.add(b === 0 ? factor : factor / 2, logM[j]);
  else if (a === b) sum.add(factor / 3, logM[j]).addReal(-factor / 18);
  else sum.add(factor / 6, logM[j]).addReal(factor / 18);
}
