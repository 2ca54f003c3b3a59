// Any class becomes a Lorentz vector by supplying its four components. The kinematic getters
// (getters.ts), the setters and the Minkowski product are written once, in terms of those four.
import type { Class } from '../dispatch/classes.js';
import { defineMethod, generic, hasMethod } from '../dispatch/generic.js';
import type { OfKind } from '../dispatch/static-signatures.js';
import type { InstanceOf } from '../dispatch/static-types.js';
import { Trait } from '../dispatch/type-patterns.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes, InterfaceKey } from '../interfaces/hook-types.js';
import { implement } from '../interfaces/implement.js';
import { AbstractLorentzVector } from './abstract-vectors.js';

export { AbstractFourMomentum, AbstractLorentzVector } from './abstract-vectors.js';

/** The functions with which a class `V` becomes a Lorentz vector. */
export interface LorentzVectorHooks<V> {
  /** Component 0. */
  getT: (v: V) => number;
  /** Component 1. */
  getX: (v: V) => number;
  /** Component 2. */
  getY: (v: V) => number;
  /** Component 3. */
  getZ: (v: V) => number;
  /** Changes component 0. With all four setters, every other setter works too. */
  setT?: (v: V, value: number) => unknown;
  /** Changes component 1. */
  setX?: (v: V, value: number) => unknown;
  /** Changes component 2. */
  setY?: (v: V, value: number) => unknown;
  /** Changes component 3. */
  setZ?: (v: V, value: number) => unknown;
}

/** The static types of the `LorentzVectorLike` interface. */
export interface LorentzVectorHookTypes extends HookTypes {
  /** What `implement` takes. */
  readonly hooks: this['types'] extends [infer V] ? LorentzVectorHooks<V> : unknown;
}

/**
 * An instance of any class registered as a Lorentz vector. Types cannot see the register, so they
 * take any object that is not plainly something else, such as a species or a model.
 */
export type LorentzVectorLike = object & OfKind<'Lorentz vector' | 'particle with a state'>;

/** The trait of all Lorentz vectors, ours and foreign, and the interface that admits a class. */
export const LorentzVectorLike = new Trait('LorentzVectorLike') as Trait<LorentzVectorLike> &
  InterfaceKey<LorentzVectorHookTypes>;

/** The trait of the Lorentz vectors that have all four setters. */
export const MutableLorentzVectorLike = new Trait<LorentzVectorLike>(
  'MutableLorentzVectorLike',
  LorentzVectorLike,
);

/** Reads a Cartesian component, which is a number unless the vector holds something else. */
export interface ComponentGetter {
  <T>(v: AbstractLorentzVector<T>): T;
  (v: LorentzVectorLike): number;
}

/** Changes a vector in place, so that the matching getter returns `value`. */
export type LorentzSetter = (v: LorentzVectorLike, value: number) => unknown;

/** Component 0: the time or the energy. */
export const getT = generic<ComponentGetter>('getT');
/** Component 1. */
export const getX = generic<ComponentGetter>('getX');
/** Component 2. */
export const getY = generic<ComponentGetter>('getY');
/** Component 3. */
export const getZ = generic<ComponentGetter>('getZ');

/** Changes component 0. */
export const setT = generic<LorentzSetter>('setT');
/** Changes component 1. */
export const setX = generic<LorentzSetter>('setX');
/** Changes component 2. */
export const setY = generic<LorentzSetter>('setY');
/** Changes component 3. */
export const setZ = generic<LorentzSetter>('setZ');

defineInterface(LorentzVectorLike, {
  roots: [Object],
  hooks: {
    getT: { function: getT, required: true },
    getX: { function: getX, required: true },
    getY: { function: getY, required: true },
    getZ: { function: getZ, required: true },
    setT: { function: setT, signature: (type) => [type, Number] },
    setX: { function: setX, signature: (type) => [type, Number] },
    setY: { function: setY, signature: (type) => [type, Number] },
    setZ: { function: setZ, signature: (type) => [type, Number] },
  },
  onImplement: (type) => {
    const isMutable = [setT, setX, setY, setZ].every((set) => hasMethod(set, [type, Number]));
    (isMutable ? MutableLorentzVectorLike : LorentzVectorLike).admit(type as Class);
  },
});

/**
 * Gives a class every getter and, if it has all four of `setT` to `setZ`, every setter. Pass the
 * functions that it has no methods for yet.
 * @throws RegistryError if one of `getT` to `getZ` is missing.
 */
export function registerLorentzVectorLike<C extends Class>(
  type: C,
  functions: Partial<LorentzVectorHooks<InstanceOf<C>>> = {},
): void {
  implement(LorentzVectorLike, type as Class, functions as never);
}

defineMethod(getT, [AbstractLorentzVector], (v) => v.t);
defineMethod(getX, [AbstractLorentzVector], (v) => v.x);
defineMethod(getY, [AbstractLorentzVector], (v) => v.y);
defineMethod(getZ, [AbstractLorentzVector], (v) => v.z);
LorentzVectorLike.admit(AbstractLorentzVector);
