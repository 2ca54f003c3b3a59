import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import {
  A0,
  B0,
  C0,
  D0,
  f3p3mC,
  loopCoefficients,
  loopIntegral,
  SingularLoopError,
} from '@qedjs/loops';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { distance, sizeOf } from './loop-points.ts';

const { cases } = JSON.parse(
  readFileSync(new URL('reference/loop-integrals.json', import.meta.url), 'utf8'),
);
const complex = (z) => (Array.isArray(z) ? new Complex(...z) : Complex.from(z));
const laurent = (finite, pole = 0, doublePole = 0) => ({
  finite: complex(finite),
  pole: complex(pole),
  doublePole: complex(doublePole),
});
const expectClose = (value, expected, tolerance = 1e-12) =>
  expect(distance(value, expected)).toBeLessThanOrEqual(tolerance * sizeOf(expected));

describe('one-loop integrals against the reference', () => {
  it.each([...new Set(cases.map(({ kind }) => kind))])('agree to 1e-10 for %s', (kind) => {
    for (const { function: name, arguments: given, mu2, value, uv = 0 } of cases.filter(
      (one) => one.kind === kind,
    )) {
      const args = given.map((z) => (Array.isArray(z) ? complex(z) : z));
      const expected = laurent(...value);
      const bound = 1e-10 * sizeOf(expected);
      const alone = loopIntegral(name, args, { mu2 });
      const [, family, digits] = /^(\D+)(\d+)$/.exec(name);
      const rank = digits === '0' ? 0 : digits.length;
      for (const result of [alone, loopCoefficients(family, rank, args, { mu2 }).get(name)]) {
        expect(distance(result, expected), `${name}(${args})`).toBeLessThanOrEqual(bound);
        expect(result.ultravioletPole.sub(complex(uv)).abs()).toBeLessThanOrEqual(bound || 1e-15);
      }
      if (value[0][1] === 0) expect(alone.finite.im).toBe(0);
    }
  });
});

describe('one-loop integrals against closed forms', () => {
  const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

  it('gives the tadpole, and bubbles on their thresholds', () => {
    expectClose(A0(3, { mu2: 2 }), laurent(3 * (1 - Math.log(1.5)), 3));
    expectClose(B0(4, 1, 1), laurent(2, 1));
    expectClose(B0([1, 1, 4]), laurent(2 - 2 * Math.log(4), 1));
    expectClose(loopIntegral('DB0', [0, 2, 2]), laurent(1 / 12));
  });

  it('gives the triangle of H → γγ from far below to far above its threshold', () => {
    for (const s of [1e-12, 1e-4, 1, 4])
      expectClose(
        C0(0, 0, s, 1, 1, 1),
        laurent((-2 * Math.asin(Math.sqrt(s) / 2) ** 2) / s),
        1e-10,
      );
    for (const s of [4.5, 1e3, 1e30]) {
      const logarithm = new Complex(2 * Math.acosh(Math.sqrt(s) / 2), -Math.PI);
      expectClose(C0(0, 0, s, 1, 1, 1), laurent(logarithm.mul(logarithm).div(2 * s)), 1e-10);
    }
  });

  it('gives the moments of the simplex at zero momenta and equal masses, up to rank 12', () => {
    const box = loopCoefficients('D', 12, [0, 0, 0, 0, 0, 0, 2, 2, 2, 2]);
    expect(box.names).toHaveLength(1036);
    for (const name of box.names.filter((one) => !one.startsWith('D0'))) {
      const powers = ['1', '2', '3'].map((digit) => name.split(digit).length - 1);
      const rank = name.length - 1;
      const moment = powers.reduce((p, k) => p * factorial(k), 1) / factorial(rank + 3);
      expectClose(box.get(name), laurent(((-1) ** rank * moment) / 4));
    }
  });

  it('keeps the Coulomb singularity of a soft triangle just above its threshold', () => {
    // The pole is ln x/(sβ), with x = (β − 1)/(β + 1) + i0.
    for (const s of [4 + 1e-3, 4 + 1e-8, 4 + 1e-14]) {
      const beta = Math.sqrt((s - 4) / s);
      const pole = new Complex(-2 * Math.atanh(beta), Math.PI).div(s * beta);
      for (const value of [
        C0(1, s, 1, 0, 1, 1),
        loopCoefficients('C', 4, [1, s, 1, 0, 1, 1]).get('C0'),
      ])
        expectClose(laurent(value.pole), laurent(pole), 1e-9);
    }
  });

  it('separates the poles of scaleless integrals', () => {
    const bubble = B0(0, 0, 0);
    expect([sizeOf(bubble), bubble.ultravioletPole.re]).toEqual([0, 1]);
    expect(loopIntegral('C00', [0, 0, 0, 0, 0, 0]).ultravioletPole.re).toBe(1 / 4);
    expect(loopIntegral('DB00', [0, 0, 0]).ultravioletPole.re).toBe(-1 / 12);
  });

  it('continues power divergences as dimensional regularisation does', () => {
    // 1/(q⁶(q² − m²)) is m⁻⁶/(q² − m²) plus scaleless terms, and q^μ q^ν is g q²/D.
    const args = [0, 0, 0, 0, 0, 0, 0, 0, 0, 2];
    expectClose(D0(args, { mu2: 2 }), laurent(1 / 4, 1 / 4));
    expectClose(loopIntegral('D00', args, { mu2: 2 }), laurent(3 / 16, 1 / 8));
  });

  it('agrees with f3p3m for massless lines', () => {
    for (const [m1, m2, m3] of [
      [5, -2, 3],
      [-1, -2, -3],
      [1, 1, 4],
      [1e6, 2, -1],
    ]) {
      const triangle = loopCoefficients('C', 3, [m2, m3, m1, 0, 0, 0]);
      expectClose(triangle.get('C0'), laurent(f3p3mC('ndi', m1, m2, m3, 0, 0, 0)[1]), 1e-10);
      expectClose(
        triangle.get('C112'),
        laurent(f3p3mC('ndi', m1, m2, m3, 2, 2, 3)[1].neg()),
        1e-10,
      );
    }
  });

  it('finds the sheet of a box whose lightlike leg has a double root', () => {
    // From COLLIER 1.2.10.
    const m = 2.179515699039852;
    const [p3, p4, s, t] = [
      26.810835349202492, 9.67248736932328, -3.172957185730626, 0.16933616856962014,
    ];
    const expected = laurent([-0.04377437810537501, 0.04393848316955356]);
    expectClose(D0(0, 0, p3, p4, s, t, m, m, m, m), expected);
    expectClose(D0(0, t, p3, s, p4, 0, m, m, m, m), expected);
  });
});

