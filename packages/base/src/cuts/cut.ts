import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import type { AbstractParticleType } from '../particles/particle.js';

/** Outgoing particles: those of a species, those with a symbol such as `gamma`, or number 1, 2, …. */
export type ParticleSelector = AbstractParticleType | string | number;

/** What all declarative cuts have. A point passes if min ≤ quantity ≤ max. */
export interface CutRange {
  /** In electron masses or radians. */
  readonly min?: number;
  /** In electron masses or radians. */
  readonly max?: number;
  /** The particles that it applies to; by default all outgoing ones. */
  readonly particles?: ParticleSelector | readonly ParticleSelector[];
  /** The frame of the incoming momenta (the default), or their centre-of-momentum frame. */
  readonly frame?: 'lab' | 'cm';
}

/** A cut that each of the selected particles must pass. Angles are taken from the z axis. */
export interface SingleParticleCut extends CutRange {
  /** The quantity. */
  readonly on: 'energy' | 'pt' | 'eta' | 'absEta' | 'cosTheta' | 'absCosTheta' | 'theta';
}

/** A cut that each pair of the selected particles must pass. */
export interface CombinationCut extends CutRange {
  /** The quantity; `mass` is the invariant mass. */
  readonly on: 'deltaR' | 'openingAngle' | 'mass';
  /** In place of `particles`: every way to take one of each. A mass may have more than two. */
  readonly between?: readonly (ParticleSelector | readonly ParticleSelector[])[];
}

/** Any condition on the momenta, in the laboratory frame and in the order of the process. */
export type PredicateCut = (
  outgoing: readonly AbstractFourMomentum[],
  incoming: readonly AbstractFourMomentum[],
) => boolean;

/** A cut as plain data, which files can hold, and which also narrows the sampling. */
export type DeclarativeCut = SingleParticleCut | CombinationCut;

/** A condition that a point must meet to count. */
export type Cut = DeclarativeCut | PredicateCut;

/** A declarative cut as it applies to one particle, or to one combination, of a process. */
export interface ResolvedCut {
  /** The quantity. */
  readonly on: DeclarativeCut['on'];
  /** The numbers of the outgoing particles, from 1. */
  readonly particles: readonly number[];
  /** −∞ if there is no lower end. */
  readonly min: number;
  /** ∞ if there is no upper end. */
  readonly max: number;
  /** The frame. */
  readonly frame: 'lab' | 'cm';
}
