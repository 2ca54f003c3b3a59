import { Definition } from '../definition.js';
import { defineMethod, generic } from '../dispatch/generic.js';
import type { kind } from '../dispatch/static-signatures.js';
import type { AbstractParticleStateful } from './stateful.js';

/** Whether a particle enters or leaves a process. */
export abstract class ParticleDirection extends Definition {
  declare private readonly directionBrand: never;
  /** @internal */
  declare static readonly [kind]: 'direction';
  /** @internal */
  declare readonly [kind]: 'direction';
}

/** The direction of a particle that enters a process. */
export class Incoming extends ParticleDirection {
  declare private readonly incomingBrand: never;

  override toString(): string {
    return 'incoming';
  }
}

/** The direction of a particle that leaves a process. */
export class Outgoing extends ParticleDirection {
  declare private readonly outgoingBrand: never;

  override toString(): string {
    return 'outgoing';
  }
}

/** The direction of a particle that is not yet part of a process. */
export class UnknownDirection extends ParticleDirection {
  declare private readonly unknownBrand: never;

  override toString(): string {
    return 'unknown direction';
  }
}

/** The instance of `Incoming`. */
export const incoming = new Incoming();
/** The instance of `Outgoing`. */
export const outgoing = new Outgoing();
/** The instance of `UnknownDirection`. */
export const unknownDirection = new UnknownDirection();

/** Whether a direction, or that of a particle, is incoming. */
export const isIncoming =
  generic<(subject: ParticleDirection | AbstractParticleStateful) => boolean>('isIncoming');
/** Whether a direction, or that of a particle, is outgoing. */
export const isOutgoing =
  generic<(subject: ParticleDirection | AbstractParticleStateful) => boolean>('isOutgoing');

defineMethod(isIncoming, [ParticleDirection], (direction) => direction instanceof Incoming);
defineMethod(isOutgoing, [ParticleDirection], (direction) => direction instanceof Outgoing);
