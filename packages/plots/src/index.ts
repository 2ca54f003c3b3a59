export {
  type NamedHistogram,
  plotCurves,
  plotSpectrum,
  type SpectrumPlotOptions,
} from './figures/curves.js';
export { type DalitzPlotOptions, plotDalitz } from './figures/dalitz.js';
export { type DeterminantPlotOptions, plotDeterminant } from './figures/determinant.js';
export { Figure } from './figures/figure.js';
export { type HeatMapOptions, type PlotGrid, plotHeatMap } from './figures/heat-map.js';
export type { PlotAxis, PlotOptions } from './figures/plot-options.js';
export type { PlotSeries } from './figures/series.js';
export { type LaserPlotOptions, plotLaserSpectrum } from './figures/laser-spectrum.js';
export { drawDiagrams, type DrawingOptions } from './drawings/draw-diagrams.js';
export type { Drawable } from './drawings/layout.js';
export { tikzDiagrams } from './drawings/tikz-diagrams.js';
