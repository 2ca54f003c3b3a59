// The algebra of Feynman rules: numbers, vectors, spinors and matrices of `Scalar`s, in the chiral
// representation. The states and propagators of lines/ are written in it, and so are the formulas
// behind the classes of dirac/. An operation also takes an object of those classes, and converts it.
import { InvalidInputError } from '@qedjs/base';
import type { Real } from '@qedjs/compiler/internal';
import { isScalarLike, Scalar, type ScalarLike } from './scalar.js';

/** A wave function or off-shell current of any spin, seen as a list of complex components. */
export interface Wave {
  /** The components, with upper Lorentz indices. */
  readonly components: readonly Scalar[];
  /** A wave of the same kind with other components. */
  withComponents(components: readonly Scalar[]): Wave;
  /** The sign that lowering its Lorentz indices gives a component; +1 if this is left out. */
  metric?(component: number): number;
}

/** A momentum, vector, spinor or Dirac matrix that has a counterpart `W` in Feynman rules. */
export interface HasWave<W> {
  /** The same object in the algebra of Feynman rules. */
  toWave(): W;
}

/** An object of either family of classes, as one of this family. */
export function waveOf<W>(value: W | HasWave<W>): W {
  if (value instanceof ScalarArray) return value as W;
  return (value as Partial<HasWave<W>>)?.toWave?.() ?? (value as W);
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
  add(other: this | HasWave<this>): this {
    const { components } = waveOf(other);
    return this.withComponents(this.components.map((z, i) => z.add(components[i])));
  }

  /** The difference. */
  sub(other: this | HasWave<this>): this {
    const { components } = waveOf(other);
    return this.withComponents(this.components.map((z, i) => z.sub(components[i])));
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

  /** `scale` by its other name. */
  mul(factor: ScalarLike): this {
    if (isScalarLike(factor)) return this.scale(factor);
    const other = (factor as object)?.constructor?.name ?? factor;
    throw new InvalidInputError(`${this.constructor.name} times ${other} is not defined.`);
  }

  /** The quotient by a number. */
  div(divisor: ScalarLike): this {
    return this.withComponents(this.components.map((z) => z.div(divisor)));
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
