import { Complex, GeV } from '@qedjs/core';
import { plotCurves, plotDeterminant, plotHeatMap } from '@qedjs/plots';
import { expect, it } from 'vitest';

const x = { label: 'Re W', unit: 'GeV' };
const z = { label: 'ln|det(1 − VG)|²' };

it('draws a determinant map and its poles in GeV', () => {
  const values = [
    [1, 2],
    [3, 4],
  ];
  const poles = [{ energy: new Complex(2 * GeV, -0.5 * GeV), sheets: ['second'], error: 0 }];
  const figure = plotDeterminant({ x: [GeV, 2 * GeV], y: [-GeV, 0], values }, { poles });
  const series = [{ x: [2], y: [-0.5], style: 'points' }];
  const y = { label: 'Im W', unit: 'GeV' };
  expect(figure.svg).toBe(plotHeatMap({ x: [1, 2], y: [-1, 0], values }, { x, y, z, series }).svg);
});

it('draws the real axis as a curve', () => {
  const figure = plotDeterminant({ x: [1, 2], y: [0], values: [[5], [7]] }, { oneGeV: 1 });
  expect(figure.svg).toBe(plotCurves([{ x: [1, 2], y: [5, 7] }], { x, y: z }).svg);
});
