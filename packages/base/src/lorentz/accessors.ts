import { InvalidInputError } from '../errors.js';
import { getEta, getMinus, getPlus, getRapidity, getTransverseMomentum } from './getters.js';
import type { LorentzVectorLike } from './registry.js';

export {
  getT as E,
  getT as t,
  getT as energy,
  getX as px,
  getX as x,
  getY as py,
  getY as y,
  getZ as pz,
  getZ as z,
} from './registry.js';
export {
  getMagnitude as spatialMagnitude,
  getMagnitude2 as spatialMagnitude2,
  getInvariantMass as mass,
  getInvariantMass as invariantMass,
  getInvariantMass2 as mass2,
  getInvariantMass2 as invariantMass2,
  getTransverseMomentum as pt,
  getTransverseMomentum as perp,
  getTransverseMomentum as transverseMomentum,
  getTransverseMomentum2 as pt2,
  getTransverseMomentum2 as perp2,
  getTransverseMomentum2 as transverseMomentum2,
  getTransverseMass as mt,
  getTransverseMass as transverseMass,
  getTransverseMass2 as mt2,
  getTransverseMass2 as transverseMass2,
  getBeta as boostBeta,
  getGamma as boostGamma,
  getTheta as polarAngle,
  getCosTheta as cosTheta,
  getPhi as phi,
  getPhi as azimuthalAngle,
  getCosPhi as cosPhi,
  getSinPhi as sinPhi,
  getPlus as plusComponent,
  getMinus as minusComponent,
} from './getters.js';

/** y = ½ ln((E + pz)/(E − pz)). It throws at E = ±pz, where `getRapidity` gives ±∞. */
export function rapidity(v: LorentzVectorLike): number {
  if (getPlus(v) === 0 || getMinus(v) === 0)
    throw new InvalidInputError('A vector with E = ±pz has no finite rapidity.');
  return getRapidity(v);
}

/** η = asinh(pz/pT). On the z axis it warns and gives sign(pz)·10¹¹; `getEta` does not warn. */
export function eta(v: LorentzVectorLike): number {
  const value = getEta(v);
  if (getTransverseMomentum(v) === 0 && Math.abs(value) > 0)
    console.warn(`A vector on the z axis has no finite pseudorapidity; using ${value}.`);
  return value;
}

export { eta as pseudorapidity };
