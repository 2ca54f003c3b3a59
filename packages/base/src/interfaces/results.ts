// What the functions of an interface must return. Types cannot see to it: plain JavaScript has
// none, and a plugin is run without being checked.
import { classOf } from '../dispatch/classes.js';
import { isSubtype } from '../dispatch/subtyping.js';
import { type DispatchType, nameOf } from '../dispatch/type-patterns.js';
import { wrongResult } from '../wrong-result.js';

/**
 * Judges the result of a call with these arguments. If it is wrong, the check says what it should
 * have been, in words that complete "must return".
 */
export type ResultCheck = (result: unknown, ...args: never) => string | undefined;

type PlainCheck = (result: unknown) => string | undefined;

const isA = (value: unknown, type: DispatchType): boolean => isSubtype(classOf(value), type);

/** The check that a test passes. The words complete "must return". */
export const expecting =
  (words: string, test: (result: never) => unknown): PlainCheck =>
  (result) =>
    result != null && test(result as never) ? undefined : words;

/** The check for a number. */
export const aNumber = expecting('a number', (result) => typeof result === 'number');
/** The check for true or false. */
export const aBoolean = expecting('true or false', (result) => typeof result === 'boolean');
/** The check for a string. */
export const aString = expecting('a string', (result) => typeof result === 'string');

/** Whether a value is a number, or has a real and an imaginary part. */
export const isAmplitude = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof (value as { re?: unknown })?.re === 'number' &&
    typeof (value as { im?: unknown }).im === 'number');

export const anAmplitude = expecting('a real or complex number', isAmplitude);

/** The check for an instance of a class, or of a class that a trait admits. */
export const anInstanceOf = (
  type: DispatchType,
  words = `an instance of ${nameOf(type)}`,
): PlainCheck => expecting(words, (result) => isA(result, type));

/** The check for a list of such instances, and for its length if that is given. */
export const aListOf = (
  type: DispatchType,
  items = `instances of ${nameOf(type)}`,
  count?: number,
): PlainCheck =>
  expecting(
    `a list of ${count === undefined ? '' : `${count} `}${items}`,
    (result: unknown) =>
      Array.isArray(result) &&
      result.length === (count ?? result.length) &&
      result.every((item) => isA(item, type)),
  );

/** The result of a user's plain function, if it passes the check. `subject` names that function. */
export function checkResult<T>(check: PlainCheck, result: T, subject: string): T {
  const expected = check(result);
  if (expected) throw wrongResult(subject, expected, result);
  return result;
}
