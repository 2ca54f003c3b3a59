import { InvalidInputError } from '@qedjs/base';
import { Histogram } from '@qedjs/events';
import { Figure } from './figure.js';
import { BOTTOM_MARGIN, heading, Panel, RIGHT_MARGIN, sideMargin, topMargin } from './panel.js';
import { chosen, figureSize, type PlotOptions } from './plot-options.js';
import { Scale } from './scale.js';
import {
  bandSources,
  contentCaption,
  histogramSource,
  isDensityByDefault,
  type PlotSeries,
  seriesSource,
  traceAlong,
  type TraceSource,
} from './series.js';
import { svgDocument } from './svg.js';
import { drawLegend, drawTraces, legendHeight, valueScale } from './traces.js';

function plotTraces(sources: TraceSource[], options: PlotOptions): Figure {
  const [width, height] = figureSize(options, [800, 560]);
  const [top, bottom] = [topMargin(options.title), height - BOTTOM_MARGIN];
  // Lines reach the frame, and points keep clear of it.
  const [ofLines, ofPoints] = [false, true].map((points) =>
    sources.flatMap(({ style, abscissas }) => ((style === 'points') === points ? abscissas : [])),
  );
  const lines = new Scale({ scale: options.x?.scale }, ofLines);
  const inside = (x: number): boolean => Math.abs(lines.fraction(x) - 0.5) < 0.495;
  const margin = ofLines.length > 0 && ofPoints.every(inside) ? 0 : 0.04;
  const x = new Scale(options.x ?? {}, ofLines.concat(ofPoints), [margin, margin]);
  const traces = sources.map((source) => traceAlong(source, (at) => width * x.fraction(at)));
  const visible = traces.map((trace) => {
    const points = trace.points.filter((point) => Math.abs(x.fraction(point.x) - 0.5) < 0.501);
    return { ...trace, points };
  });
  const y = valueScale(options.y ?? {}, visible, 0.08 + legendHeight(traces) / (bottom - top));
  const left = sideMargin(y, bottom - top);
  const panel = new Panel({ left, top, right: width - RIGHT_MARGIN, bottom }, x, y);
  return new Figure(
    svgDocument(width, height, [
      heading(options.title, left, width - RIGHT_MARGIN),
      panel.clipped(drawTraces(traces, (u, v) => [panel.x(u), panel.y(v)])),
      panel.frame(),
      panel.xLabels(),
      panel.yLabels(left),
      drawLegend(traces, panel),
    ]),
  );
}

/** Draws curves and data points. */
export function plotCurves(series: readonly PlotSeries[], options: PlotOptions = {}): Figure {
  if (series.length === 0) throw new InvalidInputError('There is no series to plot.');
  return plotTraces(series.map(seriesSource), options);
}

/** A histogram with its name in the legend. */
export interface NamedHistogram {
  /** What is drawn. */
  readonly histogram: Histogram;
  /** Its name in the legend. */
  readonly name?: string;
}

/** What {@link plotSpectrum} takes. */
export interface SpectrumPlotOptions extends PlotOptions {
  /** Divide by the bin widths: the default if the content has a unit or the widths differ. */
  readonly density?: boolean;
  /** Curves and data points to draw over the histograms. */
  readonly series?: readonly PlotSeries[];
}

/** Draws histograms as steps, with bands for their errors and their variations. The first one labels the axes. */
export function plotSpectrum(
  histograms: Histogram | readonly NamedHistogram[],
  options: SpectrumPlotOptions = {},
): Figure {
  const all = histograms instanceof Histogram ? [{ histogram: histograms }] : histograms;
  if (!Array.isArray(all) || !all[0] || !all.every((one) => one.histogram instanceof Histogram))
    throw new InvalidInputError('A spectrum needs a Histogram, or a list of { histogram, name }.');
  const named: readonly NamedHistogram[] = all;
  const first = named[0].histogram;
  if (named.some(({ histogram: h }) => h.unit !== first.unit || h.x.unit !== first.x.unit))
    throw new InvalidInputError('Histograms in one plot must have the same units.');
  const { density = isDensityByDefault(first, first.axes), series = [] } = options;
  const traces = named.flatMap(({ histogram, name }) => [
    histogramSource(histogram, density, name),
    ...bandSources(histogram, density, named.length === 1),
  ]);
  const x = chosen(first.x, options.x);
  const y = chosen(contentCaption(first, [x], density), options.y);
  return plotTraces([...traces, ...series.map(seriesSource)], { ...options, x, y });
}
