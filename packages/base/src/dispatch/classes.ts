/** A class, abstract or not. `Number`, `String`, `Boolean`, `BigInt` and `Symbol` stand for the primitives. */
export interface Class<T = unknown> {
  /** What its instances inherit from. */
  readonly prototype: T;
  /** Its name. */
  readonly name: string;
  /** Classes are functions, which have this member. */
  readonly apply: unknown;
}

/** The type of `null` and `undefined`. */
export abstract class Nothing {
  declare private readonly nothingBrand: never;
}

const outsideObject = new Set<Class>([Number, String, Boolean, BigInt, Symbol, Nothing]);

/** The class that a value dispatches on. */
export function classOf(value: unknown): Class {
  if (value == null) return Nothing;
  const { constructor } = value;
  return typeof constructor === 'function' ? constructor : Object;
}

/** Whether `sub` is `parent` or descends from it. Primitives do not descend from `Object`. */
export function isSubclass(sub: Class, parent: Class): boolean {
  if (sub === parent) return true;
  if (outsideObject.has(sub)) return false;
  return Object.prototype.isPrototypeOf.call(parent.prototype, sub.prototype as object);
}

/** Whether a value can be used as a class. */
export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && value.prototype != null;
}
