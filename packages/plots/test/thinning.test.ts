import { Histogram, Histogram2D } from '@qedjs/events';
import { plotCurves, plotHeatMap, plotSpectrum } from '@qedjs/plots';
import { expect, test } from 'vitest';

const marks = ({ svg }) => svg.match(/[ML]-?\d|<circle/g).length;
/** The heights in pixels of the vertices of the last line. */
const heights = ({ svg }) =>
  [
    ...svg
      .match(/ d="[^"]*" fill="none"/g)
      .at(-1)
      .matchAll(/ ([\d.]+)/g),
  ].map(([, y]) => +y);

test('a spectrum of 100,000 bins has a few marks per pixel, and keeps a peak in one bin', () => {
  const spectrum = (bins) => {
    const histogram = new Histogram({ bins, min: 0, max: 1 });
    for (let i = 0; i < bins; i++) histogram.fill((i + 0.5) / bins, 1 + (i % 3));
    return plotSpectrum(histogram.fill(0.5, 100 - histogram.values[bins / 2]));
  };
  const fine = spectrum(1e5);
  expect(marks(fine)).toBeLessThan(16 * 800);
  expect(Math.min(...heights(fine))).toBeCloseTo(Math.min(...heights(spectrum(100))), 0);
});

test('a long curve keeps its gap, and points that share a pixel are drawn once', () => {
  const x = Array.from({ length: 5e4 }, (_, i) => i);
  const curve = plotCurves([{ x, y: x.map((i) => (i === 2e4 ? NaN : Math.sin(i))) }]);
  expect(curve.svg.match(/stroke-linejoin/g)).toHaveLength(2);
  expect(marks(curve)).toBeLessThan(5 * 800);
  expect(plotCurves([{ x, y: x, style: 'points' }]).svg.match(/<circle/g).length).toBeLessThan(
    800 + 560,
  );
});

test('a heat map has no cell narrower than a pixel', () => {
  const map = new Histogram2D({ bins: 2e4, min: 0, max: 1 }, { bins: 2, min: 0, max: 1 });
  for (let i = 0; i < 2e4; i++) map.fill((i + 0.5) / 2e4, i % 2, 1 + i);
  expect(marks(plotHeatMap(map))).toBeLessThan(2 * 800 + 300);
});
