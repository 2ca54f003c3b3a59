import { forEachNode, PANEL_NODES } from './composite-rule.js';
import { dressedMass2 } from './harmonic.js';
import { PhasePair } from './phase-pair.js';
import { linearWavePotential, PotentialSample, type PulsePotential } from './potential.js';

/**
 * The Volkov integrals, squared and integrated over the transverse momentum in closed form, are the
 * sine transforms A(κ) = ∫F_A(x) sin κx dx and B(κ) = ∫F_B(x) sin κx dx. F sums all pairs of phases
 * with the same x (see `PhasePair`). It depends on the field alone, and does not oscillate with κ.
 */
export interface Interference {
  /** F_A(x) and F_B(x). */
  at(x: number): number[];
  /** The x beyond which F is smooth and falls as 1/x. */
  readonly reach: number;
  /** The pairs of phases that one call of `at` visits. */
  readonly cost: number;
}

/** The panel width that resolves ∂x/∂θ, whose dips are 1/a0 wide unless the wave is circular. */
function panelWidth(a0: number, circular: boolean, tolerance: number): number {
  return (2 / (1 + (circular ? a0 / 4 : a0))) * Math.min(1, (tolerance / 1e-5) ** 0.125);
}

/** The θ at which θ + ∫a² − (∫a)²/θ = x, when one phase or both lie outside the pulse. */
function separationOutside(x: number, { early, late }: PhasePair): number {
  const free = x - (late.integralSquare - early.integralSquare);
  const drift2 = (late.integralX - early.integralX) ** 2 + (late.integralY - early.integralY) ** 2;
  const root = Math.sqrt(free * free + 4 * drift2);
  return free > 0 ? (free + root) / 2 : (2 * drift2) / (root - free);
}

/** The interference of a pulse. Each of the two phases lies before, in or after it. */
export function pulseInterference(pulse: PulsePotential, tolerance: number): Interference {
  const { from, to } = pulse;
  const length = to - from;
  const width = Math.min(length / 16, panelWidth(pulse.peak, pulse.circular, tolerance));
  const before = new PotentialSample();
  const after = new PotentialSample();
  pulse.at(to, after);
  after.x = after.y = 0;
  const pair = new PhasePair(pulse.at);

  const at = (x: number): number[] => {
    const sums = [0, 0];
    Object.assign(pair.early, before);
    Object.assign(pair.late, after);
    const across = separationOutside(x, pair);
    let [head, tail] = [length, length];
    if (across >= length) {
      pair.measure(across, false);
      pair.addTo(sums, across - length);
    } else {
      tail = pair.solve(x, to, 1, length);
      head = pair.solve(x, from, 0, length);
      forEachNode(from + head / 2, to - tail / 2, width, (middle, weight) => {
        pair.solve(x, middle, 0.5, 2 * Math.min(middle - from, to - middle));
        pair.addTo(sums, weight);
      });
    }

    // With one phase outside, run over the one inside; the middle moves at the mean of their speeds.
    const straddle = (weight: number, outside: 'earlySlope' | 'lateSlope'): void => {
      pair.measure(separationOutside(x, pair), false);
      const speed = (2 + pair.earlySlope + pair.lateSlope) / (2 + 2 * pair[outside]);
      pair.addTo(sums, weight * speed);
    };
    Object.assign(pair.early, before);
    forEachNode(from, from + head, width, (phase, weight) => {
      pulse.at(phase, pair.late);
      straddle(weight, 'earlySlope');
    });
    Object.assign(pair.late, after);
    forEachNode(to - tail, to, width, (phase, weight) => {
      pulse.at(phase, pair.early);
      straddle(weight, 'lateSlope');
    });
    return sums;
  };
  return { at, reach: length + after.integralSquare, cost: (PANEL_NODES * length) / width };
}

/** Where the window exp(−u⁸), which fades out distant cycles, has fallen below rounding. */
export const WINDOW_REACH = 1.6;

/**
 * The interference per unit phase of a linearly polarised monochromatic wave. Past `cycles` it is
 * blended into its mean, which rounds the edge of each harmonic over 1/cycles of their spacing.
 */
export function linearWaveInterference(
  a0: number,
  cycles: number,
  tolerance: number,
): Interference {
  const mass2 = dressedMass2({ a0, circular: false });
  const coherent = 2 * Math.PI * cycles * mass2;
  const reach = WINDOW_REACH * coherent;
  const quarter = Math.PI / 2;
  const width = panelWidth(a0, false, tolerance);
  const pair = new PhasePair(linearWavePotential(a0));

  const at = (x: number): number[] => {
    const fading = -((x / coherent) ** 8);
    const sums = [0, (-Math.expm1(fading) * (a0 * a0)) / (2 * Math.PI * x)];
    if (x > reach) return sums;
    forEachNode(0, quarter, width, (middle, weight) => {
      pair.solve(x, middle, 0.5, x);
      pair.addTo(sums, (weight * Math.exp(fading)) / quarter);
    });
    return sums;
  };
  return { at, reach, cost: PANEL_NODES * Math.ceil(quarter / width) };
}
