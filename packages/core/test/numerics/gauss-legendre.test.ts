import { gaussLegendre } from '@qedjs/core/numerics';
import { expect, test } from 'vitest';

const integrate = ({ nodes, weights }, f) => nodes.reduce((s, x, i) => s + weights[i] * f(x), 0);

test.each([1, 2, 3, 8, 25, 200])('%i nodes integrate every lower power exactly', (n) => {
  const rule = gaussLegendre(n, 0, 1);
  for (let k = 0; k < 2 * n; k++)
    expect(integrate(rule, (x) => (k + 1) * x ** k)).toBeCloseTo(1, 12);
});

test('the default interval is [-1, 1], in ascending order', () => {
  const { nodes } = gaussLegendre(3);
  [-Math.sqrt(0.6), 0, Math.sqrt(0.6)].forEach((x, i) => expect(nodes[i]).toBeCloseTo(x, 15));
});

test('a large rule resolves a fast oscillation', () => {
  expect(integrate(gaussLegendre(1001), (x) => Math.cos(900 * x))).toBeCloseTo(
    Math.sin(900) / 450,
    13,
  );
});

test('bad sizes and limits are refused', () => {
  for (const n of [0, 1.5, NaN, 1e6]) expect(() => gaussLegendre(n)).toThrow(/1 to 10000 nodes/);
  expect(() => gaussLegendre(4, 0, Infinity)).toThrow(/finite limits/);
});
