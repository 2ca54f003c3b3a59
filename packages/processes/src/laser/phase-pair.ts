import { type Potential, PotentialSample } from './potential.js';

/** Below this separation the variance of a is taken from its slope, since the moments cancel. */
const SHORT = 1e-3;

/**
 * Two phases θ apart, at which an amplitude and its conjugate are emitted. Integrated over the
 * transverse momentum they interfere as e^(iκx)/θ, where x = θ(1 + ⟨a²⟩ − ⟨a⟩²) is θ times the
 * squared Kibble mass and ⟨…⟩ the mean between them. x rises with θ.
 */
export class PhasePair {
  readonly early = new PotentialSample();
  readonly late = new PotentialSample();
  theta = 0;
  /** x − θ. */
  excess = 0;
  /** ∂x/∂θ − 1 when only the early phase moves: |a − ⟨a⟩|² there. */
  earlySlope = 0;
  /** The same when only the late phase moves. */
  lateSlope = 0;
  /** |Δa|². */
  change2 = 0;

  constructor(private readonly potential: Potential) {}

  /** Updates the moments from the two samples, which lie θ apart. */
  measure(theta: number, isSmooth: boolean): void {
    const { early, late } = this;
    this.theta = theta;
    this.change2 = (late.x - early.x) ** 2 + (late.y - early.y) ** 2;
    if (isSmooth && theta < SHORT) {
      this.excess = (theta * this.change2) / 12;
      this.earlySlope = this.lateSlope = this.change2 / 4;
      return;
    }
    const meanX = (late.integralX - early.integralX) / theta;
    const meanY = (late.integralY - early.integralY) / theta;
    this.excess = late.integralSquare - early.integralSquare - theta * (meanX ** 2 + meanY ** 2);
    this.earlySlope = (early.x - meanX) ** 2 + (early.y - meanY) ** 2;
    this.lateSlope = (late.x - meanX) ** 2 + (late.y - meanY) ** 2;
  }

  /**
   * Finds the θ ≤ `longest` that gives x, for the phases anchor − lead·θ and anchor + (1 − lead)θ,
   * by Newton's method within a bracket. It starts from the last θ, which is usually close.
   */
  solve(x: number, anchor: number, lead: number, longest: number): number {
    let low = 0;
    let high = Math.min(x, longest);
    let theta = this.theta > 0 && this.theta < high ? this.theta : high;
    for (let step = 0; step < 100; step++) {
      this.potential(anchor - lead * theta, this.early);
      this.potential(anchor + (1 - lead) * theta, this.late);
      this.measure(theta, true);
      const miss = theta + this.excess - x;
      if (miss > 0) high = theta;
      else low = theta;
      const change = miss / (1 + lead * this.earlySlope + (1 - lead) * this.lateSlope);
      if (Math.min(Math.abs(change), high - low) < 1e-11 * Math.min(1, theta) + 1e-14 * theta)
        break;
      theta -= change;
      if (!(theta > low && theta < high)) theta = (low + high) / 2;
    }
    return this.theta;
  }

  /**
   * Adds the pair's terms of F_A and F_B, times the weight of its middle phase:
   * 1/x − 1/(θ ∂x/∂θ), where the first term removes the vacuum, and |Δa|²/(2θ ∂x/∂θ).
   */
  addTo(sums: number[], weight: number): void {
    const { theta, excess } = this;
    const slope = (this.earlySlope + this.lateSlope) / 2;
    const density = weight / (Math.PI * theta * (1 + slope));
    sums[0] += (density * (theta * slope - excess)) / (theta + excess);
    sums[1] += (density * this.change2) / 2;
  }
}
