// A tensor coefficient is a moment of the Feynman parameters. For a set of N lines, which is a face
// of the simplex, let
//
//   U(n, α) = Γ(ν)/r_Γ ∫dx δ(1 − Σx) x^α F^(−ν),   ν = N − 2 − n + ε.
//
// The level n counts the metric tensors, and raises the dimension by 2n. Integration by parts gives
// one relation for each line i, with κ = 5 + 2n + |α| − N:
//
//   Σⱼ Yᵢⱼ U(n, α + j) + (κ − 2ε) U(n + 1, α) = Rᵢ(n, α).
//
// Here Yᵢᵢ = 2mᵢ², and Rᵢ is αᵢ U(n + 1, α − i), or for αᵢ = 0 the moment U(n, α) without line i. Each
// method of reduction is one way to solve these, and each face picks its own (plan.ts). Moments are
// computed when they are first asked for (table.ts).
import { type Num, ZERO } from '../numbers/registers.js';
import type { Laurent } from '../scalars/divergent.js';
import { Kinematics } from '../scalars/kinematics.js';

/** The exponents α of the four Feynman parameters, at seven bits each. */
export type Powers = number;

/** The powers of the parameter of one line alone. */
export const unit = (line: number): Powers => 1 << (7 * line);
export const powerOf = (powers: Powers, line: number): number => (powers >> (7 * line)) & 127;
/** |α|. */
export const degreeOf = (powers: Powers): number =>
  (powers & 127) + ((powers >> 7) & 127) + ((powers >> 14) & 127) + (powers >> 21);

/** Computes the coefficient of 1/ε^pole in U(level, powers). */
export type Rule = (face: Face, pole: number, level: number, powers: Powers) => Num;

/** The arguments of the present evaluation. */
export const kinematics = new Kinematics();

const zeros = (length: number): Num[] => Array.from({ length }, () => ZERO);

/** A set of lines, with what its method needs at the present arguments. Arrays follow `lines`. */
export class Face {
  readonly lines: readonly number[];
  readonly size: number;
  rule: Rule = () => ZERO;
  /** The moments have soft or collinear poles where 2ν reaches this number. */
  softness = Infinity;
  /** The scalar integral of a triangle or box, once it is known. */
  scalar: Laurent | undefined = undefined;
  /** ∫dx xᵏ ln F of a bubble, as far as they are known. */
  logMoments: Num[] | undefined = undefined;

  /** The determinant of the Gram matrix Gᵢⱼ = 2(kᵢ − k₀)·(kⱼ − k₀). */
  gram = ZERO;
  /** G⁻¹ at 4i + j, for i, j ≥ 1. */
  readonly inverseGram = zeros(16);
  /** The point x̄ at which F is stationary, and 2F(x̄). */
  readonly centre = zeros(4);
  extremum = ZERO;
  /** x̄ and 2F(x̄) times det G, which stay finite where that vanishes. The latter is det Y. */
  readonly cofactors = zeros(4);
  cayley = ZERO;
  /** Y⁻¹(1, …, 1) and its sum, once they are known. */
  weights: Num[] | undefined = undefined;

  /** A direction v with Σv = 0 in which F hardly changes, −1 at `pivot`, and the small Yv. */
  readonly direction = zeros(4);
  readonly residual = zeros(4);
  pivot = 0;
  /** The order at which an expansion ends, or Infinity if it is exact. */
  order = Infinity;

  constructor(readonly mask: number) {
    this.lines = [0, 1, 2, 3].filter((line) => (mask >> line) & 1);
    this.size = this.lines.length;
  }

  /** Whether the zeros of Y make its determinant vanish. */
  get isSingular(): boolean {
    return this.softness < this.size;
  }
}

/** All faces, by the bits of their lines. */
export const faces: readonly Face[] = Array.from({ length: 16 }, (_, mask) => new Face(mask));
