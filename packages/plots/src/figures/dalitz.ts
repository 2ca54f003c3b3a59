import type { Histogram2D } from '@qedjs/events';
import { drawColourBar } from './colour-map.js';
import { Figure } from './figure.js';
import { COLOUR_BAR, drawMap, type HeatMapOptions, histogramField, scalesOf } from './heat-map.js';
import { BOTTOM_MARGIN, heading, Panel, sideMargin, topMargin } from './panel.js';
import { figureSize } from './plot-options.js';
import {
  contentCaption,
  histogramSource,
  isDensityByDefault,
  type PlotSeries,
  seriesSource,
  traceAlong,
} from './series.js';
import { svgDocument } from './svg.js';
import { drawTraces, valueScale } from './traces.js';

/** What {@link plotDalitz} takes. */
export interface DalitzPlotOptions extends HeatMapOptions {
  /** Data points or curves over the projection on x. */
  readonly xSeries?: readonly PlotSeries[];
  /** The same for y; the `x` of each series runs along the plot's y. */
  readonly ySeries?: readonly PlotSeries[];
}

const GAP = 18;

/** Draws a two-dimensional histogram with its projections above and beside it. */
export function plotDalitz(histogram: Histogram2D, options: DalitzPlotOptions = {}): Figure {
  const { density = isDensityByDefault(histogram, histogram.axes) } = options;
  const field = histogramField(histogram, options);
  const [x, y, z] = scalesOf(field);
  const [width, height] = figureSize(options, [940, 820]);
  const [above, beside] = (['x', 'y'] as const).map((axis) => {
    const series = (options[`${axis}Series`] ?? []).map(seriesSource);
    const traces = [histogramSource(histogram.projection(axis), density), ...series].map((source) =>
      traceAlong(source, (at) => (axis === 'x' ? width * x.fraction(at) : height * y.fraction(at))),
    );
    const caption = contentCaption(histogram, [field[axis]], density);
    return { traces, scale: valueScale({ ...caption, scale: field.z.scale }, traces, 0.12) };
  });

  const [top, bottom] = [topMargin(options.title), height - BOTTOM_MARGIN];
  const depth = 0.27 * (bottom - top);
  const mapTop = top + depth + GAP;
  const left = Math.max(sideMargin(y, bottom - mapTop), sideMargin(above.scale, depth));
  const margin = sideMargin(z, bottom - mapTop);
  const bar = {
    left: width - margin - COLOUR_BAR.width,
    right: width - margin,
    top: mapTop,
    bottom,
  };
  const sideRight = bar.left - COLOUR_BAR.gap;
  const right = sideRight - Math.min(depth, 0.3 * (sideRight - left)) - 1.5 * GAP;

  const map = new Panel({ left, top: mapTop, right, bottom }, x, y);
  const upper = new Panel({ left, top, right, bottom: top + depth }, x, above.scale);
  const side = new Panel({ ...bar, left: right + 1.5 * GAP, right: sideRight }, beside.scale, y);
  return new Figure(
    svgDocument(width, height, [
      heading(options.title, left, bar.right),
      ...drawMap(field, map, z, options),
      upper.clipped(drawTraces(above.traces, (u, v) => [upper.x(u), upper.y(v)])),
      upper.frame(),
      upper.yLabels(left),
      side.clipped(drawTraces(beside.traces, (u, v) => [side.x(v), side.y(u)])),
      side.frame(),
      side.xLabels(),
      ...drawColourBar(bar, z, margin),
    ]),
  );
}
