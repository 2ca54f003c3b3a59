import { isClass, isSubclass } from './classes.js';
import {
  Any,
  type DispatchType,
  meaningOf,
  Parametric,
  Trait,
  TypePattern,
  Union,
} from './type-patterns.js';

type Order = (a: DispatchType, b: DispatchType) => boolean;

/** Whether `a` lies inside `b`, with type parameters compared by `order`. */
function isInside(first: DispatchType, second: DispatchType, order: Order): boolean {
  if (isClass(first) && isClass(second) && isSubclass(first, second)) return true;
  const [a, b] = [meaningOf(first), meaningOf(second)];
  if (b === Any) return true;
  if (a instanceof Union) return a.members.every((member) => isInside(member, b, order));
  if (b instanceof Union && b.members.some((member) => isInside(a, member, order))) return true;
  if (b instanceof Parametric) {
    const known = a instanceof Parametric ? a.parameters : [];
    return (
      isInside(a, b.base, order) &&
      b.parameters.every(([read, wanted]) =>
        known.some(([knownRead, type]) => knownRead === read && order(type, wanted)),
      )
    );
  }
  if (a instanceof Parametric) return isInside(a.base, b, order);
  if (a instanceof Trait)
    return a === b || (a.within !== undefined && isInside(a.within, b, order));
  if (a instanceof TypePattern) return false;
  if (b instanceof Trait) return b.admits(a);
  return !(b instanceof TypePattern) && isSubclass(a, b);
}

/** Whether every value of `a` is a value of `b`. */
export function isSubtype(a: DispatchType, b: DispatchType): boolean {
  return isInside(a, b, isSubtype);
}

/** Classes rank above traits, and traits above `Any`; a union ranks as its lowest member. */
function tier(type: DispatchType): number {
  if (type instanceof Union) return Math.min(...type.members.map(tier));
  if (type instanceof Parametric) return tier(type.base);
  if (type instanceof Trait) return 1;
  return type === Any ? 0 : 2;
}

/** For an argument that matches both: whether `a` is at least as specific as `b`. */
export function ranksAtLeast(a: DispatchType, b: DispatchType): boolean {
  return tier(a) === tier(b) ? isInside(a, b, ranksAtLeast) : tier(a) > tier(b);
}
