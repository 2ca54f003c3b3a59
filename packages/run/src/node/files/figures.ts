// The pictures that a spec can ask for. This module is loaded only when one is.
import { Histogram, type Histogram2D } from '@qedjs/events';
import { type Figure, plotCurves, plotDalitz, plotSpectrum } from '@qedjs/plots';
import { processTitle } from '@qedjs/plots/internal';
import type { ScanResult } from '../../driver/scan.js';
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

/** The totals of a scan, on a logarithmic axis if they span much. */
export function scanFigure(
  { process, over, overUnit, unit, points }: ScanResult,
  { title, scale }: ScanSettings,
): Figure {
  const [x, y, error] = (['at', 'value', 'error'] as const).map((key) =>
    points.map((point) => point[key]),
  );
  const positive = y.filter((value) => value > 0);
  const isSteep = Math.max(...positive) > 30 * Math.min(...positive);
  return plotCurves([{ x, y, error, style: 'points' }], {
    title: title ?? processTitle(process),
    x: { label: over === 'sqrt-s' ? '√s' : over, unit: overUnit, scale },
    y: { label: { pb: 'σ', GeV: 'Γ' }[unit] ?? 'P', unit, scale: isSteep ? 'log' : 'linear' },
  });
}
