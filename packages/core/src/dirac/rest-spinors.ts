import type { AbstractGammaRepresentation } from '@qedjs/base';
import { Complex } from '../numerics/complex.js';
import type { DiracMatrix } from './dirac-matrix.js';
import { gamma, perRepresentation } from './gamma.js';
import { BiSpinor } from './spinors.js';

/** Unit spinors at rest, spin up and then down along z. */
export interface RestSpinors {
  /** With γ⁰ = +1: the unit columns e₁ and e₂ in a Dirac representation. */
  readonly upper: readonly [BiSpinor, BiSpinor];
  /** With γ⁰ = −1: e₃ and e₄. */
  readonly lower: readonly [BiSpinor, BiSpinor];
}

/** The joint eigenvectors of γ⁰ and Σ₃, so that any unitary representation has its states. */
export const restSpinors: (representation?: AbstractGammaRepresentation) => RestSpinors =
  perRepresentation((representation) => {
    const { t, x, y, z } = gamma(representation);
    const sigma1 = y.mul(z).mul(Complex.I);
    const sigma3 = x.mul(y).mul(Complex.I);
    const doublet = (sign: number): [BiSpinor, BiSpinor] => {
      const up = longestColumn(t.mul(sign).add(1).mul(sigma3.add(1)));
      return [up, sigma1.mul(up)];
    };
    return { upper: doublet(1), lower: doublet(-1) };
  });

/** The unit vector on which a multiple of a projector of rank 1 projects. */
function longestColumn(projector: DiracMatrix): BiSpinor {
  const columns = projector.transpose().rows.map((column) => new BiSpinor(column));
  const longest = columns.reduce((best, next) => (next.norm() > best.norm() ? next : best));
  return longest.div(longest.norm());
}
