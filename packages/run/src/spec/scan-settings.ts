import { InvalidInputError } from '@qedjs/base';
import { parseInteger, parseNumber } from '@qedjs/base/internal';
import { inUnitOf } from '@qedjs/core/internal';
import type * as t from 'io-ts';
import { fromText, list, oneOf, table, text } from './codecs.js';
import { resultFiles } from './histogram-settings.js';

const MAX_POINTS = 1000;

/** A card's `[scan]`. */
export const scanCodec = table({
  over: text(),
  values: list(text(), MAX_POINTS),
  from: text(),
  to: text(),
  points: fromText((value) => parseInteger(value, 2, MAX_POINTS)),
  scale: oneOf('linear', 'log'),
  title: text(),
  out: resultFiles,
});

/** A scan that a card asks for. */
export type ScanSettings = t.TypeOf<typeof scanCodec>;

/** The values of a scan in the unit of the first, which is none for a pure number. */
export function scanValues({ values, from, to, points, scale }: ScanSettings): {
  numbers: number[];
  unit: string;
} {
  const hasRange = from !== undefined && to !== undefined && points !== undefined;
  const texts = values ?? (hasRange ? [from, to] : []);
  if (texts.length === 0 || (values && (from ?? to ?? points) !== undefined))
    throw new InvalidInputError('Give either values, or from, to and points.');
  const { numbers, unit } = /[\d.]$/.test(texts[0])
    ? { numbers: texts.map(parseNumber), unit: '' }
    : inUnitOf(texts);
  if (scale === 'log' && numbers.some((x) => x <= 0))
    throw new InvalidInputError('A logarithmic scan needs positive values.');
  if (!hasRange) return { numbers, unit };
  const [a, b] = numbers;
  const at = (f: number): number => (scale === 'log' ? a * (b / a) ** f : a + (b - a) * f);
  return {
    numbers: Array.from({ length: points }, (_, i) => Number(at(i / (points - 1)).toPrecision(12))),
    unit,
  };
}
