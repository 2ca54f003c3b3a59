// The Lorentz-vector names of base's main entry point; index.ts is `@qedjs/base/lorentz`.
export { AbstractDiracMatrix, AbstractDiracVector } from './abstract-vectors.js';
export {
  add,
  type AddMethods,
  mul,
  type MulMethods,
  sub,
  type SubMethods,
  minkowskiDot,
  minkowskiDot as mdot,
  minkowskiDot as dot,
  type MinkowskiDotMethods,
} from './arithmetic.js';
export { coordinateNames } from './coordinate-names.js';
export * from './gamma-representation.js';
export {
  getBeta,
  getCosPhi,
  getCosTheta,
  getEta,
  getGamma,
  getInvariantMass,
  getInvariantMass as getMass,
  getInvariantMass2,
  getInvariantMass2 as getMass2,
  getMagnitude,
  getMagnitude as getMag,
  getMagnitude as getRho,
  getMagnitude2,
  getMagnitude2 as getMag2,
  getMagnitude2 as getRho2,
  getMinus,
  getPhi,
  getPlus,
  getRapidity,
  getSinPhi,
  getTheta,
  getTransverseMass,
  getTransverseMass as getMt,
  getTransverseMass2,
  getTransverseMass2 as getMt2,
  getTransverseMomentum,
  getTransverseMomentum as getPt,
  getTransverseMomentum as getPerp,
  getTransverseMomentum2,
  getTransverseMomentum2 as getPt2,
  getTransverseMomentum2 as getPerp2,
  type LorentzGetter,
} from './getters.js';
export * from './on-shell.js';
export * from './registry.js';
export {
  getT as getE,
  getT as getEnergy,
  getX as getPx,
  getY as getPy,
  getZ as getPz,
  setT as setE,
  setT as setEnergy,
  setX as setPx,
  setY as setPy,
  setZ as setPz,
} from './registry.js';
export { deltaPhi, deltaR, openingAngle } from './separation.js';
export * from './setters.js';
export {
  setTransverseMass as setMt,
  setTransverseMomentum as setPerp,
  setTransverseMomentum as setPt,
} from './setters.js';
