// Any vector as a list of real numbers, which is what formulas take.
import {
  AbstractFourMomentum,
  getT,
  getX,
  getY,
  getZ,
  InvalidInputError,
  type LorentzVectorLike,
} from '@qedjs/base';
import { joined, type Real, type Values, valuesOf } from '@qedjs/compiler/internal';
import { listOf, SFourMomentum, vectorValues } from '../lorentz/four-momentum.js';
import { complexValues } from '../numerics/complex.js';
import { isReal } from '../numerics/stand-ins.js';
import { FourVector } from '../waves/four-vector.js';
import { isScalarLike, Scalar } from '../waves/scalar.js';
import { flatten, unflatten } from '../waves/wave.js';

/** The four numbers of a real vector, or the eight of a complex one; undefined for any other. */
export function componentValues(v: LorentzVectorLike): Values | undefined {
  const list = listOf(v);
  if (list) return list;
  if (v instanceof FourVector) return valuesOf(flatten(v.components));
  const [t, x, y, z]: unknown[] = [getT(v), getX(v), getY(v), getZ(v)];
  const isPlain =
    typeof t === 'number' &&
    typeof x === 'number' &&
    typeof y === 'number' &&
    typeof z === 'number';
  if (isPlain) return [t, x, y, z];
  const components = [t, x, y, z];
  if (components.every(isReal)) return valuesOf(components);
  return components.every(isScalarLike) ? joined(components.map(complexValues)) : undefined;
}

/** The four numbers of a momentum of any class. */
export function momentumValues(p: LorentzVectorLike): Values {
  if (p instanceof AbstractFourMomentum) return vectorValues(p);
  if (!(p instanceof FourVector)) return vectorValues(SFourMomentum.from(p));
  if (p.components.every(({ im }) => im === 0)) return valuesOf(p.components.map(({ re }) => re));
  throw new InvalidInputError('A momentum is real, but this FourVector has an imaginary part.');
}

/** The inverse of `componentValues`, within a formula. */
export function fourVectorOf(parts: readonly Real[]): FourVector {
  return new FourVector(parts.length === 8 ? unflatten(parts) : parts.map((x) => new Scalar(x)));
}
