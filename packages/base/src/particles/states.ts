import { generic } from '../dispatch/generic.js';
import type { Dispatched, Lookup } from '../dispatch/static-types.js';
import type { LorentzVectorLike } from '../lorentz/registry.js';
import type { ParticleDirection } from './direction.js';
import type { AbstractParticleType } from './particle.js';

/** The static types of `baseState`; a package adds a row for each of its methods. */
export interface BaseStateMethods {
  /** Any species. */
  any: (species: AbstractParticleType, direction: ParticleDirection, ...rest: unknown[]) => unknown;
}

/** The static type of `baseState`. It names the first parameters, so that a swap is reported there. */
interface BaseStateFunction {
  <
    Species extends AbstractParticleType,
    Direction extends ParticleDirection,
    Momentum extends LorentzVectorLike,
    const Others extends unknown[],
  >(
    species: Species,
    direction: Direction,
    momentum: Momentum,
    ...settingAndConventions: Others
  ): Lookup<BaseStateMethods, [Species, Direction, Momentum, ...Others]>;
  /** The table of its results; it does not exist at run time. */
  readonly methodTable: BaseStateMethods;
}

/** The static types of `propagator`; a package adds a row for each of its methods. */
export interface PropagatorMethods {
  /** Any species. */
  any: (species: AbstractParticleType, momentum: object, ...rest: unknown[]) => unknown;
}

/**
 * `baseState(species, direction, momentum, spinOrPol?)`: the wave function of an external particle,
 * or the list of all for an indefinite or omitted setting. The momentum is not checked.
 */
export const baseState = generic<BaseStateFunction>('baseState');

/** `propagator(species, momentum, mass?)`: the propagator, without a factor i or a metric tensor. */
export const propagator = generic<Dispatched<PropagatorMethods>>('propagator');

/** One state as a list of one; a list of states as it is. */
export function asSvec<T>(states: T | readonly T[]): readonly T[] {
  return Array.isArray(states) ? states : [states as T];
}
