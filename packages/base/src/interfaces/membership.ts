import { classOf } from '../dispatch/classes.js';
import { isSubtype } from '../dispatch/subtyping.js';
import { type DispatchType, nameOf, Trait } from '../dispatch/type-patterns.js';
import { type InterfaceEntry, interfaces } from './define-interface.js';
import { missingFunctions } from './implement.js';

/** An interface with values for its roots. Those beyond `minimumTypes` may be absent. */
export interface Membership {
  readonly entry: InterfaceEntry;
  readonly subjects: readonly (object | undefined)[];
}

const isA = (value: unknown, type: DispatchType): boolean => value instanceof (type as typeof Object);

/** The interfaces that the values belong to, alone or together; those of one type come first. */
export function membershipsOf(values: readonly object[]): Membership[] {
  return interfaces()
    .toSorted((a, b) => (a.minimumTypes ?? 1) - (b.minimumTypes ?? 1))
    .flatMap((entry) => {
      const [root, ...otherRoots] = entry.roots;
      // Any class may join an interface whose root is Object, but only a trait says which have.
      if (root === Object && !(entry.key instanceof Trait)) return [];
      const others = otherRoots.map((type) => values.find((value) => isA(value, type)));
      if (others.slice(0, (entry.minimumTypes ?? 1) - 1).includes(undefined)) return [];
      return values
        .filter((value) => isA(value, entry.key instanceof Trait ? entry.key : root))
        .map((value) => ({ entry, subjects: [value, ...others] }));
    });
}

/** Whether one of the others is a narrower kind of this interface, and so says what is required. */
export function isRefined({ entry, subjects }: Membership, others: readonly Membership[]): boolean {
  return others.some(
    (other) =>
      other.subjects[0] === subjects[0] &&
      Object.prototype.isPrototypeOf.call(entry.key, other.entry.key) &&
      isSubtype(other.entry.roots[0], entry.roots[0]),
  );
}

/** If the subjects lack required functions: which, and the call that supplies them. */
export function whatIsMissing({ entry, subjects }: Membership): string | undefined {
  const covers = (types: readonly DispatchType[]): boolean =>
    types.every((type, i) => subjects[i] === undefined || isA(subjects[i], type));
  if (entry.implementations.some(covers)) return undefined;
  const types = subjects.map((one, i) => (one ? classOf(one) : entry.roots[i]));
  const missing = missingFunctions(entry.key, types);
  if (missing.length === 0) return undefined;
  const names = types.slice(0, entry.minimumTypes ?? 1).map(nameOf);
  const target = names.length > 1 ? `[${names.join(', ')}]` : names[0];
  const hooks = missing.map((choice) => choice.split(' or ')[0]).join(', ');
  return (
    `${names.join(' with ')} lacks ${missing.join(', ')}: ` +
    `call implement(${entry.key.name}, ${target}, { ${hooks} }).`
  );
}
