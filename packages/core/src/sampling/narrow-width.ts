// The narrow-width limit. Momenta with 16 digits cannot resolve a peak with Γ/M = 1e-20, so a resonance
// that a process names is given a width of at least Γ′ = 1e-8 M. Within |q² − M²| < 100 MΓ′ its propagator
// is scaled so that the peak keeps its area. Further out it is 1/(q² − M²), as with the true width.
import type { Pole } from './topology.js';

const MIN_RELATIVE_WIDTH = 1e-8;
const WINDOW = 100;

/** The width with which a named resonance is computed. */
export const resolvedWidth = (mass: number, width: number): number =>
  width > 0 ? Math.max(width, MIN_RELATIVE_WIDTH * mass) : width;

/** The |q² − M²| below which a widened propagator is scaled, and the factor. */
export function peakScaling(mass: number, width: number): [window: number, factor: number] {
  const resolved = resolvedWidth(mass, width);
  const ratio = resolved / width;
  const area = (ratio * Math.atan(WINDOW * ratio)) / Math.atan(WINDOW);
  return [WINDOW * mass * resolved, Math.sqrt(area)];
}

/** Whether q² lies on a peak that was widened, and whose shape is therefore not the true one. */
export const isOnWidenedPeak = ({ mass2, massWidth, isRequired }: Pole, q2: number): boolean =>
  isRequired === true &&
  Math.abs(massWidth / (MIN_RELATIVE_WIDTH * mass2) - 1) < 1e-12 &&
  Math.abs(q2 - mass2) < WINDOW * massWidth;
