// What follows from the four matrices of a representation, so that any unitary one has its states.
import { type AbstractGammaRepresentation, gammaMatrices, InvalidInputError } from '@qedjs/base';
import type { SpinorFrame } from '../lines/spinor-states.js';
import { Scalar } from '../waves/scalar.js';
import { SpinMatrix, Spinor } from '../waves/spinors.js';
import { combination } from '../waves/symmetric-tensor.js';
import { ComplexArray } from './complex-array.js';
import { diracRepresentation } from './representations.js';

type Representation = AbstractGammaRepresentation;

/** Computes something once for each representation. The default one is passed as undefined. */
export function perRepresentation<T>(
  compute: (representation: Representation | undefined) => T,
): (representation?: Representation) => T {
  const known = new WeakMap<Representation, T>();
  let usual: T | undefined;
  return (representation) => {
    if (representation === undefined || representation === diracRepresentation)
      return (usual ??= compute(undefined));
    let value = known.get(representation);
    if (value === undefined) known.set(representation, (value = compute(representation)));
    return value;
  };
}

/** The entries of γ⁰ to γ³. */
export const gammaEntries = perRepresentation((representation): ComplexArray[] => {
  const matrices = gammaMatrices(representation ?? diracRepresentation);
  return [0, 1, 2, 3].map((mu) => {
    const entries = (matrices[mu] as { entries?: unknown } | undefined)?.entries;
    if (entries instanceof ComplexArray && entries.shape === 'matrix')
      return new ComplexArray(entries.values, 'matrix', representation);
    throw new InvalidInputError(`${representation} must give four DiracMatrix values, γ⁰ to γ³.`);
  });
});

/** A representation, in the terms of the formulas for states. */
export interface Frame extends SpinorFrame {
  readonly gamma0: SpinMatrix;
  readonly gamma5: SpinMatrix;
}

/** The unit vector on which a multiple of a projector of rank 1 projects. */
function longestColumn(projector: SpinMatrix): Spinor {
  const columns = [0, 1, 2, 3].map(
    (j) => new Spinor(projector.components.filter((_, k) => k % 4 === j)),
  );
  const norms = columns.map(({ components }) =>
    Math.hypot(...components.map((z) => z.toComplex().abs())),
  );
  const longest = norms.indexOf(Math.max(...norms));
  return columns[longest].div(norms[longest]);
}

/** The spinors at rest are the joint eigenvectors of γ⁰ and Σ₃: the unit columns in a Dirac representation. */
export const frameOf = perRepresentation((representation): Frame => {
  const gammas = gammaEntries(representation).map((entries) => entries.asWave() as SpinMatrix);
  const [t, x, y, z] = gammas;
  const [sigma1, sigma3] = [y.mul(z).scale(Scalar.I), x.mul(y).scale(Scalar.I)];
  const doublet = (sign: number): Spinor[] => {
    const up = longestColumn(t.scale(sign).add(1).mul(sigma3.add(1)));
    return [up, sigma1.mul(up)];
  };
  return {
    upper: doublet(1),
    lower: doublet(-1),
    restNorm: 1,
    gamma0: t,
    gamma5: t.mul(x).mul(sigma1),
    slash: ({ components }) =>
      combination(components.map((a, mu) => [mu === 0 ? a : a.neg(), gammas[mu]])),
  };
});
