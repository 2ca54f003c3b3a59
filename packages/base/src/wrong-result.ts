import { InvalidInputError } from './errors.js';

function kindOf(value: unknown): string {
  if (value instanceof Promise) {
    value.catch(() => {}); // Its rejection would otherwise end the program before this error is shown.
    return 'a promise. It is called for many points at once, so it cannot be async';
  }
  if (value === undefined) return 'undefined. A return statement may be missing';
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'an object';
  return typeof value === 'function' ? 'a function' : `the ${typeof value} ${String(value)}`;
}

/** The error for a user's function that returned the wrong type of value. */
export function wrongResult(subject: string, expected: string, value: unknown): InvalidInputError {
  return new InvalidInputError(
    `${subject} must return ${expected}, but returned ${kindOf(value)}.`,
  );
}
