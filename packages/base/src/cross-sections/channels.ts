import type { AbstractParticleType } from '../particles/particle.js';

/** An internal line, which makes the integrand peak where its q² comes close to `mass`². */
export interface ChannelPropagator {
  /**
   * The particles on one side of it, numbered from 1 with the incoming ones first. Its momentum is
   * the sum of theirs, with incoming ones negated.
   */
  readonly legs: readonly number[];
  /** In electron masses. */
  readonly mass: number;
  /** In electron masses. */
  readonly width: number;
  /** For an s-channel line: the particle that is made and decays. Events list it where it resonates. */
  readonly species?: AbstractParticleType;
  /** Whether the process names this line, as a decay chain does. Events then list it at any mass. */
  readonly isRequired?: boolean;
}

/** The peaks of one tree diagram, for the integrator to follow. */
export interface PhaseSpaceChannel {
  /** Its internal lines. */
  readonly propagators: readonly ChannelPropagator[];
}

/** One way in which colour can flow through an event. */
export interface ColourFlow {
  /** How likely it is, relative to the other flows of the same point. */
  readonly weight: number;
  /** For each particle, incoming first, its colour and anticolour line: numbered from 1, or 0 for none. */
  readonly lines: readonly (readonly [colour: number, anticolour: number])[];
}
