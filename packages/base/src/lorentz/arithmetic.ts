import { defineMethod, generic } from '../dispatch/generic.js';
import type { Dispatched } from '../dispatch/static-types.js';
import { AbstractFourMomentum } from './abstract-vectors.js';
import { getT, getX, getY, getZ, LorentzVectorLike } from './registry.js';

/** The static types of `add`; a package adds a row for each of its methods. */
export interface AddMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
  /** Four-momenta. */
  momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => AbstractFourMomentum;
}

/** The static types of `sub`; a package adds a row for each of its methods. */
export interface SubMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
  /** Four-momenta. */
  momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => AbstractFourMomentum;
}

/** The static types of `mul`; a package adds a row for each of its methods. */
export interface MulMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
  /** The Minkowski product. */
  momenta: (p: AbstractFourMomentum, q: AbstractFourMomentum) => number;
  /** A multiple. */
  numberMomentum: (factor: number, p: AbstractFourMomentum) => AbstractFourMomentum;
  /** A multiple. */
  momentumNumber: (p: AbstractFourMomentum, factor: number) => AbstractFourMomentum;
}

/** a + b, for whatever can be added. */
export const add = generic<Dispatched<AddMethods>>('add');
/** a − b, for whatever can be subtracted. */
export const sub = generic<Dispatched<SubMethods>>('sub');
/** a·b in this order, for whatever can be multiplied. */
export const mul = generic<Dispatched<MulMethods>>('mul');

defineMethod(add, [Number, Number], (a, b) => a + b);
defineMethod(sub, [Number, Number], (a, b) => a - b);
defineMethod(mul, [Number, Number], (a, b) => a * b);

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
