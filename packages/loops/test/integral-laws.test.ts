import { Complex } from '@qedjs/core';
import { gaussLegendre } from '@qedjs/core/numerics';
import { loopCoefficients, loopIntegral } from '@qedjs/loops';
import { describe, expect, it } from 'vitest';
import { distance, FAMILY, PAIRS, permuted, pointMakers, sizeOf, terms } from './loop-points.ts';

const kinds = Object.keys(pointMakers(0));

/** Calls `law` with seeded arguments of one kind, for each number of lines. */
function forPoints(kind, seed, count, law, lineCounts = [2, 3, 4]) {
  const make = pointMakers(seed)[kind];
  for (const lines of lineCounts)
    for (let n = 0; n < count; n++) law(make(lines), FAMILY[lines], lines);
}

/** Σ factor × value, with the sum of the stated errors. */
function combination(...parts) {
  const [finite, pole, doublePole] = [0, 1, 2].map((k) =>
    parts.reduce((sum, [factor, value]) => sum.add(terms(value)[k].mul(factor)), Complex.ZERO),
  );
  const error = parts.reduce(
    (sum, [factor, value]) =>
      sum + Complex.from(factor).abs() * (value.error + 1e-15 * sizeOf(value)),
    0,
  );
  return { finite, pole, doublePole, error };
}

function expectWithinErrors(a, b, args) {
  if (!(distance(a, b) <= a.error + b.error))
    expect(distance(a, b), args.join(', ')).toBeLessThanOrEqual(a.error + b.error);
}

describe.each(kinds)('one-loop integrals at %s points', (kind) => {
  it('are symmetric under permutations of the lines', () => {
    const orders = {
      3: [
        [1, 2, 0],
        [2, 1, 0],
      ],
      4: [
        [1, 0, 2, 3],
        [3, 2, 0, 1],
      ],
    };
    const law = (args, family, lines) => {
      const value = loopIntegral(`${family}0`, args);
      for (const order of orders[lines])
        expectWithinErrors(loopIntegral(`${family}0`, permuted(args, order)), value, args);
    };
    forPoints(kind, 1, kind.startsWith('small') ? 10 : 150, law, [3, 4]);
  });

  it('have coefficients that follow a shift of the loop momentum', () =>
    forPoints(kind, 2, 4, (args, family, lines) => {
      // With the first two lines exchanged, x₁ becomes 1 − x₁ − x₂ − x₃.
      const all = loopCoefficients(family, 3, args);
      const swapped = loopCoefficients(family, 3, permuted(args, [1, 0, 2, 3].slice(0, lines)));
      const indices = ['', '1', '2', '3'].slice(0, lines);
      for (const rest of lines === 2 ? ['00'] : ['00', '22']) {
        const parts = indices.map((index) => [-1, all.get(family + rest + index)]);
        expectWithinErrors(swapped.get(`${family}${rest}1`), combination(...parts), args);
      }
    }));

  it('scale with their dimension, and depend on μ as their poles demand', () =>
    forPoints(kind, 3, 2, (args, family, lines) => {
      const all = loopCoefficients(family, 2, args);
      const scaled = args.map((z) => (typeof z === 'number' ? z * 2 ** 70 : z.mul(2 ** 70)));
      const other = loopCoefficients(family, 2, scaled, { mu2: Math.E * 2 ** 70 });
      for (const name of all.names) {
        const value = all.get(name);
        const { pole, doublePole, error } = value;
        const once = { finite: pole, pole: doublePole, doublePole: Complex.ZERO, error };
        const twice = { ...once, finite: doublePole, pole: Complex.ZERO };
        const dimension = 2 - lines + (name.endsWith('00') ? 1 : 0);
        expectWithinErrors(
          combination([2 ** (-70 * dimension), other.get(name)]),
          combination([1, value], [1, once], [1 / 2, twice]),
          args,
        );
      }
    }));

  it('state errors that cover the distance to a more accurate result', () =>
    forPoints(kind, 4, 2, (args, family) => {
      const rough = loopCoefficients(family, 5, args, { accuracy: 1e-4 });
      const precise = loopCoefficients(family, 5, args, { accuracy: 1e-13 });
      for (const name of rough.names) expectWithinErrors(rough.get(name), precise.get(name), args);
    }));
});

