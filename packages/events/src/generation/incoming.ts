import {
  type AbstractModelDefinition,
  AbstractParticleStateful,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  isNearlyOnShell,
  mass,
  momentum,
  particleSpecies,
  processString,
  sameSpecies,
} from '@qedjs/base';
import type { RandomStream } from '@qedjs/core';
import type { IncomingSampler } from '@qedjs/core/internal';
import { rand } from '../distributions/rand.js';
import { isExact, ParticleSampleable, weight } from '../distributions/sampleable.js';
import type { IncomingDistributions } from './generator-options.js';

/** Draws from a distribution into the places of some incoming particles, from number `first` on. */
function samplerOf(
  distribution: ParticleSampleable,
  species: readonly AbstractParticleType[],
  first: number,
  model: AbstractModelDefinition,
): IncomingSampler {
  if (!(distribution instanceof ParticleSampleable))
    throw new InvalidInputError(
      `Incoming particles are drawn from a ParticleSampleable, not from ${distribution}.`,
    );
  const masses = species.map((one) => mass(one, model));
  const exact = isExact(distribution);
  const fits = (drawn: unknown, i: number): drawn is AbstractParticleStateful =>
    drawn instanceof AbstractParticleStateful &&
    sameSpecies(particleSpecies(drawn), species[i]) &&
    isNearlyOnShell(momentum(drawn), masses[i]);
  return (random, momenta) => {
    const sample = rand(random, distribution);
    const drawn: unknown[] = Array.isArray(sample) ? sample : [sample];
    if (drawn.length !== species.length || !drawn.every(fits))
      throw new InvalidInputError(
        `${distribution} must draw ${species.join(' and ')} on shell, but drew ${drawn.join(' and ')}.`,
      );
    drawn.forEach((particle, i) => momenta.set(momentum(particle).toArray(), 4 * (first + i)));
    return exact ? 1 : weight(distribution, sample);
  };
}

export function incomingSampler(
  distributions: IncomingDistributions,
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): IncomingSampler {
  const species = incomingParticles(process);
  if (!Array.isArray(distributions))
    return samplerOf(distributions as ParticleSampleable, species, 0, model);
  if (distributions.length !== species.length)
    throw new InvalidInputError(
      `${processString(process)} takes ${species.length} incoming distributions, not ${distributions.length}; undefined keeps a particle's momentum.`,
    );
  const samplers = distributions.flatMap((one, i) =>
    one ? samplerOf(one, [species[i]], i, model) : [],
  );
  return (random: RandomStream, momenta) =>
    samplers.reduce((product, draw) => product * draw(random, momenta), 1);
}
