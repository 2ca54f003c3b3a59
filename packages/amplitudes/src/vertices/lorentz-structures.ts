import { type Scalar, SpinMatrix } from '@qedjs/core';
import type { LorentzStructure, VertexEdge } from './edge.js';

const { LEFT, RIGHT } = SpinMatrix;

/** g^μν between two edges. */
function g(a: VertexEdge, b: VertexEdge): Scalar {
  return a.vector.dot(b.vector);
}

/** (p_a − p_b)^μ on the edge `v`. */
function momentumDifference(a: VertexEdge, b: VertexEdge, v: VertexEdge): Scalar {
  return a.momentum.sub(b.momentum).dot(v.vector);
}

/** The names of `lorentzStructures`. */
// prettier-ignore
export type StructureName =
  | 'ffv' | 'ffvLeft' | 'ffvRight' | 'ffs' | 'ffsLeft' | 'ffsRight'
  | 'vvv' | 'vvvv12' | 'vvvv13' | 'vvvv14' | 'vvs' | 'vss' | 'sss';

/**
 * The Lorentz structures of renormalisable theories, named for the spins on their edges: fermion,
 * vector or scalar. Of two fermions the antifermion ψ̄ comes first. All momenta are incoming.
 */
export const lorentzStructures: Readonly<Record<StructureName, LorentzStructure>> = {
  /** γ^μ. */
  ffv: ([f1, f2, v]) => f1.barred.mul(v.vector.slash()).mul(f2.spinor),
  /** γ^μ P_L. */
  ffvLeft: ([f1, f2, v]) => f1.barred.mul(v.vector.slash()).mul(LEFT.mul(f2.spinor)),
  /** γ^μ P_R. */
  ffvRight: ([f1, f2, v]) => f1.barred.mul(v.vector.slash()).mul(RIGHT.mul(f2.spinor)),
  /** 1. */
  ffs: ([f1, f2, s]) => f1.barred.mul(f2.spinor).mul(s.scalar),
  /** P_L. */
  ffsLeft: ([f1, f2, s]) => f1.barred.mul(LEFT).mul(f2.spinor).mul(s.scalar),
  /** P_R. */
  ffsRight: ([f1, f2, s]) => f1.barred.mul(RIGHT).mul(f2.spinor).mul(s.scalar),
  /** g^μν (p₁ − p₂)^ρ + g^νρ (p₂ − p₃)^μ + g^ρμ (p₃ − p₁)^ν. */
  vvv: ([a, b, c]) =>
    g(a, b)
      .mul(momentumDifference(a, b, c))
      .add(g(b, c).mul(momentumDifference(b, c, a)))
      .add(g(c, a).mul(momentumDifference(c, a, b))),
  /** g^μν g^ρσ. */
  vvvv12: ([a, b, c, d]) => g(a, b).mul(g(c, d)),
  /** g^μρ g^νσ. */
  vvvv13: ([a, b, c, d]) => g(a, c).mul(g(b, d)),
  /** g^μσ g^νρ. */
  vvvv14: ([a, b, c, d]) => g(a, d).mul(g(b, c)),
  /** g^μν, for two vectors followed by any number of scalars. */
  vvs: ([a, b, ...scalars]) => scalars.reduce((product, s) => product.mul(s.scalar), g(a, b)),
  /** (p₂ − p₃)^μ. */
  vss: ([v, a, b]) => momentumDifference(a, b, v).mul(a.scalar).mul(b.scalar),
  /** 1, for any number of scalars. */
  sss: (edges) => edges.map((s) => s.scalar).reduce((product, s) => product.mul(s)),
};

const { ffv, ffs, vvv, vvvv12, vvvv13, vvvv14, vvs, vss, sss } = lorentzStructures;

/** The structures made of γ^μ, g^μν and momenta with real coefficients: no i and no γ₅. */
export const realStructures: ReadonlySet<LorentzStructure> = new Set([
  ffv,
  ffs,
  vvv,
  vvvv12,
  vvvv13,
  vvvv14,
  vvs,
  vss,
  sss,
]);
