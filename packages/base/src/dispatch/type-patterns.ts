import { InvalidInputError } from '../invalid-input.js';
import { Printable } from '../printable.js';
import { forgetAllCalls } from './call-cache.js';
import { type Class, classOf, isClass, isSubclass, Nothing } from './classes.js';
import { named } from './named.js';
import type { InstanceOf } from './static-types.js';

/** A type that is not a class: a union, a trait, a parametric type or `Any`. It works with `instanceof`. */
export abstract class TypePattern<T = unknown> extends Printable {
  /** The static type of its values; it does not exist at run time. */
  declare readonly instanceType: T;

  /** Whether the value is of this type. */
  [Symbol.hasInstance](value: unknown): value is T {
    return matches(this, { value, parameter: readParameter });
  }
}

/** What a signature may hold. */
export type DispatchType = Class | TypePattern;

/** Reads a type parameter from a value, as `processOf` does from a point. It must be pure. */
export type Accessor = (value: never) => unknown;

/** A value under test. Dispatch supplies one that records which parameters were read. */
export interface Subject {
  readonly value: unknown;
  parameter(accessor: Accessor): Subject;
}

function readParameter(this: Subject, accessor: Accessor): Subject {
  return { value: accessor(this.value as never), parameter: readParameter };
}

const meanings = new WeakMap<DispatchType, TypePattern>();

/** Lets a class stand for a wider pattern in signatures, as a type alias of Julia does. */
export function standFor(type: Class, pattern: TypePattern): void {
  meanings.set(type, pattern);
}

/** What a type means in a signature: itself, unless it stands for a pattern. */
export const meaningOf = (type: DispatchType): DispatchType => meanings.get(type) ?? type;

export function nameOf(type: DispatchType): string {
  return type instanceof TypePattern ? type.toString() : type.name || 'anonymous class';
}

export function assertIsType(type: unknown, where: string): asserts type is DispatchType {
  if (type instanceof TypePattern || isClass(type)) return;
  const found = type == null ? String(type) : `an instance of ${nameOf(classOf(type))}`;
  throw new InvalidInputError(`${where} takes classes and type patterns, but got ${found}.`);
}

class AnyType extends TypePattern {
  override toString(): string {
    return 'Any';
  }
}

/** The type of all values, which every other type outranks. */
export const Any: TypePattern = new AnyType();

export class Union<T> extends TypePattern<T> {
  constructor(readonly members: readonly DispatchType[]) {
    super();
  }

  override toString(): string {
    return this.members.map(nameOf).join(' | ');
  }
}

/** The values of any of the given types. */
export function union<const T extends readonly DispatchType[]>(
  ...members: T
): TypePattern<InstanceOf<T[number]>> {
  for (const member of members) assertIsType(member, 'union');
  return new Union(members);
}

/** A registry of classes that cuts across the class tree, and so can admit foreign ones. */
export class Trait<T = unknown> extends TypePattern<T> {
  readonly #members = new Set<Class>();

  constructor(
    /** Its name in messages. */
    readonly name: string,
    /** A wider trait, which admits whatever this one does and ranks below it. */
    readonly within?: Trait,
  ) {
    super();
  }

  /** Admits a class and its subclasses. */
  admit(type: Class): void {
    if (!isClass(type)) throw new InvalidInputError(`${this.name} can only admit a class.`);
    this.within?.admit(type);
    this.#members.add(type);
    forgetAllCalls();
  }

  /** Whether the class, or one that it descends from, was admitted. */
  admits(type: Class): boolean {
    return [...this.#members].some((member) => isSubclass(type, member));
  }

  override toString(): string {
    return this.name;
  }
}

/** A type parameter: how to read it, and the type that it must have. */
export type TypeParameter = readonly [accessor: Accessor, type: DispatchType];

export class Parametric<T> extends TypePattern<T> {
  constructor(
    readonly base: DispatchType,
    readonly parameters: readonly TypeParameter[],
  ) {
    super();
  }

  override toString(): string {
    const parameters = this.parameters.map(([read, type]) => `${read.name}: ${nameOf(type)}`);
    return nameOf(this.base) + (parameters.length > 0 ? `{${parameters.join(', ')}}` : '');
  }
}

/**
 * The values of `base` whose parameters have the given types, as in
 * `parametric(Layout, [coordinateOf, Energy])`. Parameters are read from each instance; two
 * parametric types are compared through the accessors that they share.
 */
export function parametric<B extends DispatchType, T = InstanceOf<B>>(
  base: B,
  ...parameters: (readonly [accessor: (value: InstanceOf<B>) => unknown, type: DispatchType])[]
): TypePattern<T> {
  for (const type of [base, ...parameters.map(([, type]) => type)])
    assertIsType(type, 'parametric');
  const meant = meaningOf(base);
  return meant instanceof Parametric
    ? new Parametric(meant.base, [...meant.parameters, ...parameters])
    : new Parametric(meant, parameters);
}

const first = named('first', (list: readonly unknown[]): unknown => list[0]);

/** The arrays that are empty or whose first element has the given type. */
export function listOf<T extends DispatchType>(element: T): TypePattern<readonly InstanceOf<T>[]> {
  return parametric(Array, [first, union(element, Nothing)]);
}

export function matches(written: DispatchType, subject: Subject): boolean {
  const type = meaningOf(written);
  if (type instanceof Union) return type.members.some((member) => matches(member, subject));
  if (type instanceof Trait) return type.admits(classOf(subject.value));
  if (type instanceof Parametric) {
    return (
      matches(type.base, subject) &&
      type.parameters.every(([read, wanted]) => matches(wanted, subject.parameter(read)))
    );
  }
  return type instanceof TypePattern || isSubclass(classOf(subject.value), type);
}
