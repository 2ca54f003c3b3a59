import type { SFourMomentum } from '@qedjs/core';
import type { RunHeader } from './run-header.js';

/** The status codes of the Les Houches accord. Files may hold others. */
export const ParticleStatus = {
  /** A particle of the initial state. */
  incoming: -1,
  /** A particle of the final state. */
  outgoing: 1,
  /** A resonance whose decay products are in the event. */
  intermediate: 2,
  /** A particle of a beam: the mother of an incoming particle, and of what it radiated first. */
  beam: -9,
} as const;

/** What chunks and files hold in place of a helicity that is not known. */
export const UNKNOWN_HELICITY = 9;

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
  /**
   * In an event of qedjs, the legs of its subprocess, incoming first, and then resonances, radiation
   * and beam particles. In another generator's event, the order of its file.
   */
  readonly particles: readonly EventParticle[];
  /** As it stands in a file. The weights of a qedjs run average to σ in pb, or to Γ in GeV. */
  readonly weight: number;
  /** The energy scale of the hard process, in electron masses. */
  readonly scale?: number;
  /** The electromagnetic coupling. */
  readonly alphaQed?: number;
  /** The strong coupling. */
  readonly alphaQcd?: number;
  /** The `id` of its subprocess. A run with a single process has the one id 1. */
  readonly subprocess?: number;
  /** Further weights, in the order of the header's `weightNames` and in the unit of `weight`. */
  readonly namedWeights?: readonly number[];
  /** Consecutive events with the same group, from 1, are correlated: together they count as one. */
  readonly group?: number;
  /** The running estimate of the cross section, which other generators put into HepMC events. */
  readonly crossSection?: RunHeader['crossSection'];
}

/** Whether an event goes on with the group of the event before it. */
export const continuesGroup = (event: EventRecord, previousGroup: number | undefined): boolean =>
  event.group !== undefined && event.group === previousGroup;

/** The beams as one event shows them, for a file whose header does not tell. */
export function beamsOf({ particles }: EventRecord): RunHeader['beams'] {
  return particles
    .filter(({ status }) => status === ParticleStatus.incoming)
    .map((particle) => particles[particle.mothers[0] - 1] ?? particle)
    .map(({ pdgId, momentum }) => ({ pdgId, energy: momentum.E }));
}
