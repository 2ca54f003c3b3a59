import { InvalidInputError } from '@qedjs/base';
import { Histogram2D } from '@qedjs/events';
import { drawCells, drawColourBar } from './colour-map.js';
import { drawContours } from './contours.js';
import { Figure } from './figure.js';
import { BOTTOM_MARGIN, heading, Panel, sideMargin, topMargin } from './panel.js';
import { chosen, figureSize, type PlotAxis, type PlotOptions } from './plot-options.js';
import { Scale } from './scale.js';
import {
  contentCaption,
  isDensityByDefault,
  type PlotSeries,
  seriesSource,
  traceAlong,
} from './series.js';
import { svgDocument } from './svg.js';
import type { Cells } from './thinning.js';
import { drawTraces } from './traces.js';

/** A function on a rectangular grid. */
export interface PlotGrid {
  /** The abscissas, rising. */
  readonly x: ArrayLike<number>;
  /** The ordinates, rising. */
  readonly y: ArrayLike<number>;
  /** `values[i][j]` belongs to `x[i]` and `y[j]`; NaN is left blank. */
  readonly values: readonly ArrayLike<number>[];
}

/** What {@link plotHeatMap} takes. */
export interface HeatMapOptions extends PlotOptions {
  /** The axis of the colours. */
  readonly z?: PlotAxis;
  /** Divide by the bin areas: the default if a histogram's content has a unit or its bins differ. */
  readonly density?: boolean;
  /** The values at which to draw labelled contours; `true` picks round ones. */
  readonly contours?: boolean | readonly number[];
  /** Curves and points to draw over the map. */
  readonly series?: readonly PlotSeries[];
}

/** Cells with the three axes that show them. */
export interface Field extends Cells {
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly z: PlotAxis;
}

export const COLOUR_BAR = { gap: 16, width: 20 };

/** Edges halfway between the points of a grid, and as far beyond the outer ones. */
function edgesAround(given: ArrayLike<number>, log: boolean): number[] {
  const points = Array.from(given, (x) => (log ? Math.log(x) : x));
  if (points.length < 2 || points.some((x, i) => !Number.isFinite(x) || x <= points[i - 1]))
    throw new InvalidInputError(
      `A grid needs at least two rising${log ? ' positive' : ''} values.`,
    );
  const last = points.length - 1;
  const all = [2 * points[0] - points[1], ...points, 2 * points[last] - points[last - 1]];
  const edges = all.slice(1).map((x, i) => (x + all[i]) / 2);
  return log ? edges.map(Math.exp) : edges;
}

function gridField(grid: PlotGrid, { x = {}, y = {}, z = {} }: HeatMapOptions): Field {
  const values = grid.values.map((column) => Array.from(column));
  if (values.length !== grid.x.length || values.some(({ length }) => length !== grid.y.length))
    throw new InvalidInputError(
      `The grid needs ${grid.x.length} lists of ${grid.y.length} values.`,
    );
  const xEdges = edgesAround(grid.x, x.scale === 'log');
  return { xEdges, yEdges: edgesAround(grid.y, y.scale === 'log'), values, x, y, z };
}

/** Bins without entries are left blank, which shows the boundary of phase space. */
export function histogramField(histogram: Histogram2D, options: HeatMapOptions): Field {
  const { density = isDensityByDefault(histogram, histogram.axes) } = options;
  const [dx, dy] = [histogram.x.widths, histogram.y.widths];
  const values = histogram.values.map((column, i) =>
    column.map((sum, j) => (sum === 0 ? NaN : density ? sum / (dx[i] * dy[j]) : sum)),
  );
  const [x, y] = [chosen(histogram.x, options.x), chosen(histogram.y, options.y)];
  const z = chosen(contentCaption(histogram, [x, y], density), options.z);
  const fromZero = z.scale !== 'log' && !values.some((column) => column.some((v) => v < 0));
  const [xEdges, yEdges] = [histogram.x.edges, histogram.y.edges];
  return { xEdges, yEdges, values, x, y, z: chosen({ min: fromZero ? 0 : undefined }, z) };
}

export function scalesOf(field: Field): [x: Scale, y: Scale, z: Scale] {
  return [
    new Scale(field.x, field.xEdges),
    new Scale(field.y, field.yEdges),
    new Scale(field.z, field.values.flat()),
  ];
}

/** The cells with what is drawn over them, in a labelled frame. */
export function drawMap(field: Field, panel: Panel, z: Scale, options: HeatMapOptions): string[] {
  const traces = (options.series ?? []).map((series) =>
    traceAlong(seriesSource(series), (x) => panel.x(x)),
  );
  const overlay = drawTraces(traces, (x, y) => [panel.x(x), panel.y(y)], 1);
  const contours = options.contours ? drawContours(field, panel, z, options.contours) : [];
  const picture = panel.clipped([...drawCells(field, panel, z), ...contours, ...overlay]);
  return [picture, panel.frame(), panel.xLabels(), panel.yLabels(panel.box.left)];
}

/** Draws a two-dimensional histogram, or a function on a grid, in colour. */
export function plotHeatMap(data: Histogram2D | PlotGrid, options: HeatMapOptions = {}): Figure {
  const field =
    data instanceof Histogram2D ? histogramField(data, options) : gridField(data, options);
  const [width, height] = figureSize(options, [800, 620]);
  const [top, bottom] = [topMargin(options.title), height - BOTTOM_MARGIN];
  const [x, y, z] = scalesOf(field);
  const margin = sideMargin(z, bottom - top);
  const bar = { left: width - margin - COLOUR_BAR.width, top, right: width - margin, bottom };
  const left = sideMargin(y, bottom - top);
  const panel = new Panel({ left, top, right: bar.left - COLOUR_BAR.gap, bottom }, x, y);
  return new Figure(
    svgDocument(width, height, [
      heading(options.title, left, bar.right),
      ...drawMap(field, panel, z, options),
      ...drawColourBar(bar, z, margin),
    ]),
  );
}
