import {
  type AbstractGammaRepresentation,
  type AbstractLorentzVector,
  InvalidInputError,
  type LorentzVectorLike,
} from '@qedjs/base';
import { formula, type Real, type Values } from '@qedjs/compiler/internal';
import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import type { SpinMatrix } from '../waves/spinors.js';
import { flatten } from '../waves/wave.js';
import './built-in-matrices.js';
import { ComplexArray } from './complex-array.js';
import { chiralTraceOf, workingRepresentation } from './conversion.js';
import { DiracMatrix } from './dirac-matrix.js';
import { frameOf, gammaEntries, perRepresentation } from './frames.js';
import { SLorentzVector } from './lorentz-vector.js';
import { componentValues, fourVectorOf } from './vector-values.js';

const tables = perRepresentation((representation) => {
  const matrixOf = (values: Values): DiracMatrix =>
    new DiracMatrix(new ComplexArray(values, 'matrix', representation));
  const [t, x, y, z] = gammaEntries(representation).map((entries) => new DiracMatrix(entries));
  const frame = frameOf(representation);
  const slash = (a: readonly Real[]): Real[] =>
    flatten(frame.slash(fourVectorOf(a), Scalar.ZERO).components);
  const [ofReal, ofComplex] = [formula([4], slash), formula([8], slash)];
  return {
    upper: new SLorentzVector(t, x, y, z),
    fifth: matrixOf(flatten(frame.gamma5.components).map((part) => (part as number) + 0)),
    slashed: (a: Values) => matrixOf(a.length === 4 ? ofReal(a) : ofComplex(a)),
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
  a: AbstractLorentzVector,
  representation?: AbstractGammaRepresentation,
): DiracMatrix;
/** The same in a Feynman rule, where it is `a.slash()`. */
export function slashed(a: FourVector): SpinMatrix;
/** The same for any registered vector. */
export function slashed(
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the order of the overloads matters
  a: LorentzVectorLike,
  representation?: AbstractGammaRepresentation,
): DiracMatrix;
export function slashed(
  a: LorentzVectorLike,
  representation?: AbstractGammaRepresentation,
): DiracMatrix | SpinMatrix {
  if (a instanceof FourVector && representation === undefined) return a.slash();
  const values = componentValues(a);
  if (values === undefined)
    throw new InvalidInputError(
      'slashed takes a vector of numbers; for others, use gamma().dot(a).',
    );
  return tables(chiralTraceOf(values) ? workingRepresentation : representation).slashed(values);
}
