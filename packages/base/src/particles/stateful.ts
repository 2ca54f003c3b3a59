import { defineMethod, generic } from '../dispatch/generic.js';
import { narrowed } from '../dispatch/narrowed.js';
import type { kind } from '../dispatch/static-signatures.js';
import type { GenericFunction, InstanceOf } from '../dispatch/static-types.js';
import type { DispatchType, TypePattern } from '../dispatch/type-patterns.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { anInstanceOf } from '../interfaces/results.js';
import { type AbstractFourMomentum, LorentzVectorLike } from '../lorentz/registry.js';
import { isIncoming, isOutgoing, ParticleDirection } from './direction.js';
import { AbstractModelDefinition } from './model.js';
import {
  AbstractParticle,
  AbstractParticleType,
  modelProperties,
  particleHooks,
} from './particle.js';

/** The functions that describe a particle with a state. */
export interface StatefulHooks<P> {
  /** Its direction. */
  particleDirection: (particle: P) => ParticleDirection;
  /** Its species. */
  particleSpecies: (particle: P) => AbstractParticleType;
  /** Its momentum. */
  momentum: (particle: P) => AbstractFourMomentum;
}

/** The static types of the interface of particles with a state. */
export interface StatefulHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'particle with a state';
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer P] ? StatefulHooks<P> : unknown;
}

/** A species with a direction and a momentum. Its interface is `StatefulHooks`. */
export abstract class AbstractParticleStateful<
  Direction extends ParticleDirection = ParticleDirection,
  Species extends AbstractParticleType = AbstractParticleType,
> extends AbstractParticle {
  /** The static types of its interface. */
  declare static readonly hookTypes: StatefulHookTypes;
  declare protected readonly statefulTypes: [Direction, Species];
  /** @internal */
  declare static readonly [kind]: 'particle with a state';
  /** @internal */
  declare readonly [kind]: 'particle with a state';

  override toString(): string {
    return `${particleDirection(this)} ${particleSpecies(this)}: ${momentum(this)}`;
  }
}

/** The static types of `momentum`; a package may add overloads. */
export interface MomentumMethods {
  /** The momentum of a particle. */
  (particle: AbstractParticleStateful): AbstractFourMomentum;
}

/** The static types of `particleDirection`; a package may add overloads. */
export interface ParticleDirectionMethods {
  /** That of a particle. */
  <D extends ParticleDirection>(particle: AbstractParticleStateful<D>): D;
}

/** The momentum of a particle, on its own or in a point. */
export const momentum = generic<MomentumMethods>('momentum');
/** The direction of a particle. */
export const particleDirection = generic<ParticleDirectionMethods>('particleDirection');
/** The species of a particle. */
export const particleSpecies =
  generic<
    <S extends AbstractParticleType>(particle: AbstractParticleStateful<ParticleDirection, S>) => S
  >('particleSpecies');

defineInterface(AbstractParticleStateful, {
  hooks: {
    particleDirection: {
      function: particleDirection,
      returns: anInstanceOf(ParticleDirection, 'a direction'),
      required: true,
    },
    particleSpecies: {
      function: particleSpecies,
      returns: anInstanceOf(AbstractParticleType, 'a species'),
      required: true,
    },
    momentum: {
      function: momentum,
      returns: anInstanceOf(LorentzVectorLike, 'a four-momentum'),
      required: true,
    },
  },
});

for (const hook of Object.values(particleHooks)) {
  const property = hook.function as GenericFunction<(particle: AbstractParticle) => unknown>;
  defineMethod(property, [AbstractParticleStateful], (particle) =>
    property(particleSpecies(particle)),
  );
}
for (const property of modelProperties) {
  defineMethod(property, [AbstractParticleStateful, AbstractModelDefinition], (particle, model) =>
    property(particleSpecies(particle), model),
  );
}
for (const test of [isIncoming, isOutgoing]) {
  defineMethod(test, [AbstractParticleStateful], (particle) => test(particleDirection(particle)));
}

/** For signatures: the particles of this direction and species. */
export function statefulOf<
  D extends DispatchType,
  S extends DispatchType = typeof AbstractParticleType,
>(
  direction: D,
  species?: S,
): TypePattern<
  AbstractParticleStateful<InstanceOf<D> & ParticleDirection, InstanceOf<S> & AbstractParticleType>
> {
  return narrowed(AbstractParticleStateful, [
    [particleDirection, direction, ParticleDirection],
    [particleSpecies, species, AbstractParticleType],
  ]);
}
