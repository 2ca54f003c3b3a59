// The pictures that a spec can ask for. This module is loaded only when one is.
import { Histogram, type Histogram2D } from '@qedjs/events';
import { type Figure, plotCurves, plotDalitz, plotHeatMap, plotSpectrum } from '@qedjs/plots';
import { processTitle } from '@qedjs/plots/internal';
import type { GridResult } from '../../driver/scan.js';
import type { ScanSettings } from '../../spec/scan-settings.js';

/** A spectrum, or a map with both projections. */
export function histogramFigure(
  histogram: Histogram | Histogram2D,
  title?: string,
  process?: string,
): Figure {
  const options = { title: title ?? processTitle(process) };
  return histogram instanceof Histogram
    ? plotSpectrum(histogram, options)
    : plotDalitz(histogram, options);
}

/** The totals of a scan as points, or for two settings as a map with contours. The scale is logarithmic if they span much. */
export function scanFigure(
  { process, axes, unit, points }: GridResult,
  scan: ScanSettings,
): Figure {
  const [totals, error] = (['value', 'error'] as const).map((key) => points.map((one) => one[key]));
  const positive = totals.filter((value) => value > 0).sort((a, b) => b - a);
  const isSteep = positive[0] > 30 * positive[positive.length - 1];
  const label = { pb: 'σ', GeV: 'Γ' }[unit] ?? 'P';
  const total = { label, unit, scale: isSteep ? 'log' : 'linear' } as const;
  const [x, y] = axes.map(({ over, unit }, k) => ({
    label: over === 'sqrt-s' ? '√s' : over,
    unit,
    scale: (scan.axes?.[k] ?? scan).scale,
  }));
  const title = scan.title ?? processTitle(process);
  if (axes.length === 1)
    return plotCurves([{ x: axes[0].values, y: totals, error, style: 'points' }], {
      title,
      x,
      y: total,
    });
  const [xs, ys] = axes.map(({ values }) => values.toSorted((a, b) => a - b));
  const byPlace = new Map(points.map(({ at, value }) => [`${at}`, value]));
  const values = xs.map((a) => ys.map((b) => byPlace.get(`${a},${b}`) as number));
  const contours = scan.contours ?? true;
  return plotHeatMap({ x: xs, y: ys, values }, { title, x, y, z: total, contours });
}
