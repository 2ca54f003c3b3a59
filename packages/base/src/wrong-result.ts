import { InvalidInputError } from './errors.js';

const SHOWN_ITEMS = 4;

function itemText(value: unknown): string {
  if (typeof value === 'function')
    return /^class\b/.test(String(value))
      ? `the class itself (write new ${value.name}())`
      : 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a list';
  const name = value.constructor?.name ?? 'Object';
  return name === 'Object' ? 'an object' : `an object of the class ${name}`;
}

function kindOf(value: unknown): string {
  if (value instanceof Promise) {
    value.catch(() => {}); // Its rejection would otherwise end the program before this error is shown.
    return 'a promise. Nothing waits for it, so the function cannot be async';
  }
  if (value === undefined) return 'undefined. A return statement may be missing';
  if (value === null) return 'null';
  if (Array.isArray(value)) {
    const items = value.slice(0, SHOWN_ITEMS).map(itemText);
    return `a list of ${value.length}: [${items.join(', ')}${value.length > SHOWN_ITEMS ? ', …' : ''}]`;
  }
  if (typeof value === 'object') return itemText(value);
  return typeof value === 'function' ? itemText(value) : `the ${typeof value} ${String(value)}`;
}

/** A user's function returned the wrong thing. That is a fault in its code, not a refusal of input. */
export class WrongResultError extends InvalidInputError {}

/** The error for a user's function that returned the wrong type of value. */
export function wrongResult(subject: string, expected: string, value: unknown): InvalidInputError {
  return new WrongResultError(`${subject} must return ${expected}, but returned ${kindOf(value)}.`);
}
