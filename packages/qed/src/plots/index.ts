export {
  type NamedHistogram,
  plotCurves,
  plotSpectrum,
  type SpectrumPlotOptions,
} from './curves.js';
export { type DalitzPlotOptions, plotDalitz } from './dalitz.js';
export { type DeterminantPlotOptions, plotDeterminant } from './determinant.js';
export { Figure } from './figure.js';
export { type HeatMapOptions, type PlotGrid, plotHeatMap } from './heat-map.js';
export type { PlotAxis, PlotOptions } from './plot-options.js';
export type { PlotSeries } from './series.js';
