import { isArrayCallback } from './dispatch/method-table.js';
import { InvalidInputError } from './errors.js';
import { didYouMean } from './suggestion.js';

/** A misspelt optional key would otherwise change the physics without a word. */
export function refuseUnknownKeys(
  description: object,
  known: readonly string[],
  subject: string,
): void {
  const unknown = Object.keys(description).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new InvalidInputError(
    `${subject} has no setting "${unknown}"${didYouMean(unknown, known)}; there are ${known.join(', ')}.`,
  );
}

/**
 * Refuses arguments past the first `count`, which plain JavaScript would drop without a word. The
 * index and the array that `map` passes are let through. `advice` says where the rest belongs.
 */
export function refuseSurplus(
  name: string,
  args: ArrayLike<unknown>,
  count: number,
  advice = '',
): void {
  if (args.length <= count) return;
  const surplus = Array.from(args).slice(count);
  // `Array.from` passes an index alone, and a typed array's `map` passes itself.
  const isMapped =
    count === 1 && Number.isInteger(args[1]) && (args.length === 2 || ArrayBuffer.isView(args[2]));
  if (isMapped || isArrayCallback(args) || surplus.every((one) => one === undefined)) return;
  const takes = count === 0 ? 'no argument' : `at most ${count} argument${count === 1 ? '' : 's'}`;
  throw new InvalidInputError(`${name} takes ${takes}, but got ${args.length}. ${advice}`.trim());
}
