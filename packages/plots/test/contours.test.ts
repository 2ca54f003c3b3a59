import { plotHeatMap } from '@qedjs/plots';
import { expect, test } from 'vitest';

const axis = Array.from({ length: 41 }, (_, i) => i / 10 - 2);
const bowl = { x: axis, y: axis, values: axis.map((x) => axis.map((y) => x * x + y * y)) };

test('a contour of x² + y² is the circle of that radius', () => {
  const { svg } = plotHeatMap(bowl, { contours: [2.25] });
  const [left, top, width, height] = /<svg x=[^>]*viewBox="([^"]*)"/
    .exec(svg)[1]
    .split(' ')
    .map(Number);
  const spots = [
    .../<path d="([^"]*)"[^>]*stroke="white"/.exec(svg)[1].matchAll(/([\d.]+) ([\d.]+)/g),
  ];
  expect(spots.length).toBeGreaterThan(200);
  for (const [, x, y] of spots)
    expect(4.1 * Math.hypot((x - left) / width - 0.5, (y - top) / height - 0.5)).toBeCloseTo(
      1.5,
      2,
    );
});

test('contours are at round values by default, and bad levels are refused', () => {
  const { svg } = plotHeatMap(bowl, { contours: true });
  const labels = [...svg.matchAll(/rx="3"[^>]*><text[^>]*>([^<]*)/g)].map(([, words]) => words);
  expect(labels).toEqual(['2', '4', '6']);
  expect(() => plotHeatMap(bowl, { contours: [NaN] })).toThrow(/list of up to 50 numbers/);
});
