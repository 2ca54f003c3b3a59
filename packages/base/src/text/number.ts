import { InvalidInputError } from '../errors.js';
import { quoted } from './quoted.js';

/** A decimal number; the exponent may be Fortran's, as in 1.0D+00. */
export const numberPattern = /[+\-−]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+\-−]?\d+)?/;

const wholeText = new RegExp(`^${numberPattern.source}$`);

/** The finite number that `text` spells. */
export function parseNumber(text: string): number {
  const trimmed = text.trim();
  if (!wholeText.test(trimmed)) {
    const hint = /^[^,]*\d,\d/.test(trimmed) ? ' Write a decimal point, and no commas.' : '';
    throw new InvalidInputError(`${quoted(text)} is not a number.${hint}`);
  }
  const value = Number(trimmed.replace(/[dD]/, 'e').replaceAll('−', '-'));
  if (!Number.isFinite(value)) throw new InvalidInputError(`${quoted(text)} is too large.`);
  return value;
}

/** A whole number from `least` to `most`; 1e6 and 1_000_000 are fine. */
export function parseInteger(text: string, least = 0, most = Number.MAX_SAFE_INTEGER): number {
  const value = parseNumber(text.replace(/(?<=\d)_(?=\d)/g, ''));
  if (!Number.isInteger(value) || value < least || value > most)
    throw new InvalidInputError(`${quoted(text)} is not a whole number from ${least} to ${most}.`);
  return value;
}
