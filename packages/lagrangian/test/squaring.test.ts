import { formula, GaugeTheory, invariantsOf } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';
import reference from './fixtures/matrix-elements.json';
import { expectClose, scattering } from './kinematics.js';
import { broken, electroweak, qcd, qed, referenceElectroweak, standardModel } from './theories.js';

const models = {
  qed: qed(),
  qcd: qcd(),
  electroweak: referenceElectroweak(),
  standard: standardModel(),
};

test('U(1) gives the formula of Klein and Nishina', () => {
  const kleinNishina = `2 e^4 (s_14/s_12 + s_12/s_14 + 2 m^2 (1/s_12 - 1/s_14) + m^4 (1/s_12 - 1/s_14)^2)`;
  expect(`${models.qed.squaredAmplitude('e- gamma -> e- gamma')}`).toBe(`${formula(kleinNishina)}`);
});

test.each([
  ['qed', 'e- gamma -> e- gamma'],
  ['qed', 'e+ e- -> gamma gamma'],
  ['qed', 'e+ e- -> e+ e-'],
  ['qed', 'e- e- -> e- e-'],
  ['qcd', 'u u~ -> g g'],
  ['electroweak', 'e+ e- -> W+ W-'],
  ['electroweak', 'e+ e- -> Z H'],
  ['standard', 'u u~ -> d d~'],
  ['standard', 'g g -> t t~'],
  ['standard', 't -> b W+'],
])('%s gives the reference values of %s', (name, process) => {
  const squared = models[name].squaredAmplitude(process);
  const cases = reference.cases.filter((each) => each.process === process);
  expect(cases).toHaveLength(3);
  for (const { incoming, outgoing, value } of cases)
    expectClose(squared.evaluate(invariantsOf([...incoming, ...outgoing])), value, 1e-12);
});

test('g g → g g is (9/2) g⁴ (3 − tu/s² − su/t² − st/u²)', () => {
  const textbook = formula(
    '9/2 g_C^4 (3 - s_13 s_14/s_12^2 + s_12 s_14/s_13^2 + s_12 s_13/s_14^2)',
  );
  const difference = models.qcd.squaredAmplitude('g g -> g g').toFormula().sub(textbook);
  expect(`${difference.substitute({ s_14: formula('s_12 - s_13') })}`).toBe('0');
});

test('scalar QED has its seagull: φ γ → φ γ is 2e⁴ (1 + cos²θ) in the rest frame', () => {
  const theory = new GaugeTheory()
    .addGroup('Q', 'U(1)')
    .addScalar('phi', { Q: 1 })
    .addParameters({ m: 1 });
  const squared = theory.addMass('phi', 'm').finish().squaredAmplitude('phi A_Q -> phi A_Q');
  expect(squared.toFormula().equals(formula('2 g_Q^4 (1 + (1 + m^2/s_12 - m^2/s_14)^2)'))).toBe(
    true,
  );
});

test('the decay of a muon has V − A, and a neutrino has one helicity', () => {
  const theory = electroweak()
    .addFermion('m', 'left', { L: [1], Y: -1 / 2 })
    .addFermion('mu_R', 'right', { Y: -1 })
    .addParameters({ m_mu: 0.1 });
  const model = broken(theory)
    .rename('m_1', 'num')
    .addDiracMass('m_2', 'mu_R', 'm_mu', 'mu')
    .addDiracMass('e_L', 'e_R', 0)
    .finish();
  const fermi = '(e^2/(4 sqrt(2) sin(thetaW)^2 M_W^2))';
  const decay = model.squaredAmplitude('mu -> num e nu~');
  const values = { ...decay.defaults, ...decay.exampleInvariants };
  expectClose(decay.evaluate(values), formula(`64 ${fermi}^2 s_14 s_23`).evaluate(values).re, 1e-5);
  const inverse = { ...values, ...invariantsOf(scattering(0.2, 1, [0, 0, 0.1, 0])) };
  expectClose(
    model.squaredAmplitude('num e -> mu nu').evaluate(inverse),
    formula(`64 ${fermi}^2 s_12 s_34`).evaluate(inverse).re,
    1e-4,
  );
});

test('the regulator is added to every denominator', () => {
  const theory = new GaugeTheory().addRealScalar('S').addParameters({ g: 1 }).addTerm('g/6 S^3');
  const squared = theory.finish().squaredAmplitude('S S -> S S', { regulator: true });
  const expected = 'g^4 (1/(2 s_12 + reg_prop) + 1/(reg_prop - 2 s_13) + 1/(reg_prop - 2 s_14))^2';
  expect(squared.toFormula().equals(formula(expected))).toBe(true);
});

test('a narrow resonance keeps its digits on the peak', () => {
  const theory = new GaugeTheory()
    .addGroup('Q', 'U(1)')
    .addScalar('S', { Q: 1 })
    .addScalar('R', { Q: 1 })
    .addRealScalar('a');
  theory
    .addParameters({ g_Q: 1, k: 1 })
    .addTerm('k a conj(R) S + h.c.')
    .addMass('R', 100)
    .addMass('S', 1)
    .addMass('a', 2);
  theory.addGroup('X', 'U(1)');
  const model = theory.finish({ particles: { R: { width: 1e-5 } } });
  const peak = model
    .squaredAmplitude('S a -> S a')
    .evaluate(invariantsOf(scattering(100, 1, [1, 2, 1, 2])));
  expectClose(peak, 1e6, 1e-9);
});

test('an amplitude prints its diagrams with their relative sign', () => {
  const amplitude = models.qed.amplitude('e- e- -> e- e-');
  expect(`${amplitude}`).toBe(`iM(e- e- -> e- e-) =
    [bar(u)(p3) (-i*e gamma^mu5) u(p1)] [bar(u)(p4) (-i*e gamma^mu6) u(p2)] (-i g_{mu5 mu6}/(p1 - p3)^2)
  - [bar(u)(p3) (-i*e gamma^mu5) u(p2)] [bar(u)(p4) (-i*e gamma^mu6) u(p1)] (-i g_{mu5 mu6}/(p4 - p1)^2)`);
  expect(models.qed.amplitude('e- gamma -> e- gamma gamma gamma').diagrams).toHaveLength(24);
});

test('a forbidden process has no diagram, and the square 0', () => {
  expect(`${models.qed.squaredAmplitude('e- e- -> gamma gamma')}`).toBe('0');
});

test('what traces cannot do is refused, with the way to numbers', () => {
  expect(() => models.qcd.squaredAmplitude('g g -> g g g g g g g g')).toThrow(
    /at most 4.*qed amplitude --model FILE/,
  );
  expect(() => models.qed.squaredAmplitude('gamma -> e+ e-')).toThrow(/massless/);
  expect(() => models.qed.amplitude('e- mu- -> e- mu-')).toThrow(/no particle "mu-"/);
  expect(() => models.qed.squaredAmplitude('e- e- -> e- e-').evaluate({ s12: 1 })).toThrow(
    /s12 is none of/,
  );
});
