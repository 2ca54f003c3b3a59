export type * from '@qedjs/plots';
export {
  drawDiagrams,
  Figure,
  plotCurves,
  plotDalitz,
  plotDeterminant,
  plotHeatMap,
  plotLaserSpectrum,
  plotSpectrum,
  tikzDiagrams,
} from '@qedjs/plots';
