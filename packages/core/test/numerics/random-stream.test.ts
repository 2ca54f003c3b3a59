import { RandomStream } from '@qedjs/core';
import { expect, test } from 'vitest';

/** χ² per degree of freedom of numbers in (0, 1), in 100 bins. */
function flatness(values) {
  const bins = new Array(100).fill(0);
  for (const value of values) bins[Math.floor(100 * value)]++;
  const mean = values.length / 100;
  return bins.reduce((sum, n) => sum + (n - mean) ** 2 / mean, 0) / 99;
}

test('fill and uniform draw from one sequence', () => {
  const [one, other] = [new RandomStream(7, 3), new RandomStream(7, 3)];
  const mixed = [one.uniform(), ...one.fill(new Float64Array(200)), one.uniform()];
  expect(mixed).toEqual(Array.from({ length: 202 }, () => other.uniform()));
});

test('a stream is flat, in its low bits too', () => {
  const values = new RandomStream(0).fill(new Float64Array(1e5));
  expect(flatness(values)).toBeLessThan(1.5);
  expect(flatness(values.map((x) => (x * 2 ** 36) % 1))).toBeLessThan(1.5);
});

test('neighbouring seeds and labels start independently', () => {
  for (const keys of [(i) => [i], (i) => [1, i], (i) => [i * 2 ** 32], (i) => [-i, 0]]) {
    const firsts = Array.from({ length: 5000 }, (_, i) => new RandomStream(...keys(i)).uniform());
    expect(flatness(firsts)).toBeLessThan(1.5);
    expect(flatness(firsts.slice(1).map((x, i) => (x - firsts[i] + 1) % 1))).toBeLessThan(1.5);
  }
  expect(new RandomStream(1, 2).uniform()).not.toBe(new RandomStream(2, 1).uniform());
});

test('normal numbers have the moments 0, 1, 0, 3', () => {
  const random = new RandomStream(1);
  const values = Array.from({ length: 1e5 }, () => random.normal());
  [0, 1, 0, 3].forEach((moment, k) => {
    const mean = values.reduce((sum, x) => sum + x ** (k + 1), 0) / values.length;
    expect(Math.abs(mean - moment)).toBeLessThan(0.012 * 2.2 ** k);
  });
});

test('a seed is a whole number', () => {
  for (const seed of [0.5, NaN, 2 ** 53]) expect(() => new RandomStream(seed)).toThrow(/whole/);
});
