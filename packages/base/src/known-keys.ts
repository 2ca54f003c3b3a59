// Plain JavaScript drops an unknown option or a surplus argument without a word, and the result is
// then not the one that was asked for. These checks make that an error.
import type { Class } from './dispatch/classes.js';
import { isArrayCallback } from './dispatch/method-table.js';
import { InvalidInputError } from './errors.js';
import { didYouMean } from './suggestion.js';

/** An instance of a class may have any members; only an object that somebody wrote out is checked. */
function writtenKeys(options: object): string[] {
  const isWritten = [Object.prototype, Array.prototype, null].includes(
    Object.getPrototypeOf(options),
  );
  return isWritten
    ? Object.entries(options).flatMap(([key, x]) => (x === undefined ? [] : key))
    : [];
}

/**
 * Refuses options that have a key which is not `known`, or that are no object. The keys of `siblings`
 * belong to related calls, with which one object may be shared. An index from `map` is let through.
 */
export function refuseUnknownKeys(
  options: unknown,
  known: readonly string[],
  subject: string,
  siblings: readonly string[] = [],
): void {
  if (options == null || Number.isInteger(options)) return;
  if (typeof options !== 'object') {
    throw new InvalidInputError(
      `${subject} takes its settings as an object, with the keys ${known.join(', ')}; got ${String(options)}.`,
    );
  }
  const unknown = writtenKeys(options).find(
    (key) => !known.includes(key) && !siblings.includes(key),
  );
  if (unknown === undefined) return;
  throw new InvalidInputError(
    `${subject} has no setting "${unknown}"${didYouMean(unknown, known)}; there are ${known.join(', ')}.`,
  );
}

/** For a record that may hold a user's own data too: refuses only a key that is nearly an absent one. */
export function refuseMisspeltKeys(
  record: unknown,
  known: readonly string[],
  subject: string,
): void {
  if (typeof record !== 'object' || record === null) return;
  const absent = known.filter((key) => key.length > 3 && !(key in record));
  const own = writtenKeys(record).filter(
    (key) => !known.includes(key) && didYouMean(key, absent) === '',
  );
  refuseUnknownKeys(record, known, subject, own);
}

/**
 * Refuses arguments past the first `count`, which plain JavaScript would drop without a word. The
 * index and the array that `map` passes are let through. `advice` says where the rest belongs.
 * A hot function tests `arguments.length` first, so that V8 need not build the object.
 */
export function refuseSurplus(
  name: string,
  args: ArrayLike<unknown>,
  count: number,
  advice = '',
): void {
  if (args.length <= count) return;
  const surplus = Array.from(args).slice(count);
  // `Array.from` passes an index alone, and a typed array's `map` passes itself. Only a plain
  // function, whose name is one word, is used in that way.
  const isMapped =
    /^\w+$/.test(name) &&
    count === 1 &&
    Number.isInteger(args[1]) &&
    (args.length === 2 || ArrayBuffer.isView(args[2]));
  if (isMapped || isArrayCallback(args) || surplus.every((one) => one === undefined)) return;
  const takes = count === 0 ? 'no argument' : `at most ${count} argument${count === 1 ? '' : 's'}`;
  throw new InvalidInputError(`${name} takes ${takes}, but got ${args.length}. ${advice}`.trim());
}

/**
 * For the constructor of a root class. A class without a constructor of its own hands its arguments
 * up, so if they arrive at the root, no class has read them.
 */
export function refuseUnreadArguments(type: Class, root: Class, args: ArrayLike<unknown>): void {
  if (args.length === 0) return;
  for (let one = type; one !== root; one = Object.getPrototypeOf(one))
    if (/\bconstructor\s*\(/.test(String(one)) || !String(one).startsWith('class')) return;
  refuseSurplus(`new ${type.name}`, args, 0);
}

/** The option `precision`, which some calls also know by another name. */
export function precisionOf<Name extends string>(
  options: { readonly [Key in Name | 'precision']?: number },
  otherName: Name,
): number | undefined {
  const [precision, other] = [options.precision, options[otherName]];
  if (precision === undefined || other === undefined || precision === other)
    return precision ?? other;
  throw new InvalidInputError(
    `precision and ${otherName} mean the same, but are ${precision} and ${other}. Give one of them.`,
  );
}