describe('boxes with anomalous thresholds', () => {
  const withWidth = (args, width) => args.map((z, k) => (k < 6 ? z : new Complex(z, -width)));

  /** ∫dx/F² by a product of Gauss rules, for masses with a common imaginary part. */
  function quadrature(args, width) {
    const { nodes, weights } = gaussLegendre(40, 0, 1);
    let [re, im] = [0, 0];
    const x = [0, 0, 0, 0];
    nodes.forEach((a, i) =>
      nodes.forEach((b, j) =>
        nodes.forEach((c, k) => {
          x[0] = 1 - a;
          x[1] = a * (1 - b);
          x[2] = a * b * (1 - c);
          x[3] = a * b * c;
          let f = 0;
          for (let l = 0; l < 4; l++) f += x[l] * args[6 + l];
          for (let l = 0; l < 6; l++) f -= x[PAIRS[4][l][0]] * x[PAIRS[4][l][1]] * args[l];
          const weight =
            (weights[i] * weights[j] * weights[k] * a * a * b) / (f * f + width ** 2) ** 2;
          re += weight * (f * f - width ** 2);
          im += weight * 2 * f * width;
        }),
      ),
    );
    return new Complex(re, im);
  }

  it('agree with quadrature at a large width, and stay on that sheet as the width vanishes', () => {
    const law = (args) => {
      let previous = quadrature(args, 1);
      expect(loopIntegral('D0', withWidth(args, 1)).finite.sub(previous).abs()).toBeLessThan(1e-9);
      for (let width = 1; width > 1e-9; width *= 0.9) {
        const { finite } = loopIntegral('D0', withWidth(args, width));
        expect(finite.sub(previous).abs() / finite.abs(), `${args}`).toBeLessThan(0.25);
        previous = finite;
      }
      expect(loopIntegral('D0', args).finite.sub(previous).abs() / previous.abs()).toBeLessThan(
        1e-4,
      );
    };
    forPoints('anomalous', 5, 25, law, [4]);
  });
});

describe('across every switch of method', () => {
  // Each path ends at a vanishing Gram determinant, where the integral is smooth.
  it.each([
    ['B0011', (x) => [x, 1, 1 + x]],
    ['DB1', (x) => [x, 2, 2]],
    ['C112', (x) => [1.5625, 7.5625, 16 + x, 2.877, 3.148, 2.252]],
    ['C12', (x) => [1, -x, 1, 0, 1, 1]],
    ['C122', (x) => [0, -7, -7 - x, 0, 0, 0]],
    ['D1123', (x) => [15, 10.6875, -4.0625 + x, -4, 0.1875, -6, 1.806, 2.055, 0.844, 3.075]],
    ['D1122', (x) => [0, 0, 0, 0, 6, -x, 1, 1, 1, 1]],
    ['D0012', (x) => [0, 0, 0, 0, x, -x / 3, 1, 1, 1, 1]],
  ])('%s follows its Taylor series', (name, path) => {
    const at = (x) => loopIntegral(name, path(x));
    const h = 2 ** -12;
    const nodes = [0, 1, 2, 3].map((k) => at(k * h));
    for (let x = h / 2; x > 1e-16; x /= 16) {
      const weight = (k) =>
        [0, 1, 2, 3].reduce((w, j) => (j === k ? w : (w * (x / h - j)) / (k - j)), 1);
      const cubic = combination(...nodes.map((value, k) => [weight(k), value]));
      expect(distance(at(x), cubic) / sizeOf(cubic), `at ${x}`).toBeLessThan(1e-10);
    }
  });
});

it('gives a result that does not depend on earlier calls', () => {
  const args = [1, 2, 3, 4, 20, -5, 1, 2, 3, 4];
  const first = loopCoefficients('D', 4, args).values;
  loopIntegral('B0', [4, 1, 1]);
  loopCoefficients('D', 4, [0, 0, 0, 0, 6, -1e-9, 1, 1, 1, 1]);
  expect(loopCoefficients('D', 4, args).values).toEqual(first);
});
