import type { Real } from '@qedjs/compiler/internal';
import { Scalar, type ScalarLike } from './scalar.js';

/** A wave function or off-shell current of any spin, seen as a list of complex components. */
export interface Wave {
  /** The components, with upper Lorentz indices. */
  readonly components: readonly Scalar[];
  /** A wave of the same kind with other components. */
  withComponents(components: readonly Scalar[]): Wave;
  /** The sign that lowering its Lorentz indices gives a component; +1 if this is left out. */
  metric?(component: number): number;
}

/** What vectors, spinors and Dirac matrices share: they add and scale by components. */
export abstract class ScalarArray implements Wave {
  /** The components. */
  declare readonly components: readonly Scalar[];

  constructor(components: readonly ScalarLike[]) {
    this.components = components.map(Scalar.from);
  }

  /** An object of the same kind with other components. */
  withComponents(components: readonly Scalar[]): this {
    return new (this.constructor as new (components: readonly Scalar[]) => this)(components);
  }

  /** The sum. */
  add(other: this): this {
    return this.withComponents(this.components.map((z, i) => z.add(other.components[i])));
  }

  /** The difference. */
  sub(other: this): this {
    return this.withComponents(this.components.map((z, i) => z.sub(other.components[i])));
  }

  /** The negative. */
  neg(): this {
    return this.withComponents(this.components.map((z) => z.neg()));
  }

  /** The complex conjugate of each component. */
  conj(): this {
    return this.withComponents(this.components.map((z) => z.conj()));
  }

  /** The product with a number. */
  scale(factor: ScalarLike): this {
    return this.withComponents(this.components.map((z) => z.mul(factor)));
  }
}

/** Real and imaginary parts in turn: the form in which waves pass between steps. */
export function flatten(components: readonly Scalar[]): Real[] {
  const parts: Real[] = [];
  for (const { re, im } of components) parts.push(re, im);
  return parts;
}

/** The inverse of `flatten`. */
export function unflatten(parts: readonly Real[]): Scalar[] {
  const components: Scalar[] = [];
  for (let i = 0; i < parts.length; i += 2) components.push(new Scalar(parts[i], parts[i + 1]));
  return components;
}
