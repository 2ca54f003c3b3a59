import { didYouMean } from '@qedjs/base/internal';

/** The end of a sentence about an unknown word: the closest known one, or else all of them. */
export function orChoose(word: string, known: readonly string[]): string {
  const closest = didYouMean(word, known);
  return closest || known.length === 0 ? `${closest}.` : `. Choose from: ${known.join(', ')}.`;
}
