import { formula, GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';
import { qcd } from './theories.js';

/** Σ Tr(TᵃTᵃ)/dimension, from the rule of a multiplet with its gauge boson. */
function casimir(model, dimension: number) {
  const [{ components, coupling }] = model.vertexRules.find(
    (rule) => rule.terms[0].lorentz === 'p2-p3',
  ).terms;
  const sum = components.reduce(
    (total, [, value]) => total.add(value.mul(value.conj())),
    formula(0),
  );
  return `${sum.mul(coupling).mul(coupling.conj()).div(formula('g_G^2')).div(dimension)}`;
}

test.each([
  [2, [1], 2, '3/4'],
  [2, [2], 3, '2'],
  [2, [3], 4, '15/4'],
  [2, [7], 8, '63/4'],
  [3, [1, 0], 3, '4/3'],
  [3, [0, 1], 3, '4/3'],
  [3, [1, 1], 8, '3'],
  [4, [0, 0, 1], 4, '15/8'],
])('the Casimir of SU(%d) %j', (n, labels, dimension, expected) => {
  const theory = new GaugeTheory().addGroup('G', `SU(${n})`).addScalar('S', { G: labels });
  expect(casimir(theory.finish(), dimension)).toBe(expected);
});

test.each([2, 4])(
  'a real multiplet of SU(2) with label %d has j(j + 1) and an invariant square',
  (label) => {
    const theory = new GaugeTheory().addGroup('G', 'SU(2)').addRealScalar('S', { G: [label] });
    theory.addTerm('-S[a] S[a]');
    expect(casimir(theory.finish(), label + 1)).toBe(`${(label / 2) * (label / 2 + 1)}`);
  },
);

test.each([2, 3, 4])('q q̄ → g g in SU(%d) has the colour factors of the textbook', (n) => {
  const CF = `(${n * n - 1}/${2 * n})`;
  const expected = formula(
    `4 g_C^4 ${CF}/${n} (s_13^2 + s_14^2) (${CF}/(2 s_13 s_14) - ${n}/(2 s_12^2))`,
  );
  const onShell = (x) => x.substitute({ s_12: formula('s_13 + s_14') });
  expect(`${onShell(qcd(n).squaredAmplitude('u u~ -> g g').toFormula())}`).toBe(
    `${onShell(expected)}`,
  );
});

test.each([
  ['SU(3)', [2, 0], /\[2,0\] of SU\(3\)_G is not supported.*adjoint \[1,1\]/],
  ['SU(5)', [0, 1, 0, 0], /not supported/],
  ['SU(3)', 3, /list of 2 Dynkin label\(s\), such as \[1,0\] for the 3/],
  ['SU(2)', [-1], /Dynkin/],
  ['U(1)', 'x', /a charge is a fraction/],
  ['U(1)', [1, 6], /one number/],
])('%s refuses %j', (type, labels, message) => {
  expect(() => new GaugeTheory().addGroup('G', type).addScalar('S', { G: labels })).toThrow(
    message,
  );
});

test.each(['SO(10)', 'SU(1)', 'SU(1000)'])('%s is refused', (type) => {
  expect(() => new GaugeTheory().addGroup('G', type)).toThrow(/A group is U\(1\), or SU\(N\)/);
});
