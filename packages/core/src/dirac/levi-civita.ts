import { type AbstractLorentzVector, InvalidInputError } from '@qedjs/base';
import { formula, joined, type Real, type Values } from '@qedjs/compiler/internal';
import type { Complex } from '../numerics/complex.js';
import { FourVector } from '../waves/four-vector.js';
import { dualVector, epsilonProduct, LORENTZ_INDICES } from '../waves/indices.js';
import type { Scalar } from '../waves/scalar.js';
import { flatten } from '../waves/wave.js';
import { complexAt, realVectorAt, type SLorentzVector, tensorAt } from './lorentz-vector.js';
import { componentValues, fourVectorOf } from './vector-values.js';

type RealVector = AbstractLorentzVector<number>;
type AnyVector = AbstractLorentzVector<number | Complex> | FourVector;

function contraction(parts: readonly Real[]): Scalar[] {
  const size = parts.length / 3;
  const [a, b, c] = [0, 1, 2].map((i) => fourVectorOf(parts.slice(i * size, (i + 1) * size)));
  return LORENTZ_INDICES.map((mu) => epsilonProduct(dualVector(mu), a, b, c));
}

const ofReal = formula([12], (parts) => contraction(parts).map(({ re }) => re));
const ofComplex = formula([24], (parts) => flatten(contraction(parts)));
const asComplex = formula([4], (parts) => flatten(fourVectorOf(parts).components));

function valuesOfVector(vector: AnyVector): Values {
  const values = componentValues(vector);
  if (values) return values;
  throw new InvalidInputError(`The Levi-Civita symbol takes vectors of numbers, not ${vector}.`);
}

/** The vector ε^{μνρσ} a_ν b_ρ c_σ of three real vectors, with ε^{0123} = −1. */
export function leviCivitaVector(
  a: RealVector,
  b: RealVector,
  c: RealVector,
): SLorentzVector<number>;
/** The same for complex vectors, none of which is conjugated. */
export function leviCivitaVector(a: AnyVector, b: AnyVector, c: AnyVector): SLorentzVector<Complex>;
export function leviCivitaVector(...vectors: AnyVector[]): unknown {
  const lists = vectors.map(valuesOfVector);
  if (lists.every(({ length }) => length === 4)) return realVectorAt(ofReal(joined(lists)), 0);
  const values = ofComplex(joined(lists.map((one) => (one.length === 4 ? asComplex(one) : one))));
  return tensorAt(1, 2, 0, values, complexAt);
}

/** The number ε^{μνρσ} a_μ b_ν c_ρ d_σ of four real vectors, with ε^{0123} = −1. */
export function leviCivitaProduct(
  a: RealVector,
  b: RealVector,
  c: RealVector,
  d: RealVector,
): number;
/** The same in a Feynman rule, where it is `epsilonProduct`. */
export function leviCivitaProduct(a: FourVector, b: AnyVector, c: AnyVector, d: AnyVector): Scalar;
/** The same for complex vectors, none of which is conjugated. */
export function leviCivitaProduct(a: AnyVector, b: AnyVector, c: AnyVector, d: AnyVector): Complex;
export function leviCivitaProduct(a: AnyVector, b: AnyVector, c: AnyVector, d: AnyVector): unknown {
  return a instanceof FourVector ? epsilonProduct(a, b, c, d) : leviCivitaVector(b, c, d).dot(a);
}
