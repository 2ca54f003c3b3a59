import { InvalidInputError } from '@qedjs/base';
import { parseInteger, parseNumber } from '@qedjs/base/internal';
import { inUnitOf } from '@qedjs/core/internal';
import type * as t from 'io-ts';
import { atSetting, fromText, list, oneOf, SettingError, table, text } from './codecs.js';
import { resultFiles } from './histogram-settings.js';

/** The most values of one setting, the most settings, and the most points in all. */
const [MAX_VALUES, MAX_AXES, MAX_POINTS] = [1000, 6, 100_000];
const MAX_CONTOURS = 50;

const axisCodecs = {
  over: text(),
  values: list(text(), MAX_VALUES),
  from: text(),
  to: text(),
  points: fromText((value) => parseInteger(value, 2, MAX_VALUES)),
  scale: oneOf('linear', 'log'),
};

/** A card's `[scan]`. */
export const scanCodec = table({
  ...axisCodecs,
  axes: list(table(axisCodecs, { required: ['over'] }), MAX_AXES),
  contours: list(fromText(parseNumber), MAX_CONTOURS),
  title: text(),
  out: resultFiles,
});

/** A scan that a card asks for. */
export type ScanSettings = t.TypeOf<typeof scanCodec>;

/** One of the settings that a scan varies. */
export interface ScanAxis {
  /** Its name. */
  readonly over: string;
  /** The unit of its values, which is empty for pure numbers. */
  readonly unit: string;
  /** The values, in the order in which they were computed. */
  readonly values: number[];
}

/** The values are in the unit of the first. */
function axisOf({ over = 'sqrt-s', values, from, to, points, scale }: ScanSettings): ScanAxis {
  const hasRange = from !== undefined && to !== undefined && points !== undefined;
  const texts = values ?? (hasRange ? [from, to] : []);
  if (texts.length === 0 || (values && (from ?? to ?? points) !== undefined))
    throw new InvalidInputError('Give either values, or from, to and points.');
  const { numbers, unit } = /[\d.]$/.test(texts[0])
    ? { numbers: texts.map(parseNumber), unit: '' }
    : inUnitOf(texts);
  if (scale === 'log' && numbers.some((x) => x <= 0))
    throw new InvalidInputError('A logarithmic scan needs positive values.');
  if (!hasRange) return { over, unit, values: numbers };
  const [a, b] = numbers;
  const at = (f: number): number => (scale === 'log' ? a * (b / a) ** f : a + (b - a) * f);
  const spaced = Array.from({ length: points }, (_, i) => at(i / (points - 1)));
  return { over, unit, values: spaced.map((x) => Number(x.toPrecision(12))) };
}

/** The settings that a scan varies. What could not be computed or drawn is refused here, before the work. */
export function scanAxes(scan: ScanSettings): ScanAxis[] {
  const refuseIf = (isWrong: unknown, key: string, reason: string): void => {
    if (isWrong) throw new SettingError(['scan', key], reason);
  };
  const hasPicture = scan.out?.some((file) => /\.(svg|png)$/i.test(file));
  refuseIf(
    scan.contours && !(hasPicture && scan.axes),
    'contours',
    'These are drawn in the picture of a scan with two axes.',
  );
  if (!scan.axes) return [atSetting('scan', () => axisOf(scan))];
  for (const key of Object.keys(axisCodecs))
    refuseIf(key in scan, key, 'In a scan with axes, this belongs to one of them.');
  const axes = scan.axes.map((axis, i) => atSetting(['scan', 'axes', `${i}`], () => axisOf(axis)));
  refuseIf(axes.length < 2, 'axes', 'Give two or more; the keys of a single one go under [scan].');
  const twice = axes.find(({ over }, i) => axes.findIndex((other) => other.over === over) < i);
  refuseIf(twice, 'axes', `Two of them vary ${twice?.over}.`);
  const points = axes.reduce((product, { values }) => product * values.length, 1);
  refuseIf(points > MAX_POINTS, 'axes', `A scan has at most ${MAX_POINTS} points, not ${points}.`);
  const canDraw =
    axes.length === 2 &&
    axes.every(({ values }) => new Set(values).size === Math.max(2, values.length));
  refuseIf(
    hasPicture && !canDraw,
    'out',
    'A picture needs just two axes, each with two or more values that all differ. Write .csv or .json.',
  );
  return axes;
}
