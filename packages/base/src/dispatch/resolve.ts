import { ambiguity, noMatch } from './diagnosis.js';
import type { Method } from './method.js';
import { outranks, takes, typeAt } from './signature.js';
import { matches, type Subject } from './type-patterns.js';

function applicable(methods: readonly Method[], args: readonly Subject[]): Method[] {
  return methods.filter(
    ({ signature }) =>
      takes(signature, args.length) && args.every((arg, i) => matches(typeAt(signature, i), arg)),
  );
}

/** The one method that outranks all others that take the arguments. */
export function resolve(
  name: string,
  methods: readonly Method[],
  args: readonly Subject[],
): Method {
  const candidates = applicable(methods, args);
  if (candidates.length === 0) throw noMatch(name, methods, args);
  const unbeaten = candidates.filter(
    (method) =>
      !candidates.some((other) => outranks(other.signature, method.signature, args.length)),
  );
  if (unbeaten.length === 1) return unbeaten[0];
  throw ambiguity(name, unbeaten.length > 0 ? unbeaten : candidates, args);
}
