import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { assertCount } from './checks.js';
import type { SheetChoice } from './sheets.js';

/** A rectangle of complex energies, and the grid on it. */
export interface EnergyRegion extends SheetChoice {
  /** The least and the greatest Re W. */
  readonly re: readonly [number, number];
  /** The least and the greatest Im W. By default both are 0: just the real axis. */
  readonly im?: readonly [number, number];
  /** The number of grid points along Re W and Im W, ends included. By default 17 and 7. */
  readonly points?: readonly [number, number];
}

/** ln|det(1 − VG)|² on a grid. Poles of T are its pits. */
export interface DeterminantMap {
  /** The grid's values of Re W, ascending. */
  readonly x: readonly number[];
  /** The grid's values of Im W, ascending. */
  readonly y: readonly number[];
  /** `values[m][n]` belongs to W = x[m] + i y[n]. */
  readonly values: readonly (readonly number[])[];
}

const MAX_POINTS = 1000;

function axis(name: string, range: readonly [number, number], count: number): number[] {
  if (!(
    Array.isArray(range) &&
    range.length === 2 &&
    range.every(Number.isFinite) &&
    range[0] <= range[1]
  ))
    throw new InvalidInputError(
      `\`${name}\` must be [least, greatest], not ${JSON.stringify(range)}.`,
    );
  const [least, greatest] = range;
  if (least === greatest) return [least];
  assertCount(`The number of points along \`${name}\``, count, 2, MAX_POINTS);
  return Array.from({ length: count }, (_, n) => {
    const fraction = n / (count - 1);
    return least * (1 - fraction) + greatest * fraction;
  });
}

/** A function on a region's grid. */
export function tabulate(region: EnergyRegion, value: (W: Complex) => number): DeterminantMap {
  const [columns, rows] = region.points ?? [17, 7];
  const re = axis('re', region.re, columns);
  const im = axis('im', region.im ?? [0, 0], rows);
  return { x: re, y: im, values: re.map((x) => im.map((y) => value(new Complex(x, y)))) };
}

/**
 * The grid points that are no higher than their neighbours. Points across one of the `thresholds`
 * are no neighbours, as they may lie on another sheet.
 */
export function localMinima(
  { x: re, y: im, values }: DeterminantMap,
  thresholds: readonly number[],
): Complex[] {
  const strip = (i: number): number => thresholds.filter((threshold) => re[i] > threshold).length;
  const isMinimum = (i: number, j: number): boolean =>
    [i - 1, i, i + 1].every(
      (x) =>
        strip(x) !== strip(i) || [j - 1, j, j + 1].every((y) => !(values[x]?.[y] < values[i][j])),
    );
  return im.flatMap((y, j) => re.flatMap((x, i) => (isMinimum(i, j) ? [new Complex(x, y)] : [])));
}

/** Whether W lies in the region, give or take a margin. */
export function contains({ re, im = [0, 0] }: EnergyRegion, W: Complex, margin: number): boolean {
  const isWithin = (x: number, [least, greatest]: readonly [number, number]): boolean =>
    x >= least - margin && x <= greatest + margin;
  return isWithin(W.re, re) && isWithin(W.im, im);
}
