import * as base from '@qedjs/base';
import {
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
  Any,
  defineMethod,
  InvalidInputError,
} from '@qedjs/base';
import type { AdjointOf, LorentzComponent, ProductOf, RightFactorOf } from './product.js';
import type { Complex } from '../numerics/complex.js';

// The generic functions, without their tables of static types: the methods below state their own.
type Operation = (a: unknown, b: unknown) => never;
const add = base.add as unknown as Operation;
const sub = base.sub as unknown as Operation;
const mul = base.mul as unknown as Operation;
const minkowskiDot = base.minkowskiDot as unknown as Operation;

/** An immutable Lorentz vector (t, x, y, z) of real or complex numbers, spinors or matrices. */
export class SLorentzVector<T = number> extends AbstractLorentzVector<T> {
  constructor(
    /** Component 0. */
    readonly t: T,
    /** Component 1. */
    readonly x: T,
    /** Component 2. */
    readonly y: T,
    /** Component 3. */
    readonly z: T,
  ) {
    super();
    if (t == null || x == null || y == null || z == null)
      throw new InvalidInputError('A Lorentz vector needs four components (t, x, y, z).');
  }

  /** The vector of a function of each component. */
  map<U>(f: (component: T) => U): SLorentzVector<U> {
    return new SLorentzVector(f(this.t), f(this.x), f(this.y), f(this.z));
  }

  /** The sum. */
  add(v: AbstractLorentzVector<T>): SLorentzVector<T> {
    return this.zip(v, add);
  }

  /** The difference. */
  sub(v: AbstractLorentzVector<T>): SLorentzVector<T> {
    return this.zip(v, sub);
  }

  /** −a. */
  neg(): SLorentzVector<T> {
    return this.map((component) => mul(component, -1));
  }

  /** Each component times a number, a spinor or a matrix, which stands on the right. */
  mul<B extends RightFactorOf<T>>(factor: B): SLorentzVector<ProductOf<T, B>> {
    return this.map((component) => mul(component, factor));
  }

  /** The quotient by a real number. */
  div(divisor: number): SLorentzVector<T> {
    return this.map((component) => mul(component, 1 / divisor));
  }

  /** The Minkowski product, with the factors in this order and not conjugated. */
  dot<B extends RightFactorOf<T>>(v: AbstractLorentzVector<B>): ProductOf<T, B> {
    return minkowskiDot(this, v);
  }

  /** The complex conjugate of each component. */
  conj(): SLorentzVector<T> {
    return this.map((c) => (typeof c === 'number' ? c : ((c as Complex).conj() as T)));
  }

  /** The Dirac adjoint of each spinor or matrix, which for numbers is the conjugate. */
  adjoint(representation?: AbstractGammaRepresentation): SLorentzVector<AdjointOf<T>> {
    return this.map((component) => {
      const c = component as LorentzComponent;
      if (typeof c === 'number') return c;
      return 'adjoint' in c ? c.adjoint(representation) : c.conj();
    }) as SLorentzVector<AdjointOf<T>>;
  }

  private zip(v: AbstractLorentzVector<T>, f: Operation): SLorentzVector<T> {
    return new SLorentzVector(f(this.t, v.t), f(this.x, v.x), f(this.y, v.y), f(this.z, v.z));
  }
}

/** A Lorentz vector whose components the setters, or assignment, can change. */
export class MLorentzVector<T = number> extends SLorentzVector<T> {
  /** Component 0. */
  declare t: T;
  /** Component 1. */
  declare x: T;
  /** Component 2. */
  declare y: T;
  /** Component 3. */
  declare z: T;
}

defineMethod(base.setT, [MLorentzVector, Any], (v, value) => (v.t = value));
defineMethod(base.setX, [MLorentzVector, Any], (v, value) => (v.x = value));
defineMethod(base.setY, [MLorentzVector, Any], (v, value) => (v.y = value));
defineMethod(base.setZ, [MLorentzVector, Any], (v, value) => (v.z = value));
base.registerLorentzVectorLike(MLorentzVector);

/** Any Lorentz vector as an `SLorentzVector`. */
export function asSLorentzVector<T>(v: AbstractLorentzVector<T>): SLorentzVector<T> {
  return new SLorentzVector(v.t, v.x, v.y, v.z);
}

/** A factor on the left of each component. */
export function timesEachComponent(
  factor: unknown,
  v: AbstractLorentzVector,
): SLorentzVector<never> {
  return asSLorentzVector(v).map((component) => mul(factor, component));
}
