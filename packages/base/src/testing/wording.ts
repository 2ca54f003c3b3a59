import { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';

/** A value as a message shows it, whatever a faulty function returned. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (value instanceof AbstractFourMomentum)
    return `(${value
      .toArray()
      .map((x) => rounded(x))
      .join(', ')})`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the class ${value.name}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value.toString && value.toString !== Object.prototype.toString) return String(value);
  const name = value.constructor?.name ?? 'Object';
  if (name !== 'Object') return name;
  const fields = Object.entries(value).map(
    ([key, field]) => `${key}: ${field instanceof Object ? '…' : shown(field)}`,
  );
  return `{ ${fields.join(', ')} }`;
}

/** A computed number, without the digits that are rounding. */
export const rounded = (x: number, digits = 10): number => Number(x.toPrecision(digits));

/** As in `1 law` and `2 laws`. */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;
