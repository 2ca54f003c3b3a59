import { InvalidInputError } from '@qedjs/base';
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
  /**
   * Which events get a sampled helicity for each leg. The default, `auto`, leaves out those for which that is
   * slow, as with a formula of your own or many gluons, unless they have an unstable outgoing particle with spin.
   */
  readonly helicities?: 'auto' | 'all' | 'none';
  /** Whether events list their resonances, with status 2. By default they do. */
  readonly resonances?: boolean;
  /** Whether all events get exactly the same weight, at the price of a lower efficiency. */
  readonly equalWeights?: boolean;
}

/** The values of the options that a generator has beyond those of a total. */
export const EVENT_OPTIONS = {
  helicities: ['auto', 'all', 'none'],
  resonances: [true, false],
  equalWeights: [true, false],
} as const satisfies Partial<Record<keyof GeneratorOptions, unknown>>;

/** Refuses a value that one of those options does not have. */
export function checkEventOptions(options: GeneratorOptions): void {
  for (const [key, values] of Object.entries<readonly unknown[]>(EVENT_OPTIONS)) {
    const value = options[key as keyof typeof EVENT_OPTIONS];
    if (value !== undefined && !values.includes(value))
      throw new InvalidInputError(`The option ${key} is ${values.join(' or ')}, not ${value}.`);
  }
}
