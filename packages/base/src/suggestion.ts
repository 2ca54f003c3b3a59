/** The edits that turn one word into the other; swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) {
    d[0][j] = j;
    for (let i = 1; i <= a.length; i++) {
      const changed = d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped =
        a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? d[i - 2][j - 2] + 1 : changed;
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, changed, swapped);
    }
  }
  return d[a.length][b.length];
}

/** For error messages: ` (did you mean "x"?)` if one of the known words is close, else nothing. */
export function didYouMean(word: string, known: Iterable<string>): string {
  let closest: string | undefined;
  let minimum = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= minimum) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < minimum) [closest, minimum] = [candidate, distance];
  }
  return closest === undefined ? '' : ` (did you mean "${closest}"?)`;
}

/** The end of a sentence about an unknown word: the closest known one, or else all of them. */
export function orChoose(word: string, known: readonly string[]): string {
  const closest = didYouMean(word, known);
  return closest || known.length === 0 ? `${closest}.` : `. Choose from: ${known.join(', ')}.`;
}
