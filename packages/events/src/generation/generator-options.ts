import type { CrossSectionOptions } from '@qedjs/core';
import type { ParticleSampleable } from '../distributions/sampleable.js';

/**
 * Where the incoming particles come from: one distribution for all, or one for each. A particle
 * without one keeps the momentum that the point gives it.
 */
export type IncomingDistributions =
  ParticleSampleable | readonly (ParticleSampleable | undefined)[];

/** What to generate, and how well to know its total. */
export interface GeneratorOptions extends CrossSectionOptions {
  /** Distributions or beams of the incoming particles, over which the total is then averaged. */
  readonly incoming?: CrossSectionOptions['incoming'];
}
