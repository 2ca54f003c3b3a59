export { type Class, Nothing } from './classes.js';
export { AmbiguityError, MethodError } from './errors.js';
export {
  defineMethod,
  generic,
  hasMethod,
  methods,
  refineMethod,
  removeMethod,
  which,
} from './generic.js';
export type { Method } from './method.js';
export { type Rest, rest, type Signature } from './signature.js';
export type { ArgumentsOf, Dispatched, GenericFunction, InstanceOf } from './static-types.js';
export { isSubtype } from './subtyping.js';
export {
  Any,
  type DispatchType,
  listOf,
  parametric,
  Trait,
  type TypePattern,
  union,
} from './type-patterns.js';
