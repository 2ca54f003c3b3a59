import {
  type AbstractFourMomentum,
  type AbstractParticleType,
  defineInterface,
  generic,
  type HookTypes,
  InvalidInputError,
  type ParticleDirection,
  particles,
  unknownDirection,
} from '@qedjs/base';
import { ParticleStateful, type RandomStream } from '@qedjs/core';
import {
  ParticleSampleable,
  randmom,
  type SampleableHooks,
  sampleableHooks,
} from './sampleable.js';
import { assertIsParticle } from './single-particle.js';
import { MultiParticleVariate } from './variates.js';

declare module '@qedjs/base' {
  interface ParticlesMethods {
    /** The species that a distribution draws. */
    (distribution: MultiParticleDistribution): readonly AbstractParticleType[];
  }
}

/** The functions that describe a distribution of several particles. */
export interface MultiParticleHooks<D> extends SampleableHooks<
  D,
  readonly ParticleStateful[],
  readonly AbstractFourMomentum[]
> {
  /** The species, in order. */
  particles: (distribution: D) => readonly AbstractParticleType[];
  /** One direction per particle. By default all are unknown. */
  particleDirections?: (distribution: D) => readonly ParticleDirection[];
}

/** The static types of the interface of multi-particle distributions. */
export interface MultiParticleHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer D] ? MultiParticleHooks<D> : unknown;
}

/** A distribution whose samples are lists of particles. Its interface is `MultiParticleHooks`. */
export abstract class MultiParticleDistribution extends ParticleSampleable<
  readonly ParticleStateful[],
  readonly AbstractFourMomentum[]
> {
  /** The static types of its interface. */
  declare static readonly hookTypes: MultiParticleHookTypes;

  /** The number of particles in a sample. */
  get length(): number {
    return particles(this).length;
  }
}

/** The directions of the particles that a distribution draws. */
export const particleDirections =
  generic<(distribution: MultiParticleDistribution) => readonly ParticleDirection[]>(
    'particleDirections',
  );

function onePerParticle<T>(d: MultiParticleDistribution, list: readonly T[], what: string): T[] {
  if (Array.isArray(list) && list.length === d.length) return list;
  const found = Array.isArray(list) ? `one of ${list.length}` : String(list);
  throw new InvalidInputError(`${what} of ${d} must be a list of ${d.length}, not ${found}.`);
}

const directionsOf = (d: MultiParticleDistribution): ParticleDirection[] =>
  onePerParticle(d, particleDirections(d), 'particleDirections');

defineInterface(MultiParticleDistribution, {
  hooks: {
    particles: { function: particles, required: true },
    particleDirections: {
      function: particleDirections,
      default: (d: MultiParticleDistribution) => particles(d).map(() => unknownDirection),
    },
    ...sampleableHooks({
      eltype: () => ParticleStateful,
      variateForm: () => new MultiParticleVariate(),
      assertValidInputType(d: MultiParticleDistribution, sample: unknown[]) {
        const [directions, species] = [directionsOf(d), particles(d)];
        onePerParticle(d, sample, 'A sample').forEach((one, i) =>
          assertIsParticle(d, one, directions[i], species[i]),
        );
      },
      rand(rng: RandomStream, d: MultiParticleDistribution) {
        const [directions, species] = [directionsOf(d), particles(d)];
        return onePerParticle(d, randmom(rng, d), 'randmom').map(
          (p, i) => new ParticleStateful(directions[i], species[i], p),
        );
      },
    }),
  },
});
