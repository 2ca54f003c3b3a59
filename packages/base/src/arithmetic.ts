import { defineMethod, generic } from './dispatch/generic.js';
import type { Dispatched } from './dispatch/static-types.js';

/** The static types of `add`; a package adds a row for each of its methods. */
export interface AddMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
}

/** The static types of `sub`; a package adds a row for each of its methods. */
export interface SubMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
}

/** The static types of `mul`; a package adds a row for each of its methods. */
export interface MulMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
}

/** a + b, for whatever can be added. */
export const add = generic<Dispatched<AddMethods>>('add');
/** a − b, for whatever can be subtracted. */
export const sub = generic<Dispatched<SubMethods>>('sub');
/** a·b in this order, for whatever can be multiplied. */
export const mul = generic<Dispatched<MulMethods>>('mul');

defineMethod(add, [Number, Number], (a, b) => a + b);
defineMethod(sub, [Number, Number], (a, b) => a - b);
defineMethod(mul, [Number, Number], (a, b) => a * b);
