// Each limit of docs/limits.md from both sides. The sides that take seconds are in limits.slow.test.ts.
import { formula, GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';

const nested = (depth) => `${'('.repeat(depth)}x${')'.repeat(depth)}`;
const sum = (stem, count) => `(${Array.from({ length: count }, (_, i) => stem + i).join('+')})`;

test.each([
  [
    'characters',
    `x${'+x'.repeat(49_999)} `,
    100_000,
    `x${'+x'.repeat(50_000)}`,
    /100000 characters/,
  ],
  ['nesting', nested(64), 2, nested(65), /64 levels/],
  ['an exponent', 'x^-32', 2 ** -32, 'x^33', /up to 32/],
  ['the degree of a power', '(x^32)^4', 2 ** 128, '(x^32 x^11)^3', /degree 128/],
  ['factors', 'x '.repeat(1000), 2 ** 1000, `1/(${'x '.repeat(1001)})`, /1000 factors/],
])('the limit of a formula on %s', (_, within, value, beyond, message) => {
  expect(formula(within).evaluate({ x: 2 }).re).toBe(value);
  expect(() => formula(beyond)).toThrow(message);
});

test('a product with too many terms is refused before it is formed', () => {
  expect(() => formula(sum('a', 2001) + sum('b', 2000))).toThrow(/limit of 4000000 terms/);
});

test('the longest name has an antiparticle', () => {
  const name = 'n'.repeat(64);
  expect(`${new GaugeTheory().addScalar(name).finish().species(`${name}~`)}`).toBe(`${name}~`);
  expect(() => new GaugeTheory().addScalar(`${name}n`)).toThrow(/64 in all/);
});

const isospin = () => new GaugeTheory().addGroup('X', 'SU(2)').addParameters({ k: 1, g_X: 1 });

test('the largest multiplet of SU(2) has its Dynkin index', () => {
  const model = isospin()
    .addFermion('q', 'dirac', { X: [16] })
    .addFermion('r', 'dirac', { X: [1] })
    .finish();
  // 3 T(q) T(r)/17² times QED's 2(t² + u²)/s², with T(j) = j(j + 1)(2j + 1)/3.
  const colour = (3 * ((8 * 9 * 17) / 3) * (1 / 2)) / 17 ** 2;
  const invariants = { s_12: 2, s_34: 2, s_13: 1, s_24: 1, s_14: 1, s_23: 1 };
  expect(model.squaredAmplitude('q q~ -> r r~').evaluate(invariants)).toBeCloseTo(colour, 12);
  expect(() => isospin().addFermion('q', 'dirac', { X: [17] })).toThrow(/limit of 16/);
  expect(() => new GaugeTheory().addGroup('X', 'SU(9)')).toThrow(/limit of 8/);
});

test('four multiplets of spin j make 2j + 1 singlets, up to the limit on components', () => {
  const quartic = (label) => () =>
    isospin()
      .addScalar('A', { X: [label] })
      .addTerm('k A conj(A) A conj(A)');
  expect(quartic(1)).toThrow(/in 2 ways/);
  expect(quartic(10)).toThrow(/in 11 ways/);
  expect(quartic(11)).toThrow(/20736 components, past the limit of 20000/);
});

test('a term has six fields, and expands to a limited number of products', () => {
  const theory = Array.from({ length: 8 }).reduce(
    (all, _, i) => all.addRealScalar(`a${i}`),
    isospin(),
  );
  expect(() => theory.addTerm('k a0^7')).toThrow(/limit of 6 fields/);
  expect(() => theory.addTerm(`k ${sum('a', 8)}^6`)).toThrow(/limit of 200000 products/);
  const model = theory.addTerm('k a0^6').finish();
  expect(`${model.amplitude('a0 a0 -> a0 a0 a0 a0')}`).toContain('720*i*k');
  expect(() => model.amplitude('a0 a0 -> a0 a0 a0 a0 a0')).toThrow(/at most 6/);
  expect(() => model.squaredAmplitude('a0 a0 -> a0 a0 a0')).toThrow(/at most 4/);
});
