import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';

/** The rows of a table: a list, or a range with a step or a count. */
export type TableGrid = readonly number[] | TableRange;

/** Evenly spaced rows. Cosines run from −1 to 1 by default, and there are 21 rows. */
export interface TableRange {
  /** The first value. */
  readonly from?: number;
  /** The last value, unless the step passes it. */
  readonly to?: number;
  /** The distance between rows. */
  readonly step?: number;
  /** The number of rows. */
  readonly count?: number;
}

const MAX_ROWS = 10_000;

function checkCount(count: number): void {
  if (!(Number.isInteger(count) && count >= 1 && count <= MAX_ROWS))
    throw new InvalidInputError(`A table has from 1 to ${MAX_ROWS} rows, not ${count}.`);
}

export function gridValues(grid: TableGrid, defaults: TableRange = {}): number[] {
  if (typeof grid !== 'object' || grid === null)
    throw new InvalidInputError(`The rows are a list, { step } or { count }, not ${grid}.`);
  if ('length' in grid) {
    checkCount(grid.length);
    if (grid.every(Number.isFinite)) return [...grid];
    throw new InvalidInputError('The rows of a table must be finite numbers.');
  }
  refuseUnknownKeys(grid, ['from', 'to', 'step', 'count'], 'A range');
  const { from = defaults.from ?? NaN, to = defaults.to ?? NaN, step } = grid;
  if (!(from < to && Number.isFinite(to - from)))
    throw new InvalidInputError('A range needs "from" and a larger "to".');
  if (step !== undefined && grid.count !== undefined)
    throw new InvalidInputError('Give a step or a count, not both.');
  if (step !== undefined && !(step > 0))
    throw new InvalidInputError(`A step is positive, unlike ${step}.`);
  const count = step ? Math.floor((to - from) / step + 1e-9) + 1 : (grid.count ?? 21);
  checkCount(count);
  const spacing = Math.min(step ?? Infinity, (to - from) / Math.max(1, count - 1));
  // Rounding keeps 0 and the last value exact.
  const isNear = (x: number, target: number): boolean => Math.abs(x - target) < 1e-9 * spacing;
  return Array.from({ length: count }, (_, k) => from + k * spacing).map(
    (x) => [0, to].find((target) => isNear(x, target)) ?? Number(x.toPrecision(15)),
  );
}
