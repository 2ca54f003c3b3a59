import { add, alignedWith, div, mul, neg, sub, times } from '../numbers/arithmetic.js';
import { continuedDilogarithm } from '../numbers/dilogarithm.js';
import { log, sqrt } from '../numbers/elementary.js';
import { type Num, ONE, ZERO } from '../numbers/registers.js';

/**
 * F(t) = c₀ + c₁t + c₂t² = top × Π(t + ρ), which lies below the real axis for all t > 0. It is the
 * denominator along one edge of the simplex. All logarithms are principal, and ln 0 stands for 0.
 */
export class Quadratic {
  declare readonly c0: Num;
  declare readonly c1: Num;
  declare readonly c2: Num;
  /** The number of factors t + ρ. */
  declare degree: number;
  /** The logarithm of the highest coefficient that is not zero. */
  declare logTop: Num;
  /** ρ₁, the larger one. */
  declare root1: Num;
  declare logRoot1: Num;
  declare root2: Num;
  declare logRoot2: Num;
  /** c₂(ρ₁ − ρ₂), a square root of the discriminant. */
  declare gap: Num;

  private constructor(c0: Num, c1: Num, c2: Num, logTop: Num) {
    this.c0 = c0;
    this.c1 = c1;
    this.c2 = c2;
    this.degree = c2 !== ZERO ? 2 : c1 !== ZERO ? 1 : 0;
    this.logTop = logTop;
    this.root1 = this.logRoot1 = this.root2 = this.logRoot2 = ZERO;
    this.gap = c1;
  }

  /** A polynomial with c₀ ≠ 0 and c₂ ≠ 0. */
  static full(c0: Num, c1: Num, c2: Num, log0: Num, log2: Num, discriminant: Num): Quadratic {
    const f = new Quadratic(c0, c1, c2, log2);
    f.gap = alignedWith(c1, sqrt(discriminant));
    const half = times(0.5, add(c1, f.gap));
    f.root1 = div(half, c2);
    f.root2 = div(c0, half);
    f.logRoot1 = log(f.root1);
    f.logRoot2 = sub(sub(log0, log2), f.logRoot1);
    return f;
  }

  /** lower + upper × t, times t if `raised`. */
  static linear(lower: Num, upper: Num, logLower: Num, logUpper: Num, raised = false): Quadratic {
    const logTop = upper === ZERO ? logLower : logUpper;
    const f = raised
      ? new Quadratic(ZERO, lower, upper, logTop)
      : new Quadratic(lower, upper, ZERO, logTop);
    if (lower !== ZERO && upper !== ZERO) {
      f.root1 = upper === ONE ? lower : div(lower, upper);
      f.logRoot1 = sub(logLower, logUpper);
    }
    return f;
  }

  /** t²F(1/t), for c₀ ≠ 0 and c₂ ≠ 0. */
  reversed(log0: Num): Quadratic {
    const f = new Quadratic(this.c2, this.c1, this.c0, log0);
    f.gap = this.gap;
    f.root1 = div(ONE, this.root2);
    f.root2 = div(ONE, this.root1);
    f.logRoot1 = neg(this.logRoot2);
    f.logRoot2 = neg(this.logRoot1);
    return f;
  }

  /** −uF(−1/u): the value of F(t)/t at the zero of 1 + ut. */
  atZeroOf(u: Num): Num {
    return sub(sub(this.c1, mul(this.c0, u)), div(this.c2, u));
  }

  /**
   * ∫₀^T d ln(1 + ut) ln F(t) for T → ∞, without its powers of ln T, given λ = ln u. It equals
   * λ ln top − degree × λ²/2 − Σ Li₂(1 − uρ). Every scalar triangle and box is a sum of these.
   */
  logIntegral(u: Num, lambda: Num): Num {
    const { degree } = this;
    if (degree === 0) return mul(lambda, this.logTop);
    let sum = continuedDilogarithm(u, lambda, this.root1, this.logRoot1);
    if (degree === 2) sum = add(sum, continuedDilogarithm(u, lambda, this.root2, this.logRoot2));
    return sub(mul(lambda, sub(this.logTop, degree === 2 ? lambda : times(0.5, lambda))), sum);
  }
}
