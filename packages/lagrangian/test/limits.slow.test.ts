// The inner sides of those limits in docs/limits.md that take seconds to reach.
import { formula, GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';

test('SU(8) has the colour factor (N² − 1)/4N²', () => {
  const fundamental = { X: [1, 0, 0, 0, 0, 0, 0] };
  const theory = new GaugeTheory().addGroup('X', 'SU(8)').addParameters({ g_X: 1 });
  const model = theory
    .addFermion('q', 'dirac', fundamental)
    .addFermion('r', 'dirac', fundamental)
    .finish();
  const invariants = { s_12: 2, s_34: 2, s_13: 1, s_24: 1, s_14: 1, s_23: 1 };
  expect(model.squaredAmplitude('q q~ -> r r~').evaluate(invariants)).toBeCloseTo(63 / 256, 12);
});

test('a term may expand to 21⁴ products', () => {
  const names = Array.from({ length: 21 }, (_, i) => `a${i}`);
  const theory = names.reduce((all, name) => all.addRealScalar(name), new GaugeTheory());
  const model = theory.addTerm(`(${names.join(' + ')})^4`).finish();
  expect(`${model.amplitude('a0 a7 -> a20 a20')}`).toContain('24*i');
});

// This comes last, since symbols are never freed.
test('the last symbols that fit still compute', () => {
  let count = 0;
  expect(() => {
    for (;;) formula(`z${count++}`);
  }).toThrow(/at most 55295 symbols/);
  const [a, b] = [`z${count - 2}`, `z${count - 3}`];
  expect(formula(`${a} ${b} + z0`).evaluate({ [a]: 2, [b]: 3, z0: 1 }).re).toBe(7);
});
