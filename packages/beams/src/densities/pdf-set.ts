import type { PartonDensities } from './parton-densities.js';

/** The members of a set of parton densities, whose spread shows their uncertainty. */
export interface PdfSet {
  /** Its name. */
  readonly name: string;
  /** The members, of which the first is the central one. */
  readonly members: readonly PartonDensities[];
  /** How the members give an uncertainty: `replicas`, `hessian` or `symmhessian`, as in LHAPDF. */
  readonly errorType: string;
  /** The confidence level of Hessian members in per cent; by default one standard deviation. */
  readonly confidenceLevel?: number;
}
