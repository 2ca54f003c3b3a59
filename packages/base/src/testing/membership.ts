import { classOf } from '../dispatch/classes.js';
import { type DispatchType, Trait } from '../dispatch/type-patterns.js';
import { lackOf, namesItsMembers } from '../interfaces/advice.js';
import { type InterfaceEntry, interfaces } from '../interfaces/define-interface.js';
import { exemptions } from '../interfaces/laws.js';

/** An interface with values for its roots. Those beyond `minimumTypes` may be absent. */
export interface Membership {
  readonly entry: InterfaceEntry;
  readonly subjects: readonly (object | undefined)[];
}

const isA = (value: unknown, type: DispatchType): boolean =>
  value instanceof (type as typeof Object);

/** The interfaces that the values belong to, alone or together; those of one type come first. */
export function membershipsOf(values: readonly object[]): Membership[] {
  return interfaces()
    .toSorted(
      (a, b) => (a.minimumTypes ?? 1) - (b.minimumTypes ?? 1) || a.roots.length - b.roots.length,
    )
    .flatMap((entry) => {
      const [root, ...otherRoots] = entry.roots;
      if (!namesItsMembers(entry)) return [];
      const others = otherRoots.map((type) => values.find((value) => isA(value, type)));
      if (others.slice(0, (entry.minimumTypes ?? 1) - 1).includes(undefined)) return [];
      return values
        .filter((value) => isA(value, entry.key instanceof Trait ? entry.key : root))
        .filter((value) => !exemptions.get(entry.key)?.some((type) => isA(value, type)))
        .map((value) => ({ entry, subjects: [value, ...others] }));
    });
}

/** The narrowest kind of an interface that its subject has, which says what is required. */
export function narrowest(membership: Membership, all: readonly Membership[]): Membership {
  const narrower = all.findLast(
    ({ entry, subjects }) =>
      subjects[0] === membership.subjects[0] &&
      Object.prototype.isPrototypeOf.call(membership.entry.key, entry.key),
  );
  return narrower ?? membership;
}

/** If the subjects lack required functions: which, and the call that supplies them. */
export function whatIsMissing({ entry, subjects }: Membership): string | undefined {
  const covers = (types: readonly DispatchType[]): boolean =>
    types.every((type, i) => subjects[i] === undefined || isA(subjects[i], type));
  if (entry.implementations.some(covers)) return undefined;
  return lackOf(
    entry,
    subjects.map((one, i) => (one ? classOf(one) : entry.roots[i])),
  );
}
