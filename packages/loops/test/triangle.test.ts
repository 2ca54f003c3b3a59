import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { f3p3m, f3p3mC, i3ThreeMass } from '@qedjs/loops';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { TriangleKinematics } from '../dist/triangle/kinematics.js';
import { inverseByQuadrature } from '../dist/triangle/quadrature.js';

const load = (name) =>
  JSON.parse(readFileSync(new URL(`reference/${name}`, import.meta.url), 'utf8'));
const extremes = load('triangle-extremes.json');

const finite = (dim, m, labels, options?) => f3p3mC(dim, ...m, ...labels.toSorted(), options)[1];

/** In n+2 dimensions the value passes through zero, so its error is measured against at least 1. */
function expectClose(dim, value, expected, tolerance = 3e-13) {
  const size = Math.max(expected.abs(), dim === 'ndi' ? 0 : 1);
  expect(value.sub(expected).abs() / size).toBeLessThan(tolerance);
}

describe('the triangle against high-precision values', () => {
  it('reproduces every reference case to 3e-13 of its modulus', () => {
    for (const { dim, m, par, value } of load('triangle.json').cases) {
      const [poleRe, poleIm, re, im] = f3p3m(dim, ...m, ...par);
      expect([poleRe, poleIm]).toEqual(value.slice(0, 2));
      expectClose('ndi', new Complex(re, im), new Complex(value[2], value[3]));
      if (value[3] === 0) expect(im).toBe(0);
    }
  });

  it('keeps its digits at vanishing Gram determinants, large ratios and extreme scales', () => {
    for (const { m, values } of extremes.cases)
      extremes.numerators.forEach(([dim, labels], k) =>
        expectClose(dim, finite(dim, m, labels), new Complex(...values[k])),
      );
  });

  it('has a quadrature that holds everywhere, not only where it is used', () => {
    for (const { m, values } of extremes.cases) {
      const kinematics = new TriangleKinematics(...m);
      extremes.numerators.forEach(([dim, labels], k) => {
        if (dim !== 'ndi') return;
        const { re, im } = inverseByQuadrature(kinematics, ...labels);
        expectClose(
          dim,
          new Complex(re, im).div(kinematics.scale),
          new Complex(...values[k]),
          5e-14,
        );
      });
    }
  });

  it('gives the known constants at the symmetric and the collinear point', () => {
    const clausenOfThirdPi = 1.0149416064096537;
    expect(i3ThreeMass(1, 1, 1).re).toBeCloseTo((4 * clausenOfThirdPi) / Math.sqrt(3), 14);
    expect(i3ThreeMass(-1, -1, -4).re).toBeCloseTo(-2 * Math.LN2, 14);
  });
});

describe('identities of the triangle', () => {
  const between = (low, high) =>
    fc.integer({ min: 0, max: 1e9 }).map((n) => low + ((high - low) * n) / 1e9);
  const signed = (low, high) =>
    fc.tuple(fc.constantFrom(-1, 1), between(low, high)).map(([sign, power]) => sign * 10 ** power);
  // From λ = 0 out to λ of order 1, and so across the switch between the methods.
  const nearGramZero = fc
    .tuple(signed(-2, 2), between(0.01, 1), fc.oneof(signed(-2.5, -0.1), signed(-16, -2)))
    .map(([m, r, offset]) => [m, m * r * r, m * (1 + r) ** 2 * (1 + offset)]);
  const invariants = fc.oneof(nearGramZero, fc.tuple(signed(-6, 6), signed(-6, 6), signed(-1, 1)));
  const numerators = fc.constantFrom(...extremes.numerators);
  const holds = (law) =>
    fc.assert(fc.property(invariants, numerators, signed(-9, 9), law), { seed: 1, numRuns: 1500 });

  it('is symmetric under permutations of the legs', () =>
    holds(([m1, m2, m3], [dim, labels]) => {
      const value = finite(dim, [m1, m2, m3], labels);
      expectClose(
        dim,
        finite(
          dim,
          [m2, m1, m3],
          labels.map((l) => [0, 1, 3, 2][l]),
        ),
        value,
      );
      expectClose(
        dim,
        finite(
          dim,
          [m3, m1, m2],
          labels.map((l) => [0, 2, 3, 1][l]),
        ),
        value,
      );
    }));

  it('scales with the invariants, and is conjugated when they all change sign', () =>
    holds((m, [dim, labels], factor) => {
      const scaled = finite(
        dim,
        m.map((x) => factor * x),
        labels,
        { muSquared: Math.abs(factor) },
      );
      const [pole, value] = f3p3mC(dim, ...m, ...labels);
      const turned = factor > 0 ? value : value.conj().add(Complex.I.mul(pole).mul(Math.PI));
      expectClose(dim, scaled, dim === 'ndi' ? turned.div(factor) : turned);
    }));

  it('obeys z₁ + z₂ + z₃ = 1', () =>
    holds((m, [dim, [, b, c]]) => {
      const rest = dim === 'ndi' ? [b, c] : [0, 0];
      const [first, second, third] = [1, 2, 3].map((l) => finite(dim, m, [...rest, l]));
      expectClose(dim, first.add(second).add(third), finite(dim, m, [0, ...rest]));
    }));
});

describe('the rational part of the triangle', () => {
  const rational = (dim, labels, m = [-1, -2, 5]) =>
    finite(dim, m, labels, { part: 'rational' }).re;

  it('is zero for the scalar, and −3/2 for the scalar in n+2 dimensions', () => {
    expect(rational('ndi', [0, 0, 0])).toBe(0);
    expect(rational('n+2', [0, 0, 0])).toBe(-1.5);
  });

  it('is half the inverse Gram matrix at rank 2', () => {
    const lambda = 1 + 4 + 25 - 2 * (2 - 5 - 10);
    expect(rational('ndi', [0, 1, 1])).toBeCloseTo(5 / lambda, 14);
  });

  it('is refused on its pole', () => {
    expect(() => rational('ndi', [0, 1, 1], [1, 1, 4])).toThrow(/Gram determinant/);
  });
});

it.each([
  [['ndi', 1, 2, 3, 2, 1, 0], /ascending order: write \(0, 1, 2\)/],
  [['ndi', 1, 0, 3, 0, 0, 0], /m2 is zero/],
  [['ndi', NaN, 2, 3, 0, 0, 0], /m1 must be a finite number, not NaN/],
  [['ndi', 1, 2, -Infinity, 0, 0, 0], /m3 must be a finite/],
  [['ndi', '1', 2, 3, 0, 0, 0], /not "1"/],
  [['ndi', 1, 2, 3, 0, 0, 4], /1, 2 or 3/],
  [['ndi', 1, 2, 3, 0, 0], /undefined/],
  [['ndi', 1, 2, 3, 1, 1, 2, 3], /rank is at most 3/],
  [['n+2', 1, 2, 3, 0, 1, 2], /rank is at most 1/],
  [['n+4', 1, 2, 3, 0, 0, 0], /"ndi" or "n\+2"/],
  [['n+2', 1, 2, 3, 0, 0, 0, { muSquared: 0 }], /muSquared/],
  [['ndi', 1e-320, 1e-320, 1e-320, 0, 0, 0], /overflows/],
])('the triangle refuses %j', (args, message) => {
  expect(() => f3p3m(...args)).toThrow(InvalidInputError);
  expect(() => f3p3m(...args)).toThrow(message);
});
