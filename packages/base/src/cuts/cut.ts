// A cut is either data, which names an observable, its particles and a range, or any function of the
// momenta. select-particles.ts finds the particles in a process, and apply-cut.ts spells the cut out.
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import type { ObservableDefinition } from '../observables/definition.js';
import type { KinematicName } from '../observables/kinematic.js';
import type { AbstractParticleType } from '../particles/particle.js';

/**
 * Outgoing particles: those of a species or a `SpeciesSet`, those with a symbol such as `gamma` or `j`,
 * or number 1, 2, … of the outgoing ones.
 * `gamma[1]` is the photon with the largest pT at each point, `gamma[2]` the next.
 */
export type ParticleSelector = AbstractParticleType | string | number | LegSelector | SetSelector;

/** A particle by its place in the process. */
export interface LegSelector {
  /** Its number from 1, with the incoming particles first. An incoming one can stand in `between`. */
  readonly leg: number;
}

/** The outgoing particles of several kinds, of which the process need not have all. */
export interface SetSelector {
  /** The kinds, as species or symbols. */
  readonly anyOf: readonly (AbstractParticleType | string)[];
  /** Selects only the one with the largest pT (1), the second largest (2), and so on. */
  readonly hardest?: number;
}

/** What all declarative cuts have. A point passes if min ≤ observable ≤ max. */
export interface CutRange {
  /** In electron masses or radians. */
  readonly min?: number;
  /** In electron masses or radians. */
  readonly max?: number;
  /** The particles that it applies to; by default all outgoing ones. */
  readonly particles?: ParticleSelector | readonly ParticleSelector[];
  /** In place of `particles`: their numbers with the incoming ones first, as in events and the command. */
  readonly legs?: number | readonly number[];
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

/** A cut on any observable. It holds for each way to take its particles from the selected ones. */
export interface ObservableCut extends CutRange {
  /** A result of `defineObservable`, or the name of a built-in observable. */
  readonly on: ObservableDefinition | KinematicName;
  /** In place of `particles`: every way to take one of each, in this order. */
  readonly between?: readonly (ParticleSelector | readonly ParticleSelector[])[];
}

/** Any condition on the momenta, in the laboratory frame and in the order of the process. */
export type PredicateCut = (
  outgoing: readonly AbstractFourMomentum[],
  incoming: readonly AbstractFourMomentum[],
) => boolean;

/** A cut as plain data, which files can hold, and which also narrows the sampling. */
export type DeclarativeCut = SingleParticleCut | CombinationCut | ObservableCut;

/** A condition that a point must meet to count. */
export type Cut = DeclarativeCut | PredicateCut;
