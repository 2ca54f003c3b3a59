import type { SFourMomentum } from '@qedjs/core';

/** The status codes of the Les Houches accord. Files may hold others. */
export const ParticleStatus = {
  /** A particle of the initial state. */
  incoming: -1,
  /** A particle of the final state. */
  outgoing: 1,
  /** A resonance whose decay products are in the event. */
  intermediate: 2,
} as const;

/** One particle of an event. */
export interface EventParticle {
  /** Its number in the Particle Data Group's scheme. */
  readonly pdgId: number;
  /** One of {@link ParticleStatus}, or a generator's own code. */
  readonly status: number;
  /** In electron masses. */
  readonly momentum: SFourMomentum;
  /** The mass that it was generated with, in electron masses. */
  readonly mass: number;
  /** The particles that it came from, numbered from 1. */
  readonly mothers: readonly number[];
  /** The tag of its colour line, or 0. */
  readonly colour: number;
  /** The tag of its anticolour line, or 0. */
  readonly anticolour: number;
  /** Its helicity, if that is known. */
  readonly helicity?: number;
  /** The distance cτ from its production to its decay, in millimetres. */
  readonly lifetime?: number;
}

/** One event, from a generator or a file. */
export interface EventRecord {
  /** In the order of the file. */
  readonly particles: readonly EventParticle[];
  /** As it stands in a file. The weights of a qedjs run average to σ in pb, or to Γ in GeV. */
  readonly weight: number;
  /** The energy scale of the hard process, in electron masses. */
  readonly scale?: number;
  /** The electromagnetic coupling. */
  readonly alphaQed?: number;
  /** The strong coupling. */
  readonly alphaQcd?: number;
}
