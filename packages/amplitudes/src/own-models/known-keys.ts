import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';

/** A misspelt optional key would otherwise change the physics without a word. */
export function refuseUnknownKeys(description: object, known: string[], subject: string): void {
  const unknown = Object.keys(description).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new InvalidInputError(
    `${subject} has no setting "${unknown}"${didYouMean(unknown, known)}; there are ${known.join(', ')}.`,
  );
}
