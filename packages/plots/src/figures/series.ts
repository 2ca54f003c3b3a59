import { InvalidInputError } from '@qedjs/base';
import type { Caption, Histogram, HistogramAxis } from '@qedjs/events';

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

/** A series as it is drawn. Steps have two points per bin. */
export interface Trace {
  readonly name?: string;
  readonly style: 'line' | 'points' | 'steps';
  readonly points: readonly { x: number; y: number; error: number }[];
}

export function seriesTrace({ name, x, y, error, style }: PlotSeries): Trace {
  if (y.length !== x.length || (error && error.length !== x.length)) {
    const lengths = `${x.length} x, ${y.length} y${error ? ` and ${error.length} errors` : ''}`;
    throw new InvalidInputError(`The lists of a series must be equally long, not ${lengths}.`);
  }
  const points = Array.from(x, (at, i) => ({ x: at, y: y[i], error: error?.[i] ?? 0 }));
  if (!points.every((point) => point.error >= 0))
    throw new InvalidInputError('The errors of a series must be zero or positive.');
  return { name, style: style ?? (error ? 'points' : 'line'), points };
}

export function histogramTrace(histogram: Histogram, density: boolean, name?: string): Trace {
  const { values, errors, x: axis } = histogram;
  const points = axis.widths.flatMap((width, i) => {
    const [y, error] = [values[i], errors[i]].map((sum) => (density ? sum / width : sum));
    return [axis.edges[i], axis.edges[i + 1]].map((x) => ({ x, y, error }));
  });
  return { name, style: 'steps', points };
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
