import { InvalidInputError } from '@qedjs/base';
import { didYouMean } from '@qedjs/base/internal';
import { type Dimension, suitedUnit, UNIT_LADDERS } from '@qedjs/core/internal';

/** A unit in which a table can be shown. */
export type TableUnit =
  'barn' | 'mb' | 'ub' | 'nb' | 'pb' | 'fb' | 'TeV' | 'GeV' | 'MeV' | 'keV' | 'eV';

/** The units of event files and of the other commands. */
export const STANDARD_UNITS = { area: 'pb', energy: 'GeV' } as const;

export function sizeOf(unit: string, dimension: Dimension): number {
  const found = Object.entries(UNIT_LADDERS[dimension]).find(([name]) => name === unit);
  if (found) return found[1];
  const names = Object.keys(UNIT_LADDERS[dimension]);
  throw new InvalidInputError(
    `This table has no unit "${unit}"${didYouMean(String(unit), names)}; it has ${names.join(', ')}.`,
  );
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The largest unit in which the median of the values is at least 1. */
export function unitForValues(values: readonly number[], dimension: Dimension): TableUnit {
  const positive = values.filter((value) => value > 0);
  return positive.length === 0
    ? STANDARD_UNITS[dimension]
    : suitedUnit(median(positive), dimension)[0];
}
