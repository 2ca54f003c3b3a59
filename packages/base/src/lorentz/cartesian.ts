import { InvalidInputError } from '../errors.js';
import { getT, getX, getY, getZ, type LorentzVectorLike } from './registry.js';

/** The real components of a Lorentz vector. */
export interface Cartesian {
  /** Component 0. */
  readonly t: number;
  /** Component 1. */
  readonly x: number;
  /** Component 2. */
  readonly y: number;
  /** Component 3. */
  readonly z: number;
}

/** The components of a vector that must be real. */
export function cartesian(v: LorentzVectorLike): Cartesian {
  return { t: real(getT(v)), x: real(getX(v)), y: real(getY(v)), z: real(getZ(v)) };
}

export function real(component: unknown): number {
  if (typeof component === 'number') return component;
  throw new InvalidInputError(
    `Kinematics need a vector of real numbers, but a component is ${String(component)}.`,
  );
}

/** sign(x)·√|x|. */
export const signedRoot = (x: number): number => (x < 0 ? -Math.sqrt(-x) : Math.sqrt(x));
