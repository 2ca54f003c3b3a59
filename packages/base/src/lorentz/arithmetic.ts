import { add, mul, sub } from '../arithmetic.js';
import { defineMethod, generic } from '../dispatch/generic.js';
import type { Dispatched } from '../dispatch/static-types.js';
import { AbstractFourMomentum } from './abstract-vectors.js';
import { getT, getX, getY, getZ, LorentzVectorLike } from './registry.js';

declare module '../arithmetic.js' {
  interface AddMethods {
    /** Four-momenta. */
    momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => AbstractFourMomentum;
  }
  interface SubMethods {
    /** Four-momenta. */
    momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => AbstractFourMomentum;
  }
  interface MulMethods {
    /** The Minkowski product. */
    momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => number;
    /** A multiple. */
    numberMomentum: (factor: number, p: AbstractFourMomentum) => AbstractFourMomentum;
    /** A multiple. */
    momentumNumber: (p: AbstractFourMomentum, factor: number) => AbstractFourMomentum;
  }
}

/** The static types of `minkowskiDot`; core adds those of complex and Dirac-valued vectors. */
export interface MinkowskiDotMethods {
  /** Real vectors. */
  real: (a: LorentzVectorLike, b: LorentzVectorLike) => number;
}

/** a⁰b⁰ − a⃗·b⃗ of any two Lorentz vectors, with the factors in this order and not conjugated. */
export const minkowskiDot = generic<Dispatched<MinkowskiDotMethods>>('minkowskiDot');

defineMethod(minkowskiDot, [LorentzVectorLike, LorentzVectorLike], (a, b) => {
  const spatial = add(add(mul(getX(a), getX(b)), mul(getY(a), getY(b))), mul(getZ(a), getZ(b)));
  return sub(mul(getT(a), getT(b)), spatial);
});
defineMethod(minkowskiDot, [AbstractFourMomentum, AbstractFourMomentum], (p, q) => p.dot(q));

defineMethod(add, [AbstractFourMomentum, AbstractFourMomentum], (p, q) => p.add(q));
defineMethod(sub, [AbstractFourMomentum, AbstractFourMomentum], (p, q) => p.sub(q));
defineMethod(mul, [Number, AbstractFourMomentum], (factor, p) => p.mul(factor));
defineMethod(mul, [AbstractFourMomentum, Number], (p, factor) => p.mul(factor));
defineMethod(mul, [LorentzVectorLike, LorentzVectorLike], (a, b) => minkowskiDot(a, b));
