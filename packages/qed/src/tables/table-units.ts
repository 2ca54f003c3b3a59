import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import { barn, eV, fb, GeV, keV, mb, MeV, nb, pb, TeV, ub } from '@qedjs/core';

/** A unit in which a table can be shown. */
export type TableUnit = keyof typeof UNITS.area | keyof typeof UNITS.energy;

const UNITS = { area: { barn, mb, ub, nb, pb, fb }, energy: { TeV, GeV, MeV, keV, eV } };

/** A cross section is an area, and a width an energy. */
export type Dimension = keyof typeof UNITS;

/** The units of event files and of the other commands. */
export const STANDARD_UNITS = { area: 'pb', energy: 'GeV' } as const;

export function sizeOf(unit: string, dimension: Dimension): number {
  const found = Object.entries(UNITS[dimension]).find(([name]) => name === unit);
  if (found) return found[1];
  const names = Object.keys(UNITS[dimension]);
  throw new InvalidInputError(
    `This table has no unit "${unit}"${didYouMean(String(unit), names)}; it has ${names.join(', ')}.`,
  );
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The largest unit in which the median of the values is at least 1. */
export function suitedUnit(values: readonly number[], dimension: Dimension): TableUnit {
  const positive = values.filter((value) => value > 0);
  if (positive.length === 0) return STANDARD_UNITS[dimension];
  const ladder = Object.entries(UNITS[dimension]) as [TableUnit, number][];
  const typical = median(positive);
  return (ladder.find(([, size]) => typical >= size) ?? ladder[ladder.length - 1])[0];
}
