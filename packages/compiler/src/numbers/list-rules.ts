// Rules that only rearrange numbers. Equal ones are one object, so that they are recorded once.
import type { Rule } from './machine.js';

/** Its inputs, one after the other. */
export const joining: Rule = { run: (inputs) => inputs.flat() };

const slicings: Rule[][] = [];

/** `length` numbers of its input, from position `start` on. */
export function slicing(start: number, length: number): Rule {
  return ((slicings[length] ??= [])[start] ??= {
    run: ([values]) => values.slice(start, start + length),
  });
}
