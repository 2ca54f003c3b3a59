import { InvalidInputError } from '@qedjs/base';
import { Histogram, Histogram2D } from '@qedjs/events';
import { plotCurves, plotDalitz, plotHeatMap, plotSpectrum } from '@qedjs/plots';
import fc from 'fast-check';
import { expect, test } from 'vitest';

/** Each label with its place; sub- and superscripts are joined to it. */
const labelsOf = ({ svg }) =>
  [...svg.matchAll(/<text x="(.+?)" y="(.+?)".*?>(.*?)<\/text>/g)].map(([, x, y, inner]) => ({
    x: Number(x),
    y: Number(y),
    text: inner.replace(/<.*?>/g, ''),
  }));
const textsOf = (figure) => labelsOf(figure).map(({ text }) => text);

test.each(['linear', 'log'])('on a %s axis a point lies at the label of its value', (scale) => {
  const figure = plotCurves([{ x: [10], y: [0.25], style: 'points' }], {
    x: { scale, min: 1, max: scale === 'log' ? 1000 : 50 },
    y: { min: 0, max: 1 },
  });
  const cx = Number(/<circle cx="(.+?)"/.exec(figure.svg)[1]);
  expect(labelsOf(figure).find(({ text }) => text === '10').x).toBe(cx);
});

test('a spectrum with units is a density, and says so', () => {
  const histogram = new Histogram({ bins: 2, min: 0, max: 0.5, label: 'm', unit: 'GeV' });
  histogram.fill(0.1, 100);
  const texts = textsOf(plotSpectrum(histogram.scaled(1, { label: 'σ', unit: 'pb' })));
  expect(texts).toEqual(expect.arrayContaining(['m [GeV]', 'dσ/dm [pb/GeV]', '800']));
  expect(textsOf(plotSpectrum(histogram))).toEqual(expect.arrayContaining(['Entries / bin']));
});

test('the numbers under a narrow logarithmic projection do not collide', () => {
  const axis = { bins: 2, min: 0, max: 2 };
  const histogram = new Histogram2D(axis, axis);
  for (let i = 0; i < 1000; i++) {
    histogram.fill(0.5, 0.5, 5e-6);
    histogram.fill(1.5, 1.5, 4e-5);
  }
  const labels = labelsOf(plotDalitz(histogram, { z: { scale: 'log' } }));
  const { y } = labels.find(({ text }) => text === '0.5');
  const places = labels.filter((one) => one.y === y && one.text.includes('10')).map(({ x }) => x);
  places.sort((a, b) => a - b);
  expect(places.length).toBeGreaterThan(1);
  expect(Math.min(...places.slice(1).map((x, i) => x - places[i]))).toBeGreaterThan(55);
});

test("a user's text stays text, and the PNG has twice the size", async () => {
  const text = '</text><script>&"\0';
  const figure = plotCurves([{ x: [1, 2], y: [1, 2], name: text }], {
    title: text,
    x: { label: text, unit: text },
  });
  expect(figure.svg).not.toContain('<script');
  const png = Buffer.from(await figure.png());
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1600, 1120]);
});

test('any numbers give a picture without NaN, or a clear error', () => {
  const values = fc.array(fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 })), { maxLength: 4 });
  const axis = fc.record({ scale: fc.constantFrom('linear', 'log') });
  fc.assert(
    fc.property(values, values, axis, axis, (us, vs, x, y) => {
      const length = Math.min(us.length, vs.length);
      const series = [{ x: us.slice(0, length), y: vs.slice(0, length) }];
      const grid = { x: [1, 2], y: [1, 2], values: [us, vs].map(([a = 0, b = 1]) => [a, b]) };
      for (const draw of [() => plotCurves(series, { x, y }), () => plotHeatMap(grid, { z: y })]) {
        try {
          expect(draw().svg).not.toMatch(/NaN|Infinity|undefined/);
        } catch (error) {
          if (!(error instanceof InvalidInputError)) throw error;
        }
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('the size has limits', () => {
  const sized = (width) => () => plotCurves([{ x: [1, 2], y: [1, 2] }], { width });
  for (const width of [400, 4000]) expect(sized(width)().svg).toContain(`width="${width}"`);
  for (const width of [399, 4001, NaN]) expect(sized(width)).toThrow(/400 to 4000/);
});
