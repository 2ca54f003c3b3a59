/** The bins of a VEGAS grid. All are drawn equally often, so narrow ones are sampled densely. */
export const BINS = 48;

/** A bin's Σw² is trusted as much as the average one once it has this many points. */
const PRIOR_POINTS = 2;

/** The edges of a grid that has not been adapted. */
export const uniformGrid = (): number[] => Array.from({ length: BINS + 1 }, (_, i) => i / BINS);

/** Each value averaged with its neighbours. */
function smoothed(values: readonly number[]): number[] {
  return values.map(
    (value, i) => ((values[i - 1] ?? value) + 2 * value + (values[i + 1] ?? value)) / 4,
  );
}

/**
 * Raises the shares of bins until no new bin is above three times as wide as its neighbour. A wide
 * bin that straddles a cut would otherwise give rare and huge weights.
 */
function graded(shares: readonly number[], widths: readonly number[]): number[] {
  const mean = shares.reduce((sum, share) => sum + share) / BINS;
  const spacing = shares.map((share, i) => (widths[i] * mean) / share);
  const limit = (i: number, j: number): void => {
    spacing[i] = Math.min(spacing[i], spacing[j] + (widths[i] + widths[j]) / 2);
  };
  for (let i = 1; i < BINS; i++) limit(i, i - 1);
  for (let i = BINS - 2; i >= 0; i--) limit(i, i + 1);
  return widths.map((width, i) => width / spacing[i]);
}

/** The edges that cut the old bins into new ones of equal share. */
function rebinned(edges: readonly number[], shares: readonly number[]): number[] {
  const step = shares.reduce((sum, share) => sum + share) / BINS;
  const result = [0];
  for (let bin = 0, below = 0; result.length < BINS;) {
    const wanted = result.length * step - below;
    if (wanted > shares[bin]) below += shares[bin++];
    else result.push(edges[bin] + ((edges[bin + 1] - edges[bin]) * wanted) / shares[bin]);
  }
  return [...result, 1];
}

/**
 * One VEGAS step, from the number of points and the sum of their squared weights in each bin. The
 * variance is smallest when a bin is drawn in proportion to its √⟨w²⟩.
 */
export function refinedGrid(
  edges: readonly number[],
  counts: readonly number[],
  squares: readonly number[],
): number[] {
  const average = squares.reduce((a, b) => a + b) / counts.reduce((a, b) => a + b);
  if (!(average > 0 && average < Infinity)) return [...edges];
  const points = smoothed(counts);
  const shares = smoothed(squares).map((sum, i) =>
    Math.sqrt((sum / average + PRIOR_POINTS) / (points[i] + PRIOR_POINTS)),
  );
  const widths = shares.map((_, i) => edges[i + 1] - edges[i]);
  const refined = rebinned(edges, graded(shares, widths));
  const resolved = refined.every((edge, i) => i === 0 || edge - refined[i - 1] > 1e-13);
  return resolved ? refined : [...edges];
}
