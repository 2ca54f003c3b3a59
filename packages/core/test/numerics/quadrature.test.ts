import { IntegrationError, quadrature } from '@qedjs/core';
import { expect, test } from 'vitest';

test('one step integrates powers up to 31 exactly', () => {
  for (let k = 0; k <= 31; k++) {
    const { value } = quadrature((x) => (k + 1) * x ** k, [0, 1], { absoluteTolerance: 1 });
    expect(value).toBeCloseTo(1, 14);
  }
});

test.each([
  ['a singular end', (x) => 1 / Math.sqrt(x), [0, 1], 2],
  ['a logarithm', Math.log, [0, 1], -1],
  ['a narrow peak', (x) => 1e-6 / (x * x + 1e-12), [-1, 0, 1], 2 * Math.atan(1e6)],
  ['the whole line', (x) => Math.exp(-x * x), [-Infinity, Infinity], Math.sqrt(Math.PI)],
  ['a half-line backwards', (x) => Math.exp(-x), [Infinity, 1], -1 / Math.E],
  ['the negative half-line', Math.exp, [-Infinity, 0], 1],
  ['an oscillation', (x) => Math.cos(300 * x), [0, 1], Math.sin(300) / 300],
  ['a zero', Math.sin, [0, 2 * Math.PI], 0],
  ['nothing', Math.exp, [2, 2], 0],
])('%s is met within the tolerance', (_, f, limits, exact) => {
  const { value, error } = quadrature(f, limits, { relativeTolerance: 1e-10 });
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(2 * error + 1e-15);
  expect(error).toBeLessThanOrEqual(1e-10 * Math.abs(exact) + 1e-13);
});

test('divergences, NaN and bad limits give no number', () => {
  expect(() => quadrature((x) => 1 / x, [0, 1])).toThrow(IntegrationError);
  expect(() => quadrature((x) => 1 / x, [1, Infinity])).toThrow(/may diverge/);
  expect(() => quadrature(Math.sqrt, [-1, 1])).toThrow(/is NaN at -0.99/);
  expect(() => quadrature(Math.exp, [0, NaN])).toThrow(/two or more limits/);
});
