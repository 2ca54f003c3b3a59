import { forEachNode } from './composite-rule.js';
import { PotentialSample, type PulsePotential } from './potential.js';
import type { Structure } from './splitting.js';

/** The radians of Φ that one panel of the quadrature covers. */
const PANEL_PHASE = 5;

/**
 * The frequency above which a pulse's spectrum is taken to vanish. If the Volkov phase turns faster
 * than this everywhere, only a kink in the envelope contributes.
 */
function highestFrequency({ from, to, peak }: PulsePotential): number {
  return 100 * (1 + peak) + 1000 / (to - from);
}

/**
 * d²A/dr² and d²B/dr² of a pulse, from the Volkov phase integrals
 *
 *     (I₀, I, I₂) = ∫ (1, a, a²) e^(iΦ) dφ,   Φ = κ ∫ (1 + |r − a|²) dφ.
 *
 * I₀ does not converge as it stands; gauge invariance fixes it by (1 + r²)I₀ = 2r·I − I₂.
 */
export function volkovStructure(
  pulse: PulsePotential,
  kappa: number,
  rx: number,
  ry: number,
): Structure {
  const { from, to, peak } = pulse;
  const r = Math.hypot(rx, ry);
  if (kappa * (1 + Math.max(0, r - peak) ** 2) > highestFrequency(pulse)) return [0, 0];

  const fastest = kappa * (1 + (r + peak) ** 2) + 2;
  const width = Math.min(PANEL_PHASE / fastest, (to - from) / 16);
  const free = 1 + r * r;
  const a = new PotentialSample();
  const sums = new Float64Array(6);
  forEachNode(from, to, width, (phase, weight) => {
    pulse.at(phase, a);
    const drift = rx * a.integralX + ry * a.integralY;
    const volkovPhase = kappa * (free * phase - 2 * drift + a.integralSquare);
    const re = weight * Math.cos(volkovPhase);
    const im = weight * Math.sin(volkovPhase);
    const scalar = ((2 * rx - a.x) * a.x + (2 * ry - a.y) * a.y) / free;
    sums[0] += scalar * re;
    sums[1] += scalar * im;
    sums[2] += (a.x - rx * scalar) * re;
    sums[3] += (a.x - rx * scalar) * im;
    sums[4] += (a.y - ry * scalar) * re;
    sums[5] += (a.y - ry * scalar) * im;
  });
  const norm = kappa / (2 * Math.PI ** 2);
  const squares = sums.map((sum) => norm * sum * sum);
  return [squares[0] + squares[1], squares.reduce((total, square) => total + square)];
}
