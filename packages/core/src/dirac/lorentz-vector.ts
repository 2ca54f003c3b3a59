import * as base from '@qedjs/base';
import {
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
  Any,
  defineMethod,
  InvalidInputError,
} from '@qedjs/base';
import { real, RecordedList, sliced, type Values } from '@qedjs/compiler/internal';
import { Complex, complexOf } from '../numerics/complex.js';
import { isReal, readFieldsFromList } from '../numerics/stand-ins.js';
import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import type { AdjointOf, LorentzComponent, ProductOf, RightFactorOf } from './product.js';

// The generic functions, without their tables of static types: the methods below state their own.
type Operation = (a: unknown, b: unknown) => never;
const add = base.add as unknown as Operation;
const sub = base.sub as unknown as Operation;
const mul = base.mul as unknown as Operation;
const minkowskiDot = base.minkowskiDot as unknown as Operation;

/** An immutable Lorentz vector (t, x, y, z) of real or complex numbers, spinors or matrices. */
export class SLorentzVector<T = number> extends AbstractLorentzVector<T> {
  /** Component 0. */
  declare readonly t: T;
  /** Component 1. */
  declare readonly x: T;
  /** Component 2. */
  declare readonly y: T;
  /** Component 3. */
  declare readonly z: T;

  constructor(t: T, x: T, y: T, z: T) {
    super();
    if (t == null || x == null || y == null || z == null)
      throw new InvalidInputError('A Lorentz vector needs four components (t, x, y, z).');
    this.t = t;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The vector of a Feynman rule as one of complex numbers. */
  static fromWave(vector: FourVector): SLorentzVector<Complex> {
    const [t, x, y, z] = vector.components.map(complexFrom);
    return new SLorentzVector(t, x, y, z);
  }

  /** The vector of a function of each component. */
  map<U>(f: (component: T) => U): SLorentzVector<U> {
    return new SLorentzVector(f(this.t), f(this.x), f(this.y), f(this.z));
  }

  /** The sum. */
  add(v: AbstractLorentzVector<T>): SLorentzVector<T>;
  /** The sum with the vector of a Feynman rule. */
  add(v: FourVector): SLorentzVector<Complex>;
  add(v: AbstractLorentzVector | FourVector): unknown {
    return this.zip(v, add);
  }

  /** The difference. */
  sub(v: AbstractLorentzVector<T>): SLorentzVector<T>;
  /** The difference with the vector of a Feynman rule. */
  sub(v: FourVector): SLorentzVector<Complex>;
  sub(v: AbstractLorentzVector | FourVector): unknown {
    return this.zip(v, sub);
  }

  /** −a. */
  neg(): SLorentzVector<T> {
    return this.map((component) => mul(component, -1));
  }

  /** Each component times a number, a spinor or a matrix, which stands on the right. */
  mul<B extends RightFactorOf<T>>(factor: B): SLorentzVector<ProductOf<T, B>>;
  /** Each component times the number of a Feynman rule. */
  mul(factor: Scalar): SLorentzVector<ProductOf<T, Complex>>;
  mul(given: unknown): unknown {
    const factor = given instanceof Scalar ? complexFrom(given) : given;
    return this.map((component) => mul(component, factor));
  }

  /** The quotient by a real number. */
  div(divisor: number): SLorentzVector<T> {
    const factor = real.div(1, divisor);
    return this.map((component) => mul(component, factor));
  }

  /** The Minkowski product, with the factors in this order and not conjugated. */
  dot<B extends RightFactorOf<T>>(v: AbstractLorentzVector<B>): ProductOf<T, B>;
  /** The Minkowski product with the vector of a Feynman rule. */
  dot(v: FourVector): ProductOf<T, Complex>;
  dot(v: unknown): unknown {
    return minkowskiDot(this, v);
  }

  /** The complex conjugate of each component. */
  conj(): SLorentzVector<T> {
    return this.map((c) => (isReal(c) ? c : ((c as Complex).conj() as T)));
  }

  /** The Dirac adjoint of each spinor or matrix, which for numbers is the conjugate. */
  adjoint(representation?: AbstractGammaRepresentation): SLorentzVector<AdjointOf<T>> {
    return this.map((component) => {
      const c = component as LorentzComponent;
      if (isReal(c)) return c;
      return 'adjoint' in c ? c.adjoint(representation) : c.conj();
    }) as SLorentzVector<AdjointOf<T>>;
  }

  private zip(other: AbstractLorentzVector | FourVector, f: Operation): SLorentzVector<T> {
    const v = other instanceof FourVector ? SLorentzVector.fromWave(other) : other;
    return new SLorentzVector(f(this.t, v.t), f(this.x, v.x), f(this.y, v.y), f(this.z, v.z));
  }
}

const complexFrom = ({ re, im }: Scalar): Complex => new Complex(re as number, im as number);

/** A real vector that is being recorded. */
class RecordedVector extends SLorentzVector {
  constructor(readonly recorded: RecordedList) {
    super(0, 0, 0, 0);
  }

  override conj(): SLorentzVector {
    return this;
  }
}

readFieldsFromList(RecordedVector, ['t', 'x', 'y', 'z']);

/** The real vector of four numbers of a list, from position `at` on. */
export function realVectorAt(values: Values, at: number): SLorentzVector {
  if (Array.isArray(values))
    return new SLorentzVector(values[at], values[at + 1], values[at + 2], values[at + 3]);
  const own = sliced(values, at, 4);
  return own instanceof RecordedList ? new RecordedVector(own) : realVectorAt(own, 0);
}

/** The complex number at a position of a list. */
export function complexAt(values: Values, at: number): Complex {
  if (values instanceof RecordedList) return complexOf(sliced(values, at, 2));
  return new Complex(values[at], values[at + 1]);
}

/** A tensor as vectors within vectors. Its elements take `size` numbers each, from position `at` on. */
export function tensorAt(
  rank: number,
  size: number,
  at: number,
  values: Values,
  elementAt: (values: Values, at: number) => unknown,
): unknown {
  if (rank === 0) return elementAt(values, at);
  const stride = size << (2 * rank - 2);
  const part = (mu: number): unknown =>
    tensorAt(rank - 1, size, at + mu * stride, values, elementAt);
  return new SLorentzVector(part(0), part(1), part(2), part(3));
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
