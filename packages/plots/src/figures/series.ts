import { InvalidInputError } from '@qedjs/base';
import { refuseMisspeltKeys } from '@qedjs/base/internal';
import type { Caption, Histogram, HistogramAxis } from '@qedjs/events';
import { MAX_SIDE } from './plot-options.js';
import { type Point, thinnedLine } from './thinning.js';

/** A curve, or data points. */
export interface PlotSeries {
  /** Its name in the legend. */
  readonly name?: string;
  /** The abscissas. */
  readonly x: ArrayLike<number>;
  /** The values; NaN leaves a gap. */
  readonly y: ArrayLike<number>;
  /** One standard deviation of each value: bars on points, a band around a line. */
  readonly error?: ArrayLike<number>;
  /** By default points if there are errors, and otherwise a line. */
  readonly style?: 'line' | 'points';
}

/** A series as it is drawn. Steps have two points per bin, and a band is steps that show only their errors. */
export interface Trace {
  readonly name?: string;
  readonly style: 'line' | 'points' | 'steps' | 'band';
  readonly points: readonly Point[];
}

/** A series whose points are made once the axis is known. */
export interface TraceSource extends Omit<Trace, 'points'> {
  readonly abscissas: readonly number[];
  points(): Iterable<Point>;
}

export function seriesSource({ name, x, y, error, style }: PlotSeries): TraceSource {
  refuseMisspeltKeys(arguments[0], ['name', 'error', 'style'], 'A series');
  if (y.length !== x.length || (error && error.length !== x.length)) {
    const lengths = `${x.length} x, ${y.length} y${error ? ` and ${error.length} errors` : ''}`;
    throw new InvalidInputError(`The lists of a series must be equally long, not ${lengths}.`);
  }
  if (error && !Array.from(error).every((size) => (size ?? 0) >= 0))
    throw new InvalidInputError('The errors of a series must be zero or positive.');
  function* points(): Generator<Point> {
    for (let i = 0; i < x.length; i++) yield { x: x[i], y: y[i], error: error?.[i] ?? 0 };
  }
  return { name, style: style ?? (error ? 'points' : 'line'), abscissas: Array.from(x), points };
}

/** The steps of some values with their errors, which are made when they are needed. */
function stepsOf(
  { edges }: HistogramAxis,
  density: boolean,
  content: () => Pick<Histogram, 'values' | 'errors'>,
): Pick<TraceSource, 'abscissas' | 'points'> {
  function* points(): Generator<Point> {
    const { values, errors } = content();
    for (let i = 0; i < values.length; i++) {
      const width = density ? edges[i + 1] - edges[i] : 1;
      const [y, error] = [values[i] / width, errors[i] / width];
      yield { x: edges[i], y, error };
      yield { x: edges[i + 1], y, error };
    }
  }
  return { abscissas: edges, points };
}

export const histogramSource = (
  histogram: Histogram,
  density: boolean,
  name?: string,
): TraceSource => ({
  name,
  style: 'steps',
  ...stepsOf(histogram.x, density, () => histogram),
});

/** The bands of a histogram's variations. Without names, they take the colour of their histogram. */
export const bandSources = (
  histogram: Histogram,
  density: boolean,
  isNamed: boolean,
): TraceSource[] =>
  histogram.bands.map(({ source, lower, upper }) => ({
    name: isNamed ? `Uncertainty of the ${source}` : undefined,
    style: 'band',
    ...stepsOf(histogram.x, density, () => ({
      values: lower.map((low, i) => (upper[i] + low) / 2),
      errors: lower.map((low, i) => (upper[i] - low) / 2),
    })),
  }));

/** The trace of a source, given the pixel at which each x is drawn. */
export function traceAlong(
  { name, style, points }: TraceSource,
  pixelOf: (x: number) => number,
): Trace {
  // All that lies beyond an end of even the largest figure is one column.
  const columnOf = (x: number): number => Math.floor(Math.min(Math.max(pixelOf(x), -1), MAX_SIDE));
  return {
    name,
    style,
    points: style === 'points' ? [...points()] : thinnedLine(points(), columnOf),
  };
}

/** Without a unit, bins of equal width are drawn as the counts that they usually are. */
export function isDensityByDefault(content: Caption, axes: readonly HistogramAxis[]): boolean {
  const uneven = ({ widths }: HistogramAxis): boolean =>
    widths.some((width) => Math.abs(width / widths[0] - 1) > 1e-6);
  return Boolean(content.unit) || axes.some(uneven);
}

/** What bins hold, as in `dσ/dm [pb/GeV]` or `Entries / bin`. */
export function contentCaption(
  { label, unit }: Caption,
  axes: readonly Caption[],
  density: boolean,
): Caption {
  if (!density) return { label: `${label || 'Entries'} / bin`, unit };
  // The particles are on the axis already.
  const variables = axes.map((axis, i) => `d${axis.label?.replace(/\(.*\)$/, '') || 'xy'[i]}`);
  const units = axes.map((axis) => axis.unit).filter(Boolean);
  const squared = ({ GeV: 'GeV²', 'GeV²': 'GeV⁴' } as Record<string, string>)[units[0] ?? ''];
  const per =
    units.length < 2 ? units[0] : (units[0] === units[1] && squared) || `(${units.join(' ')})`;
  return {
    label: `d${axes.length > 1 ? '²' : ''}${label || 'N'}/${variables.join(' ')}`,
    unit: per ? `${unit || 1}/${per}` : unit,
  };
}