describe('all coefficients at once', () => {
  const triangle = loopCoefficients('C', 2, [1, 2, -3, 1, 2, 3]);

  it('come in the order of LoopTools, with nine numbers each', () => {
    expect(triangle.names).toEqual(['C0', 'C1', 'C2', 'C00', 'C11', 'C12', 'C22']);
    const { finite, error } = triangle.get('C00');
    expect(triangle.values.slice(27, 36)).toEqual([finite.re, 0, 0.25, 0, 0, 0, 0.25, 0, error]);
  });

  it('take indices in any order, and refuse a higher rank', () => {
    expect(triangle.get('C21')).toEqual(triangle.get('C12'));
    expect(() => triangle.get('C112')).toThrow(/not among the coefficients of C to rank 2/);
  });
});

it('refuses an integral that is infinite', () => {
  expect(() => loopIntegral('DB0', [4, 1, 1])).toThrow(SingularLoopError);
  // The triangle of the first three lines is on its anomalous threshold.
  expect(() => D0(2, -1, 3, 1, 2, 7, 1, 0, 0, 1)).toThrow(SingularLoopError);
  expect(() => C0(1, 4, 1, 0, 1, 1)).toThrow(/C0\(1, 4, 1, 0, 1, 1\) .* threshold/);
});

it.each([
  [() => loopIntegral('E0', []), /no loop integral "E0"/],
  [() => loopIntegral('C', []), /no loop integral "C"/],
  [() => loopIntegral('C01', []), /no loop integral "C01"/],
  [() => loopIntegral('C13', []), /only the momenta 1 and 2/],
  [() => loopIntegral('B' + '1'.repeat(13), [1, 1, 1]), /from 0 to 12, not 13/],
  [() => loopCoefficients('E', 1, []), /family is/],
  [() => loopCoefficients('B', 1.5, [1, 1, 1]), /whole number/],
  [() => B0(1, 1), /\[p², m₁², m₂²\], not 2 of them/],
  [() => loopIntegral('B0', [1, 1, 1], 2), /come its options/],
  [() => B0(NaN, 1, 1), /p² of B must be a finite real number, not NaN/],
  [() => B0('1', 1, 1), /not "1"/],
  [() => B0(new Complex(1, 1), 1, 1), /real number/],
  [() => B0(1, new Complex(1, 0.1), 1), /m₁² of B must be a squared mass/],
  [() => B0(1, 1, -1), /m₂² of B must be a squared mass/],
  [() => B0(1, 1, 1e-41), /within a factor of 1e\+40/],
  [() => B0(1, 1, 1, { mu2: 0 }), /mu2 must be positive/],
  [() => B0(1, 1, 1, { mu: 1 }), /no setting "mu"/],
  [() => B0(1, 1, 1, { accuracy: 1e-20 }), /accuracy must be from/],
  [() => loopIntegral('A0000', [1e200]), /another unit/],
  [() => loopIntegral('A0000', [1e-200]), /another unit/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(InvalidInputError);
  expect(call).toThrow(message);
});
