import { addEdge, next, simplexMean, type TriangleKinematics } from './kinematics.js';
import { TrackedSum } from './tracked-sum.js';

/**
 * Reduces numerators to the scalar and to bubbles, by integrating by parts over the simplex. On the
 * plane Σz = 1, F is stationary at z̄ and z − z̄ = H ∂F, where H is the inverse of the Gram matrix.
 * Each step divides by λ, so the caller must watch the cancellation.
 */
export class TriangleReduction {
  constructor(
    private readonly kinematics: TriangleKinematics,
    /** ⟨1/F⟩. */
    private readonly scalar: TrackedSum,
    private readonly logM: readonly TrackedSum[],
  ) {}

  /** ⟨N z_c/F⟩ = z̄_c⟨N/F⟩ − Σ_j H_cj [⟨∂_jN ln F⟩ + edge_j(N)], with N = z_a z_b. */
  inverse(a: number, b: number, c: number): TrackedSum {
    if (c === 0) return this.scalar;
    const sum = new TrackedSum().add(this.stationary(c), this.inverse(0, a, b));
    if (a === b && a !== 0) sum.add(-2 * this.inverseGram(c, a), this.logarithm(a));
    else {
      if (a !== 0) sum.add(-this.inverseGram(c, a), this.logarithm(b));
      if (b !== 0) sum.add(-this.inverseGram(c, b), this.logarithm(a));
    }
    for (let j = 1; j <= 3; j++) addEdge(sum, -this.inverseGram(c, j), this.logM, j, a, b);
    return sum;
  }

  /**
   * ⟨N (ln F + 2)⟩ for N = z_a, of rank r. With that logarithm,
   * (2 + r)⟨N ln F⟩ = 2F(z̄)⟨N/F⟩ − 2⟨N⟩ + Σ_j z̄_j [⟨∂_jN ln F⟩ + edge_j(N)].
   */
  logarithm(a: number): TrackedSum {
    const { M, lambda } = this.kinematics;
    const share = a === 0 ? 1 / 2 : 1 / 3;
    const extremum = (-M[1] * M[2] * M[3]) / lambda;
    const sum = new TrackedSum(-2 * share * simplexMean(a));
    sum.add(2 * share * extremum, this.inverse(0, 0, a));
    if (a !== 0) sum.add(share * this.stationary(a), this.logarithm(0));
    for (let j = 1; j <= 3; j++) addEdge(sum, share * this.stationary(j), this.logM, j, 0, a);
    return sum;
  }

  /** z̄_i. */
  private stationary(i: number): number {
    return this.kinematics.M[i] * this.inverseGram(next(i), next(next(i)));
  }

  /** H_ij. */
  private inverseGram(i: number, j: number): number {
    const { M, lambda } = this.kinematics;
    if (i === j) return (2 * M[i]) / lambda;
    return (M[6 - i - j] - Math.max(M[i], M[j]) - Math.min(M[i], M[j])) / lambda;
  }
}
