import { InvalidInputError } from '../invalid-input.js';
import { type Class, isClass } from './classes.js';
import type { InstanceOf } from './static-types.js';
import { isSubtype, ranksAtLeast } from './subtyping.js';
import { assertIsType, type DispatchType, meaningOf, nameOf } from './type-patterns.js';

/** The variadic tail of a signature; see `rest`. */
export class Rest<T = unknown> {
  /** The static type of each argument; it does not exist at run time. */
  declare readonly elementType: T;

  constructor(
    /** The type of each argument. */
    readonly element: DispatchType,
  ) {}
}

/** Ends a signature: any number of further arguments of this type, or none. */
export function rest<T extends DispatchType>(element: T): Rest<InstanceOf<T>> {
  assertIsType(element, 'rest');
  return new Rest(element);
}

/** The argument types of a method. */
export type Signature = readonly (DispatchType | Rest)[];

export function assertIsSignature(signature: Signature, name: string): void {
  const where = `A signature of ${name}`;
  if (!Array.isArray(signature)) throw new InvalidInputError(`${where} must be a list of types.`);
  signature.forEach((type, i) => {
    if (!(type instanceof Rest)) assertIsType(type, where);
    else if (i < signature.length - 1)
      throw new InvalidInputError(`${where} may only end in rest.`);
  });
}

const isVariadic = (signature: Signature): boolean => signature.at(-1) instanceof Rest;

const fixedCount = (signature: Signature): number =>
  signature.length - (isVariadic(signature) ? 1 : 0);

export function takes(signature: Signature, count: number): boolean {
  return isVariadic(signature) ? count >= fixedCount(signature) : count === signature.length;
}

/** The type of argument `i`, which the signature must take. */
export function typeAt(signature: Signature, i: number): DispatchType {
  const type = signature[Math.min(i, signature.length - 1)];
  return type instanceof Rest ? type.element : type;
}

const isPlainClass = (type: unknown): type is Class => isClass(type) && meaningOf(type) === type;

function everywhere(a: Signature, b: Signature, length: number, order: typeof isSubtype): boolean {
  return Array.from({ length }).every((_, i) => order(typeAt(a, i), typeAt(b, i)));
}

/** Whether `b` takes every argument list that `a` takes. */
export function isCoveredBy(a: Signature, b: Signature): boolean {
  if (isVariadic(a) && !isVariadic(b)) return false;
  return takes(b, fixedCount(a)) && everywhere(a, b, a.length, isSubtype);
}

export function isSameSignature(a: Signature, b: Signature): boolean {
  // Most pairs differ in a class, which is quick to see; each new method is compared with all others.
  const differ = a.some((type, i) => isPlainClass(type) && isPlainClass(b[i]) && type !== b[i]);
  return !differ && isCoveredBy(a, b) && isCoveredBy(b, a);
}

/**
 * Whether `a` is strictly more specific than `b`, for a call with `count` arguments that both take.
 * If their types are equal, the one with more fixed arguments wins, and then the one whose `rest`
 * has the narrower type, even if no argument falls into it.
 */
export function outranks(a: Signature, b: Signature, count: number): boolean {
  if (!everywhere(a, b, count, ranksAtLeast)) return false;
  if (!everywhere(b, a, count, ranksAtLeast)) return true;
  if (!isVariadic(a) || !isVariadic(b)) return isVariadic(b);
  if (a.length !== b.length) return a.length > b.length;
  const [tailA, tailB] = [typeAt(a, count), typeAt(b, count)];
  return ranksAtLeast(tailA, tailB) && !ranksAtLeast(tailB, tailA);
}

export function formatSignature(name: string, signature: Signature): string {
  const types = signature.map((type) =>
    type instanceof Rest ? `...${nameOf(type.element)}` : nameOf(type),
  );
  return `${name}(${types.join(', ')})`;
}
