import type { Chirality } from '../theory/field.js';

/** The Lorentz index of a leg, or [a, b] for the difference p_a − p_b of incoming momenta. */
export type LegVector = number | readonly [number, number];

/** A product of scalar products and, between the fermions on legs 0 and 1, of γ and a projector. */
export interface LorentzProduct {
  readonly dots?: readonly (readonly [LegVector, LegVector])[];
  /** The leg whose index γ carries. */
  readonly gamma?: number;
  readonly chirality?: Chirality;
}

/**
 * The Lorentz structure of a vertex, whose legs are in the order ψ̄, ψ, vectors, scalars:
 * `1`, `P_L`, `P_R`; γ^μ₃ alone or times a projector; `g12` = g^μ₁μ₂; `p2-p3` = (p₂ − p₃)^μ₁;
 * `yangMills` = g^μ₁μ₂ (p₁ − p₂)^μ₃ + cyclic; and the three products of two metrics.
 */
export type LorentzName =
  | '1'
  | 'P_L'
  | 'P_R'
  | 'gamma'
  | 'gamma P_L'
  | 'gamma P_R'
  | 'g12'
  | 'p2-p3'
  | 'yangMills'
  | 'g12 g34'
  | 'g13 g24'
  | 'g14 g23';

// prettier-ignore
export const LORENTZ: Readonly<Record<LorentzName, readonly LorentzProduct[]>> = {
  '1': [{}],
  'P_L': [{ chirality: 'left' }],
  'P_R': [{ chirality: 'right' }],
  'gamma': [{ gamma: 2 }],
  'gamma P_L': [{ gamma: 2, chirality: 'left' }],
  'gamma P_R': [{ gamma: 2, chirality: 'right' }],
  'g12': [{ dots: [[0, 1]] }],
  'p2-p3': [{ dots: [[[1, 2], 0]] }],
  'yangMills': [
    { dots: [[0, 1], [[0, 1], 2]] },
    { dots: [[1, 2], [[1, 2], 0]] },
    { dots: [[2, 0], [[2, 0], 1]] },
  ],
  'g12 g34': [{ dots: [[0, 1], [2, 3]] }],
  'g13 g24': [{ dots: [[0, 2], [1, 3]] }],
  'g14 g23': [{ dots: [[0, 3], [1, 2]] }],
};
