import { InvalidInputError } from '../invalid-input.js';
import { isSubtype } from './subtyping.js';
import {
  type Accessor,
  assertIsType,
  type DispatchType,
  nameOf,
  Parametric,
  type TypeParameter,
  TypePattern,
} from './type-patterns.js';

/** A type parameter that may be left open, and the root of the types that it can have. */
type Choice = readonly [accessor: Accessor, type: DispatchType | undefined, root: DispatchType];

/** A parametric type. Parameters that restrict nothing are left out, so with none it equals `base`. */
export function narrowed<T>(base: DispatchType, choices: readonly Choice[]): TypePattern<T> {
  const parameters = choices.flatMap(([read, type, root]): TypeParameter[] => {
    if (type === undefined) return [];
    assertIsType(type, `The parameter ${read.name}`);
    if (isSubtype(root, type)) return [];
    if (type instanceof TypePattern || isSubtype(type, root)) return [[read, type]];
    throw new InvalidInputError(
      `${nameOf(type)} must extend ${nameOf(root)} to be a ${read.name}.`,
    );
  });
  return new Parametric(base, parameters);
}
