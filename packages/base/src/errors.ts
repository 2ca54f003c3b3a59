import { AbstractInvalidInputException } from './invalid-input.js';

export { AbstractInvalidInputException, InvalidInputError } from './invalid-input.js';

/** A particle number outside 1…count. */
export class BoundsError extends AbstractInvalidInputException {
  constructor(
    /** The number that was asked for. */
    readonly index: number,
    /** How many there are. */
    readonly count: number,
    what = 'particle',
  ) {
    const range = count === 0 ? 'there are none' : `they are numbered from 1 to ${count}`;
    super(`There is no ${what} number ${index}: ${range}.`);
  }
}

/** A Dirac object built from the wrong number of components. */
export class SpinorConstructionError extends AbstractInvalidInputException {}

/** The item numbered `n`, counting from 1. */
export function nth<T>(items: readonly T[], n: number, what?: string): T {
  if (!Number.isInteger(n) || n < 1 || n > items.length)
    throw new BoundsError(n, items.length, what);
  return items[n - 1];
}
