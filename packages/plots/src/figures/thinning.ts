// A figure has no more marks than it has pixels, however many values it shows.

/** Cells between edges, with `values[xCell][yCell]`; NaN is left blank. */
export interface Cells {
  readonly xEdges: readonly number[];
  readonly yEdges: readonly number[];
  readonly values: readonly (readonly number[])[];
}

/** A value with one standard deviation. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly error: number;
}

/**
 * Of consecutive points of a line that fall in one column of pixels, keeps the first, the lowest,
 * the highest and the last. These draw the same picture, narrow peaks and gaps included.
 */
export function thinnedLine(points: Iterable<Point>, columnOf: (x: number) => number): Point[] {
  const kept: Point[] = [];
  let run: { column: number; first: Point; extremes: Point[]; last: Point } | undefined;
  const close = (): void => {
    if (!run) return;
    const { first, extremes, last } = run;
    const rising = last.x >= first.x ? 1 : -1;
    kept.push(...new Set([first, ...extremes.sort((a, b) => rising * (a.x - b.x)), last]));
  };
  for (const point of points) {
    // Gaps are one column of their own.
    const column = Number.isFinite(point.y) ? columnOf(point.x) : NaN;
    if (!run || !Object.is(column, run.column)) {
      close();
      run = { column, first: point, extremes: [point, point], last: point };
    }
    const [lowest, highest] = run.extremes;
    if (point.y < lowest.y) run.extremes[0] = point;
    if (point.y > highest.y) run.extremes[1] = point;
    run.last = point;
  }
  close();
  return kept;
}

/** The indices of the edges that remain when cells narrower than a pixel are joined. */
function wholePixels(edges: readonly number[]): number[] {
  const kept = [0];
  for (let i = 1; i < edges.length; i++)
    if (i === edges.length - 1 || !(Math.abs(edges[i] - edges[kept[kept.length - 1]]) < 1))
      kept.push(i);
  return kept;
}

/** Joins cells, whose edges are in pixels, until each covers one. A joined cell has the mean of its values. */
export function thinnedCells({ xEdges, yEdges, values }: Cells): Cells {
  const [columns, rows] = [wholePixels(xEdges), wholePixels(yEdges)];
  function mean(column: number, row: number): number {
    let [sum, count] = [0, 0];
    for (let i = columns[column]; i < columns[column + 1]; i++) {
      for (let j = rows[row]; j < rows[row + 1]; j++) {
        if (Number.isNaN(values[i][j])) continue;
        sum += values[i][j];
        count++;
      }
    }
    return sum / count;
  }
  return {
    xEdges: columns.map((i) => xEdges[i]),
    yEdges: rows.map((j) => yEdges[j]),
    values: columns.slice(1).map((_, column) => rows.slice(1).map((_, row) => mean(column, row))),
  };
}
