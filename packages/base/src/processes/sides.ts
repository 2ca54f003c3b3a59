import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import {
  Incoming,
  incoming,
  Outgoing,
  outgoing,
  ParticleDirection,
} from '../particles/direction.js';
import { AbstractParticleType, sameSpecies } from '../particles/particle.js';
import type { AbstractSpinOrPolarization } from '../particles/spin-pol.js';
import {
  AbstractParticleStateful,
  particleDirection,
  particleSpecies,
} from '../particles/stateful.js';
import { chainString, decayChainOf } from './decay-chain.js';
import {
  AbstractProcessDefinition,
  incomingParticles,
  incomingSpinPols,
  outgoingParticles,
  outgoingSpinPols,
} from './process.js';

/** The static types of `particles`; a package may add overloads. */
export interface ParticlesMethods {
  /** The species on one side of a process. */
  (
    process: AbstractProcessDefinition,
    direction: ParticleDirection,
  ): readonly AbstractParticleType[];
}

/** One side of a process or of a point. */
export const particles = generic<ParticlesMethods>('particles');

defineMethod(particles, [AbstractProcessDefinition, Incoming], (p) => incomingParticles(p));
defineMethod(particles, [AbstractProcessDefinition, Outgoing], (p) => outgoingParticles(p));

/** The spin settings of one side of a process. */
export function spinPols(
  process: AbstractProcessDefinition,
  direction: ParticleDirection,
): readonly AbstractSpinOrPolarization[] {
  const count = particles(process, direction).length;
  const settings =
    direction instanceof Incoming ? incomingSpinPols(process) : outgoingSpinPols(process);
  if (settings.length === count) return settings;
  throw new InvalidInputError(
    `${process} has ${count} ${direction} particles but ${settings.length} spin settings for them.`,
  );
}

/** The static types of `numberParticles`. */
export interface NumberParticlesMethods {
  /** How many particles, or how many of a species, are on one side. */
  (
    process: AbstractProcessDefinition,
    direction: ParticleDirection,
    species?: AbstractParticleType,
  ): number;
  /** How many have the direction and the species of this one. */
  (process: AbstractProcessDefinition, particle: AbstractParticleStateful): number;
}

/** Counts particles of a process. */
export const numberParticles = generic<NumberParticlesMethods>('numberParticles');

defineMethod(
  numberParticles,
  [AbstractProcessDefinition, ParticleDirection],
  (process, direction) => particles(process, direction).length,
);
defineMethod(
  numberParticles,
  [AbstractProcessDefinition, ParticleDirection, AbstractParticleType],
  (process, direction, species) =>
    particles(process, direction).filter((other) => sameSpecies(other, species)).length,
);
defineMethod(
  numberParticles,
  [AbstractProcessDefinition, AbstractParticleStateful],
  (process, particle) =>
    numberParticles(process, particleDirection(particle), particleSpecies(particle)),
);

/** How many particles enter. */
export function numberIncomingParticles(process: AbstractProcessDefinition): number {
  return numberParticles(process, incoming);
}

/** How many particles leave. */
export function numberOutgoingParticles(process: AbstractProcessDefinition): number {
  return numberParticles(process, outgoing);
}

/** The process as the command line writes it, such as `e- gamma -> e- gamma`. */
export function processString(process: AbstractProcessDefinition): string {
  const { outgoing: made = outgoingParticles(process), through = [] } = decayChainOf(process) ?? {};
  return chainString([incomingParticles(process), ...(through.length > 0 ? [through] : []), made]);
}
