import { IntegrationError, vegas } from '@qedjs/core';
import { estimateOf, tallyMonoid } from '@qedjs/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moments } from '../totals/textbook.js';

const cube = (n) => Array.from({ length: n }, () => [0, 1]);
const gaussian = (x) =>
  x.reduce(
    (f, xi) => (f * Math.exp(-(((xi - 0.4) / 0.03) ** 2) / 2)) / (0.03 * Math.sqrt(2 * Math.PI)),
    1,
  );

test('a narrow peak in four dimensions takes few points', () => {
  const { value, error, converged, points } = vegas(gaussian, cube(4), { precision: 2e-3 });
  expect(Math.abs(value - 1)).toBeLessThan(4 * error);
  expect(converged).toBe(true);
  expect(error).toBeLessThanOrEqual(2e-3 * value);
  expect(points).toBeLessThan(3e5); // plain Monte Carlo would need 2e9
});

test('in a plane a high precision takes few points, and its error is honest', () => {
  const f = ([x, y]) => Math.exp(3 * x) * (y < 0.3 + 0.4 * x ? 1.1 : 1);
  const exact = (1.03 * Math.expm1(3)) / 3 + (0.04 * (2 * Math.exp(3) + 1)) / 9;
  const pulls = Array.from({ length: 10 }, (_, seed) => {
    const { value, error, converged, points } = vegas(f, cube(2), { seed, precision: 1e-5 });
    expect(converged).toBe(true);
    expect(points).toBeLessThan(1e6); // independent points would need 1e7
    return (value - exact) / error;
  });
  expect(Math.hypot(...pulls) / Math.sqrt(pulls.length)).toBeGreaterThan(0.6);
  expect(Math.hypot(...pulls) / Math.sqrt(pulls.length)).toBeLessThan(1.5);
});

test('the error is honest for an integrand with an edge and a sign', () => {
  const f = ([x, y]) => (x * x + y * y < 1 ? 2 - 3 * Math.hypot(x, y) ** 4 : 0);
  const box = [
    [-1, 1],
    [-1, 2],
  ];
  const pulls = Array.from({ length: 100 }, (_, seed) => {
    const { value, error } = vegas(f, box, { seed, precision: 0.02 });
    return (value - Math.PI) / error;
  });
  expect(Math.abs(moments(pulls).mean)).toBeLessThan(0.35);
  expect(Math.abs(moments(pulls).width - 1)).toBeLessThan(0.22);
});

test('a missed precision is reported, within the budget', () => {
  const result = vegas(([x]) => Math.sin(40 * x), cube(1), { precision: 1e-6, maxPoints: 2e4 });
  expect(result).toMatchObject({ converged: false, points: 2e4 });
  expect(Math.abs(result.value - (1 - Math.cos(40)) / 40)).toBeLessThan(4 * result.error);
});

test('stray NaNs are counted, and more are an error', () => {
  let calls = 0;
  expect(vegas(() => (++calls === 100 ? NaN : 1), cube(1)).invalidPoints).toBe(1);
  expect(() => vegas(([x]) => Math.sqrt(x - 0.1), cube(1))).toThrow(IntegrationError);
});

test('a sample of zeros proves nothing', () => {
  const result = vegas(([x]) => Math.exp(-x * x), [[0, 1e12]]);
  expect(result).toMatchObject({ value: 0, converged: false });
  expect(result.reason).toMatch(/was 0 at all \d+ points/);
});

test.each([1, 2, 3])('a peak that the first points miss is searched for (seed %d)', (seed) => {
  const { value, error, converged } = vegas(([x]) => Math.exp(-x * x), [[0, 1e6]], { seed });
  expect(converged).toBe(true);
  expect(Math.abs(value - Math.sqrt(Math.PI) / 2)).toBeLessThan(4 * error);
});

test.each([1e-170, 1e-290, -1e170, 1e300])('a factor of %d changes only the scale', (factor) => {
  const peak = (x) => Math.exp(-400 * x.reduce((sum, xi) => sum + (xi - 0.5) ** 2, 0));
  const [plain, scaled] = [1, factor].map((c) =>
    vegas((x) => c * peak(x), cube(3), { precision: 5e-3 }),
  );
  expect(Math.abs(plain.value - (Math.PI / 400) ** 1.5)).toBeLessThan(4 * plain.error);
  expect(scaled.converged).toBe(true);
  expect(scaled.value / factor / plain.value).toBeCloseTo(1, 6);
  expect(scaled.error / Math.abs(factor) / plain.error).toBeCloseTo(1, 4);
});

test.each([
  [{ precision: 0 }, /between 0 and 1/],
  [{ precision: NaN }, /between 0 and 1/],
  [{ seed: 1.5 }, /whole number/],
  [{ maxPoints: 10 }, /1000 or more/],
  [{ minPoints: -1 }, /number of points/],
])('%o is refused', (options, message) => {
  expect(() => vegas(gaussian, cube(1), options)).toThrow(message);
});

test('merged tallies are the tally of the union', () => {
  const single = (mean) => ({ points: 1, evaluated: 1, invalid: 0, mean, scatter: 0 });
  const tally = (weights) => weights.map(single).reduce(tallyMonoid.concat, tallyMonoid.empty);
  const weights = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1 });
  fc.assert(
    fc.property(weights, weights, (a, b) => {
      const { value, error } = estimateOf(tallyMonoid.concat(tally(a), tally(b)));
      const { mean, width } = moments([...a, ...b]);
      expect(value).toBeCloseTo(mean, 9);
      expect(error).toBeCloseTo(width / Math.sqrt(a.length + b.length), 9);
    }),
    { seed: 1 },
  );
});

test('an integrand that returns no number is named as the cause', () => {
  expect(() => vegas(async () => 1, [[0, 1]])).toThrow(
    /must return a number, but returned a promise/,
  );
});
