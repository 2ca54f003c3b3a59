import { type AbstractFourMomentum, getRho, getRho2 } from '@qedjs/base';

/** The measure μ in which a weight is a density: samples follow weight·dμ. */
export interface WeightMeasure {
  /** Its formula, such as `d³p`. */
  readonly name: string;
  /**
   * dμ/d³p for one particle; for several, the product over them. It is absent if μ lives on a
   * surface, as it does where momentum is conserved.
   */
  readonly density?: (p: AbstractFourMomentum) => number;
}

/** d³p, the default for particles. */
export const cartesianMeasure: WeightMeasure = { name: 'd³p', density: () => 1 };

/** dρ dΩ, with ρ = |p|. */
export const sphericalMeasure: WeightMeasure = { name: 'dρ dΩ', density: (p) => 1 / getRho2(p) };

/** dE dΩ. */
export const energyAngleMeasure: WeightMeasure = {
  name: 'dE dΩ',
  density: (p) => 1 / (getRho(p) * p.E),
};

/** The Lorentz-invariant d³p/2E. */
export const invariantMeasure: WeightMeasure = { name: 'd³p/2E', density: (p) => 1 / (2 * p.E) };

/** The coordinates of the point's layout, as for `differentialCrossSection`; the default for processes. */
export const layoutMeasure: WeightMeasure = { name: 'coordinates of the layout' };

/** dΦ = (2π)⁴δ⁴(P − Σpᵢ) Π d³pᵢ/((2π)³2Eᵢ) of the outgoing particles. */
export const phaseSpaceMeasure: WeightMeasure = { name: 'dΦ' };
