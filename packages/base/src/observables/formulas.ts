// The formulas that cuts evaluate at every point. They read the components directly, which is two to
// three times faster than the generic getters, and follow the getters' conventions on the z axis.
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { getEta } from '../lorentz/getters.js';

export const pt = (p: AbstractFourMomentum): number => Math.sqrt(p.px ** 2 + p.py ** 2);

export function cosTheta(p: AbstractFourMomentum): number {
  const size = Math.sqrt(p.px ** 2 + p.py ** 2 + p.pz ** 2);
  return size === 0 ? 1 : p.pz / size;
}

export const theta = (p: AbstractFourMomentum): number => Math.atan2(pt(p), p.pz + 0);

export function eta(p: AbstractFourMomentum): number {
  const transverse = pt(p);
  return transverse === 0 ? getEta(p) : Math.asinh(p.pz / transverse);
}

/** e^η, from whichever of |p⃗| ± pz does not cancel. */
function expEta(p: AbstractFourMomentum): number {
  const transverse2 = p.px ** 2 + p.py ** 2;
  const larger = Math.sqrt(transverse2 + p.pz ** 2) + Math.abs(p.pz);
  return p.pz > 0 ? larger / Math.sqrt(transverse2) : Math.sqrt(transverse2) / larger;
}

export function deltaR(p: AbstractFourMomentum, k: AbstractFourMomentum): number {
  const deltaPhi = Math.atan2(p.px * k.py - p.py * k.px, p.px * k.px + p.py * k.py + 0);
  // One logarithm is much faster than two pseudorapidities, but fails on the z axis.
  const quick = Math.log(expEta(p) / expEta(k));
  const deltaEta = Number.isFinite(quick) ? quick : eta(p) - eta(k);
  return Math.sqrt(deltaEta ** 2 + deltaPhi ** 2);
}

/** p⃗·k⃗. */
const along = (p: AbstractFourMomentum, k: AbstractFourMomentum): number =>
  p.px * k.px + p.py * k.py + p.pz * k.pz;

/** |p⃗ × k⃗|². */
const across2 = (p: AbstractFourMomentum, k: AbstractFourMomentum): number =>
  (p.py * k.pz - p.pz * k.py) ** 2 +
  (p.pz * k.px - p.px * k.pz) ** 2 +
  (p.px * k.py - p.py * k.px) ** 2;

export const openingAngle = (p: AbstractFourMomentum, k: AbstractFourMomentum): number =>
  Math.atan2(Math.sqrt(across2(p, k)), along(p, k) + 0);

/** Event files give a spacelike particle a negative mass. */
export const signedSquare = (mass: number): number => mass * Math.abs(mass);

/** p·k, as a sum of positive terms that keeps its digits for fast collinear particles. */
function product(
  p: AbstractFourMomentum,
  k: AbstractFourMomentum,
  pMass2: number,
  kMass2: number,
): number {
  const energies = p.E * k.E;
  const spatial = along(p, k);
  if (energies * spatial <= 0) return energies - spatial;
  const massive = pMass2 * k.E ** 2 + kMass2 * along(p, p);
  return (massive + across2(p, k)) / (energies + spatial);
}

/** (p₁ + p₂ + …)² = Σm² + 2Σp·k. With `sign` = −1 it is (p₁ − p₂)² of a pair. */
export function invariantMass2(
  momenta: readonly AbstractFourMomentum[],
  masses: readonly number[],
  sign = 1,
): number {
  let square = 0;
  for (let i = 0; i < momenta.length; i++) {
    const mass2 = signedSquare(masses[i]);
    square += mass2;
    for (let j = 0; j < i; j++)
      square += 2 * sign * product(momenta[i], momenta[j], mass2, signedSquare(masses[j]));
  }
  return square;
}
