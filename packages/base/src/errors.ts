/** The root of all errors that blame the caller's input. The `qed` command exits 2 on them. */
export abstract class AbstractInvalidInputException extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** Input that has the right type but makes no sense; the message names the cause. */
export class InvalidInputError extends AbstractInvalidInputException {}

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
