import { RandomStream } from '@qedjs/core';
import { Histogram, Histogram2D, histogramMonoid } from '@qedjs/events';
import { concatAll } from 'fp-ts/lib/Monoid.js';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const unit = { bins: 2, min: 0, max: 1 };
const filled = () =>
  new Histogram({ ...unit, label: 'm', unit: 'GeV' }, { label: 'σ', unit: 'pb' })
    .fill(0, 3)
    .fill(0.25, -4)
    .fill(0.5)
    .fill(1, 0)
    .fill(-Infinity, 7)
    .fill(1.5, 8);

test('bins hold Σw ± √Σw², their lower edge, and the last its upper edge', () => {
  const { values, errors, underflow, overflow, total, entries } = filled();
  expect([values, errors]).toEqual([
    [-1, 1],
    [5, 1],
  ]);
  expect([underflow, overflow, total, entries]).toEqual([7, 8, 15, 6]);
  expect(new Histogram(unit).fill(1).values).toEqual([0, 1]);
});

test('logarithmic bins have equal ratios', () => {
  const { edges } = new Histogram({ bins: 3, min: 1, max: 1000, scale: 'log' }).x;
  edges.forEach((edge, i) => expect(edge / 10 ** i).toBeCloseTo(1, 14));
});

test('the errors are honest', () => {
  const [histogram, random] = [new Histogram({ ...unit, bins: 400 }), new RandomStream(3)];
  for (let i = 0; i < 80_000; i++) histogram.fill(random.uniform(), 2 * random.uniform());
  const { values, errors } = histogram;
  const chi2 = values.reduce((sum, value, i) => sum + ((value - 200) / errors[i]) ** 2, 0);
  expect(Math.abs(chi2 - 400)).toBeLessThan(4 * Math.sqrt(800));
});

test('merging parts equals filling one, and leaves the parts alone', () => {
  const random = new RandomStream(4);
  const whole = new Histogram2D(unit, { edges: [0, 0.1, 0.5, 0.9] });
  const parts = [0, 1, 2].map(() => whole.empty());
  for (let i = 0; i < 300; i++) {
    const entry = [random.normal(), random.uniform(), (i % 5) - 1];
    for (const histogram of [whole, parts[i % 3]]) histogram.fill(...entry);
  }
  expect(concatAll(histogramMonoid(whole))(parts).toJSON()).toEqual(whole.toJSON());
  expect(parts[0].entries).toBe(100);
  expect(() => filled().merge(new Histogram(unit))).toThrow(/bins and units/);
});

test('a projection includes what misses the other axis', () => {
  const map = new Histogram2D(unit, { ...unit, bins: 3 }).fill(0.1, 0.9, 3).fill(0.1, 5, 4);
  expect(map.values).toEqual([
    [0, 0, 3],
    [0, 0, 0],
  ]);
  expect(map.projection('x')).toMatchObject({ values: [7, 0], errors: [5, 0] });
  expect(map.projection('y')).toMatchObject({ values: [0, 0, 3], overflow: 4 });
  expect(Histogram2D.fromJSON(JSON.parse(JSON.stringify(map)))).toEqual(map);
});

test('units change edges, contents and errors', () => {
  const converted = filled().inUnits({ x: ['MeV', 1e-3], content: ['fb', 1e-3] });
  expect(converted.toCSV()).toBe(
    '"x_low [MeV]","x_high [MeV]","value [fb]","error [fb]"\n0,500,-1000,5000\n500,1000,1000,1000\n',
  );
});

test('version 1 of the stored form opens, and a damaged one is refused', () => {
  const path = new URL('fixtures/version-1.histogram.json', import.meta.url);
  const stored = JSON.parse(readFileSync(path, 'utf8'));
  expect(Histogram.fromJSON(stored)).toEqual(filled());
  expect(() => Histogram.fromJSON({ ...stored, version: 3 })).toThrow(/version 3/);
  expect(() => Histogram.fromJSON({ ...stored, sumOfWeights: [1] })).toThrow(/4 cells/);
  expect(() => Histogram.fromJSON({ ...stored, axes: [{}] })).toThrow(/axes\.0\.label/);
  expect(() => Histogram2D.fromJSON(stored)).toThrow(/not 2/);
});

test('NaN, bad axes and too many bins are refused', () => {
  expect(() => filled().fill(NaN)).toThrow(/NaN/);
  expect(() => filled().fill(0, Infinity)).toThrow(/Infinity/);
  expect(() => new Histogram({ ...unit, max: 0 })).toThrow(/min < max/);
  expect(() => new Histogram({ ...unit, scale: 'log' })).toThrow(/above 0/);
  expect(() => new Histogram({ edges: [0, 1, 1] })).toThrow(/edge 3/);
  const bins = (n) => ({ ...unit, bins: n });
  expect(new Histogram2D(bins(1000), bins(1000)).total).toBe(0);
  expect(() => new Histogram2D(bins(1000), bins(1001))).toThrow(/1000000 bins/);
  expect(() => new Histogram(bins(1e12))).toThrow(/1000000 bins/);
});

test('a histogram sums each named weight apart, through merging, scaling, storing and projecting', () => {
  const axis = { bins: 2, min: 0, max: 2 };
  const map = new Histogram2D(axis, axis, { weightNames: ['up', 'down'] }).fill(
    0.5,
    0.5,
    2,
    [3, 1],
  );
  const stored = JSON.parse(
    JSON.stringify(map.merge(map.empty().fill(1.5, 0.5, 4, [5, 2])).scaled(10)),
  );
  expect([stored.version, new Histogram(axis).toJSON().version]).toEqual([2, 1]);
  const spectrum = Histogram2D.fromJSON(stored).projection('x');
  expect([spectrum.values, spectrum.variation('up').values]).toEqual([
    [20, 40],
    [30, 50],
  ]);
  expect(spectrum.toCSV()).toBe(
    'x_low,x_high,value,error,weight_up,weight_down\n0,1,20,20,30,10\n1,2,40,40,50,20\n',
  );
  expect(() => spectrum.fill(1, 1)).toThrow(/takes 2 named weights, not 0/);
  expect(() => spectrum.merge(new Histogram(axis))).toThrow(/same named weights/);
  expect(() => spectrum.variation('side')).toThrow(/has up, down/);
  const withWeights = (length) =>
    new Histogram(
      { ...axis, bins: 1e4 },
      { weightNames: Array.from({ length }, (_, i) => `${i}`) },
    );
  expect(() => withWeights(1000)).toThrow(/at most 10000000 bins over all its weights/);
});

test('the weights of a group cancel in a bin before they are squared', () => {
  const histogram = new Histogram({ bins: 2, min: 0, max: 2 }).fillGroup([
    [0.5, 1003],
    [0.6, -1000],
    [1.5, 7],
  ]);
  expect([histogram.values, histogram.errors, histogram.entries]).toEqual([[3, 7], [3, 7], 3]);
});
