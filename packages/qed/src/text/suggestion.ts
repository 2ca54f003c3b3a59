/** The insertions, deletions, substitutions and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) d[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const substitution = d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? d[i - 2][j - 2] + 1 : Infinity;
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, substitution, swap);
    }
  }
  return d[a.length][b.length];
}

const essence = (word: string): string => word.slice(0, 100).toLowerCase().replace(/[_ ]|-(?=.)/g, '');

/** The end of a message about an unknown word: the closest candidates, or else all of them. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const distances = candidates.map((candidate) => editDistance(essence(word), essence(candidate)));
  const least = Math.min(...distances, Math.ceil(essence(word).length / 3));
  const closest = candidates.filter((_, i) => distances[i] === least).slice(0, 4);
  if (closest.length > 0) return ` Did you mean ${closest.map((c) => `"${c}"`).join(' or ')}?`;
  return candidates.length > 0 ? ` Choose from: ${candidates.join(', ')}.` : '';
}
