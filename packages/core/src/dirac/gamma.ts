import {
  type AbstractGammaRepresentation,
  gammaMatrices,
  getT,
  getX,
  getY,
  getZ,
  InvalidInputError,
  type LorentzVectorLike,
} from '@qedjs/base';
import { SLorentzVector } from './lorentz-vector.js';
import { Complex } from '../numerics/complex.js';
import { ComplexArray, isScalar } from './complex-array.js';
import { DiracMatrix } from './dirac-matrix.js';
import { diracRepresentation } from './representations.js';

/** Computes something once for each representation. */
export function perRepresentation<T>(
  compute: (representation: AbstractGammaRepresentation) => T,
): (representation?: AbstractGammaRepresentation) => T {
  const known = new WeakMap<AbstractGammaRepresentation, T>();
  return (representation = diracRepresentation) => {
    let value = known.get(representation);
    if (value === undefined) known.set(representation, (value = compute(representation)));
    return value;
  };
}

const tables = perRepresentation((representation) => {
  const [t, x, y, z] = gammaMatrices(representation) as readonly DiracMatrix[];
  if (![t, x, y, z].every((matrix) => matrix instanceof DiracMatrix))
    throw new InvalidInputError(`${representation} must give four DiracMatrix values, γ⁰ to γ³.`);
  return {
    upper: new SLorentzVector(t, x, y, z),
    lower: [t, x.neg(), y.neg(), z.neg()].map((matrix) => matrix.entries),
    fifth: t.mul(x).mul(y).mul(z).mul(Complex.I),
  };
});

/** The Lorentz vector of the matrices γ^μ, by default those of `diracRepresentation`. */
export function gamma(representation?: AbstractGammaRepresentation): SLorentzVector<DiracMatrix> {
  return tables(representation).upper;
}

/** γ₅ = iγ⁰γ¹γ²γ³. */
export function gamma5(representation?: AbstractGammaRepresentation): DiracMatrix {
  return tables(representation).fifth;
}

/** Feynman's slash a̸ = γ⁰a⁰ − γ⃗·a⃗ of a real or complex vector. */
export function slashed(
  a: LorentzVectorLike,
  representation?: AbstractGammaRepresentation,
): DiracMatrix {
  const components = [getT(a), getX(a), getY(a), getZ(a)];
  if (!components.every(isScalar))
    throw new InvalidInputError(
      'slashed takes a vector of numbers; for others, use gamma().dot(a).',
    );
  return new DiracMatrix(ComplexArray.combine(components, tables(representation).lower));
}
