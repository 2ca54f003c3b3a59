import {
  type AbstractFourMomentum,
  AbstractParticleStateful,
  AbstractParticleType,
  defineInterface,
  generic,
  type HookTypes,
  InvalidInputError,
  ParticleDirection,
  particleDirection,
  particleSpecies,
  sameSpecies,
  unknownDirection,
} from '@qedjs/base';
import { anInstanceOf } from '@qedjs/base/internal';
import { ParticleStateful, type RandomStream } from '@qedjs/core';
import {
  ParticleSampleable,
  randmom,
  type SampleableHooks,
  sampleableHooks,
} from './sampleable.js';
import { SingleParticleVariate } from './variates.js';

declare module '@qedjs/base' {
  interface ParticleDirectionMethods {
    /** That of the particle that a distribution draws. */
    (distribution: SingleParticleDistribution): ParticleDirection;
  }
}

/** The functions that describe a distribution of one particle. */
export interface SingleParticleHooks<D> extends SampleableHooks<
  D,
  ParticleStateful,
  AbstractFourMomentum
> {
  /** The species. */
  particle: (distribution: D) => AbstractParticleType;
  /** The direction. By default unknown. */
  particleDirection?: (distribution: D) => ParticleDirection;
}

/** The static types of the interface of single-particle distributions. */
export interface SingleParticleHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer D] ? SingleParticleHooks<D> : unknown;
}

/** A distribution whose samples are particles. Its interface is `SingleParticleHooks`. */
export abstract class SingleParticleDistribution extends ParticleSampleable<
  ParticleStateful,
  AbstractFourMomentum
> {
  /** The static types of its interface. */
  declare static readonly hookTypes: SingleParticleHookTypes;

  /** The number of particles in a sample. */
  readonly length = 1;
}

/** The species that a distribution draws. */
export const particle =
  generic<(distribution: SingleParticleDistribution) => AbstractParticleType>('particle');

/** Throws unless a sample of `distribution` is a particle of this direction and species. */
export function assertIsParticle(
  distribution: ParticleSampleable,
  sample: unknown,
  direction: ParticleDirection,
  species: AbstractParticleType,
): void {
  const fits =
    sample instanceof AbstractParticleStateful &&
    particleDirection(sample).constructor === direction.constructor &&
    sameSpecies(particleSpecies(sample), species);
  if (!fits)
    throw new InvalidInputError(`${distribution} weighs "${direction} ${species}", not ${sample}.`);
}

/** Throws unless the arguments of a distribution's constructor are a direction and a species. */
export function assertDirectionAndSpecies(direction: unknown, species: unknown): void {
  if (direction instanceof ParticleDirection && species instanceof AbstractParticleType) return;
  throw new InvalidInputError(
    `A distribution takes a direction and then a species, not ${direction} and ${species}.`,
  );
}

defineInterface(SingleParticleDistribution, {
  hooks: {
    particle: {
      function: particle,
      returns: anInstanceOf(AbstractParticleType, 'a species'),
      required: true,
    },
    particleDirection: {
      function: particleDirection,
      returns: anInstanceOf(ParticleDirection, 'a direction'),
      default: () => unknownDirection,
    },
    ...sampleableHooks({
      eltype: () => ParticleStateful,
      variateForm: () => new SingleParticleVariate(),
      assertValidInputType: (d: SingleParticleDistribution, sample: unknown) =>
        assertIsParticle(d, sample, particleDirection(d), particle(d)),
      rand: (rng: RandomStream, d: SingleParticleDistribution) =>
        new ParticleStateful(particleDirection(d), particle(d), randmom(rng, d)),
    }),
  },
});
