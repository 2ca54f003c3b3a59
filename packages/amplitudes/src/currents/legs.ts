import {
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  outgoingParticles,
} from '@qedjs/base';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';

const MAX_LEGS = 12;

/** An external particle. */
export interface Leg {
  readonly particle: Particle;
  readonly incoming: boolean;
  /** What it brings into a diagram: itself if it is incoming, and otherwise its antiparticle. */
  readonly crossed: Particle;
}

/** The external particles of a process, incoming first. */
export function legsOf(process: AbstractProcessDefinition, model: FeynmanModel): Leg[] {
  const catalogue = catalogueOf(model.rules);
  const before = incomingParticles(process);
  const species = [...before, ...outgoingParticles(process)];
  if (species.length < 3 || species.length > MAX_LEGS) {
    throw new InvalidInputError(
      `A tree amplitude has from 3 to ${MAX_LEGS} external particles, not ${species.length}.`,
    );
  }
  return species.map((member, i) => {
    const particle = catalogue.get(member);
    const incoming = i < before.length;
    return { particle, incoming, crossed: incoming ? particle : particle.anti };
  });
}
