import { InvalidInputError } from '@qedjs/base';
import { parseInteger, quoted } from '@qedjs/base/internal';
import type * as t from 'io-ts';
import { fromText, list, oneOf, parsed, table, text } from './codecs.js';

/** The names of the files to which a table of results can be written. */
export const resultFiles = list(
  text((name) => {
    if (/\.(csv|json|svg|png)$/i.test(name)) return;
    throw new InvalidInputError(`End the name ${quoted(name)} in .csv, .json, .svg or .png.`);
  }),
);

const MAX_BINS = 4_000_000;

const axis = table(
  {
    observable: text(),
    bins: fromText((value) => parseInteger(value, 1)),
    min: text(),
    max: text(),
    scale: oneOf('linear', 'log'),
  },
  { required: ['observable', 'bins', 'min', 'max'] },
);

/** One entry of a card's `[[histograms]]`. */
const histogramCodec = table(
  { x: axis, y: axis, title: text(), out: resultFiles },
  { required: ['x'] },
);

/** A histogram that a card asks for. */
export type HistogramSettings = t.TypeOf<typeof histogramCodec>;

/** A card's `[[histograms]]`. */
export const histogramsCodec = list(histogramCodec).pipe(
  parsed((input) => {
    const all = input as HistogramSettings[];
    const bins = all.reduce((sum, { x, y }) => sum + x.bins * (y?.bins ?? 1), 0);
    if (bins <= MAX_BINS) return all;
    throw new InvalidInputError(`Together they have at most ${MAX_BINS} bins, not ${bins}.`);
  }),
);
