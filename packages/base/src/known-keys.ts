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
