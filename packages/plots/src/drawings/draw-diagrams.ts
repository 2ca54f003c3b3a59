import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { Figure } from '../figures/figure.js';
import { element, pixel, svgDocument, text, textWidth } from '../figures/svg.js';
import type { Point } from './geometry.js';
import { isOnRight, LABEL_SIZE, labelPlaces, segmentOf } from './labels.js';
import { type Drawable, isEnd, type Layout, layOutAll } from './layout.js';
import { strokeOf } from './strokes.js';
import { typesetCaption, unicodeLabel } from './typeset.js';

/** How diagrams are arranged. */
export interface DrawingOptions {
  /** The line above them. */
  readonly title?: string;
  /** How many stand side by side; by default about as many as there are rows. */
  readonly columns?: number;
}

const CAPTION_SIZE = 14;
const CAPTION_ROW = 19;
const MAX_CAPTION_ROWS = 4;
const PADDING = 30;
/** A larger sheet is scaled down to this area, in square pixels, so that its PNG fits in memory. */
const MAX_AREA = 8e6;

function columnsFor(
  count: number,
  columns = count <= 3 ? count : Math.ceil(Math.sqrt(count)),
): number {
  if (Number.isInteger(columns) && columns >= 1) return Math.min(columns, count);
  throw new InvalidInputError(`The number of columns is 1, 2, 3, …, not ${columns}.`);
}

function endLabels({ ends }: Layout): [node: string, label: string][] {
  return [...ends].map(([node, { line, number }]) => [
    node,
    unicodeLabel(line.label) + (number ? ` (${number})` : ''),
  ]);
}

function drawGraph(layout: Layout): string[] {
  const label = ([x, y]: Point, words: string, anchor?: 'start' | 'end'): string =>
    text(x, y + 0.33 * LABEL_SIZE, words, { anchor, size: LABEL_SIZE });
  return [
    ...layout.lines.map((line) => strokeOf(line, segmentOf(line, layout))),
    ...[...layout.places].map(([node, [cx, cy]]) =>
      isEnd(node) ? '' : element('circle', { cx, cy, r: 2.6 }),
    ),
    ...[...labelPlaces(layout)].map(([line, place]) => label(place, unicodeLabel(line.label))),
    ...endLabels(layout).map(([node, words]) => {
      const [x, y] = layout.places.get(node) as Point;
      return isOnRight([x, y], layout)
        ? label([x + 8, y], words, 'start')
        : label([x - 8, y], words, 'end');
    }),
  ];
}

function wrapped(caption: string, width: number): string[] {
  const rows: string[] = [];
  for (const word of caption.split(' ').filter(Boolean)) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && textWidth(longer, CAPTION_SIZE) <= width) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  if (rows.length <= MAX_CAPTION_ROWS) return rows;
  return [...rows.slice(0, MAX_CAPTION_ROWS - 1), `${rows[MAX_CAPTION_ROWS - 1]} …`];
}

/**
 * Draws diagrams on one sheet. Time runs to the right, and the outgoing particles are ordered so
 * that no lines cross.
 */
export function drawDiagrams(
  diagrams: Drawable | readonly Drawable[],
  options: DrawingOptions = {},
): Figure {
  refuseUnknownKeys(options, ['title', 'columns'], 'A drawing', [
    'force',
    'draftFolder',
    'onWarning',
  ]);
  const layouts = layOutAll(diagrams);
  const columns = columnsFor(layouts.length, options.columns);
  const most = (size: (layout: Layout, k: number) => number): number =>
    Math.max(...layouts.map(size));
  const margin =
    22 +
    most((one) => Math.max(...endLabels(one).map(([, words]) => textWidth(words, LABEL_SIZE))));
  const [widest, highest] = [most(({ width }) => width), most(({ height }) => height)];
  const cellWidth = widest + 2 * margin;
  const captions = layouts.map(({ title = '', lines }) =>
    wrapped(
      typesetCaption(
        title,
        lines.map(({ label }) => label),
        unicodeLabel,
      ),
      cellWidth - PADDING,
    ),
  );
  const cellHeight = highest + 2 * PADDING + CAPTION_ROW * most((_, k) => captions[k].length);
  const { title = '' } = options;
  const top = title ? 44 : 0;
  const width = Math.max(columns * cellWidth, textWidth(title, 20) + PADDING);
  const height = top + Math.ceil(layouts.length / columns) * cellHeight;

  const cells = layouts.map((layout, k) => {
    const x = width / 2 + ((k % columns) - (columns - 1) / 2) * cellWidth - layout.width / 2;
    const y = top + Math.floor(k / columns) * cellHeight + PADDING + (highest - layout.height) / 2;
    const baseline = (highest + layout.height) / 2 + PADDING + 4;
    const caption = captions[k].map((row, n) =>
      text(layout.width / 2, baseline + n * CAPTION_ROW, row, { size: CAPTION_SIZE }),
    );
    const transform = `translate(${pixel(x)} ${pixel(y)})`;
    return `${element('g', { transform }, ...drawGraph(layout), element('g', { fill: '#555' }, ...caption))}\n`;
  });
  const scale = Math.min(1, Math.sqrt(MAX_AREA / (width * height)));
  const sheet = element(
    'g',
    { transform: `scale(${scale})` },
    text(width / 2, 32, title, { size: 20 }),
    ...cells,
  );
  return new Figure(svgDocument(Math.ceil(scale * width), Math.ceil(scale * height), [sheet]));
}
