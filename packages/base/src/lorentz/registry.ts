import { generic } from '../dispatch/generic.js';
import { Printable } from '../printable.js';

/** A vector with four Lorentz components, which may be numbers, spinors or matrices. */
export abstract class AbstractLorentzVector extends Printable {
  declare private readonly lorentzVectorBrand: never;
}

/** A Lorentz vector with real components (E, px, py, pz). */
export abstract class AbstractFourMomentum extends AbstractLorentzVector {
  declare private readonly fourMomentumBrand: never;
}

/** The time component. */
export const getT = generic<(vector: object) => number>('getT');
/** The x component. */
export const getX = generic<(vector: object) => number>('getX');
/** The y component. */
export const getY = generic<(vector: object) => number>('getY');
/** The z component. */
export const getZ = generic<(vector: object) => number>('getZ');
