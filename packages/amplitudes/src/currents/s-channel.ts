import type { Particle } from '../model/catalogue.js';
import type { Leg } from './legs.js';

/** An internal line with all incoming particles on one side. */
export interface SChannel {
  /** The particle that is made and decays. */
  readonly particle: Particle;
  /** The outgoing particles that it decays into, as bits like those of a current. */
  readonly products: number;
}

/** The current of some legs, which brings `particle` to its next vertex, as an s channel if it is one. */
export function sChannelOf(
  particle: Particle,
  subset: number,
  legs: readonly Leg[],
): SChannel | undefined {
  const entering = 2 ** legs.filter(({ incoming }) => incoming).length - 1;
  if ((subset & entering) === 0) return { particle: particle.anti, products: subset };
  if ((subset & entering) !== entering) return undefined;
  return { particle, products: 2 ** legs.length - 1 - subset };
}
