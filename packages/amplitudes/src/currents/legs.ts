import { type AbstractProcessDefinition, incomingParticles, outgoingParticles } from '@qedjs/base';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';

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
  return species.map((member, i) => {
    const particle = catalogue.get(member);
    const incoming = i < before.length;
    return { particle, incoming, crossed: incoming ? particle : particle.anti };
  });
}
