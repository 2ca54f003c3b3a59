import { cartesian } from './cartesian.js';
import { getEta, getPhi } from './getters.js';
import type { LorentzVectorLike } from './registry.js';

/** The angle between two spatial parts, from 0 to π, accurate at both ends; 0 if one vanishes. */
export function openingAngle(first: LorentzVectorLike, second: LorentzVectorLike): number {
  const a = cartesian(first);
  const b = cartesian(second);
  const cross = Math.hypot(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  return Math.atan2(cross, a.x * b.x + a.y * b.y + a.z * b.z + 0);
}

/** The same angle, above −π and up to π. */
export function wrapAngle(angle: number): number {
  if (angle > -Math.PI && angle <= Math.PI) return angle;
  return angle - 2 * Math.PI * Math.ceil((angle - Math.PI) / (2 * Math.PI));
}

/** The azimuth of `a` minus that of `b`, above −π and up to π. */
export function deltaPhi(a: LorentzVectorLike, b: LorentzVectorLike): number {
  return wrapAngle(getPhi(a) - getPhi(b));
}

/** ΔR = √(Δη² + Δφ²), with the pseudorapidity η. */
export function deltaR(a: LorentzVectorLike, b: LorentzVectorLike): number {
  return Math.hypot(getEta(a) - getEta(b), deltaPhi(a, b));
}
