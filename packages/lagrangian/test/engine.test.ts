import { modelParameters, pdgCode } from '@qedjs/base';
import { GeV, RandomStream } from '@qedjs/core';
import { formula, GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';
import { expectAgreement, numerically, randomMomenta, symbolically } from './both-routes.js';
import reference from './fixtures/matrix-elements.json';
import { expectClose, scattering } from './kinematics.js';
import * as other from './other-theories.js';
import { broken, names, qcd, qed, referenceElectroweak, withYukawa } from './theories.js';

const [quarks, electroweak] = [qcd(), referenceElectroweak()];

test.each([
  ['e- gamma -> e- gamma', qed()],
  ['u u~ -> g g', quarks],
  ['e+ e- -> W+ W-', electroweak],
  ['e+ e- -> Z H', electroweak],
])('the engine gives the reference values of %s', (process, model) => {
  const cases = reference.cases.filter((each) => each.process === process);
  expect(cases).toHaveLength(3);
  for (const { incoming, outgoing, value } of cases)
    expectClose(numerically(model, process, [...incoming, ...outgoing]), value);
});

test.each([
  ['scalarQed', ['a a~ -> A_Q A_Q', 'b -> a a A_Q', 'a a -> a a']],
  ['yukawa', ['F -> f S', 'C -> f n~', 'f F~ -> F f~', 'n C -> F S', 'F -> f f f~']],
  ['twoPhotons', ['Z -> f f~', 'f f~ -> Z h']],
  ['isospins', ['T T~ -> D D~', 'Q -> T D~', 'Q S -> Q A_L']],
  ['georgiGlashow', ['D_1 D_2~ -> W h']],
  ['awkwardlyNamed', ['φ -> toString d~', 'φ A_constructor -> toString d~']],
])('traces and helicity amplitudes agree in %s', (name, processes) => {
  const model = other[name]().finish();
  for (const process of processes) expectAgreement(model, process);
});

test('kinetic mixing by sin χ gives the dark photon the coupling e tan χ, and its matter no charge', () => {
  const model = other.darkPhoton().finish();
  const width = formula('4/3 g_E^2 tan(chi)^2 (M^2 + 2 m^2)');
  expect(model.squaredAmplitude('V -> f f~').toFormula().equals(width)).toBe(true);
  expect(model.rule('x~', 'x', 'A')).toBeUndefined();
  const mixed = new GaugeTheory()
    .addGroup('X', 'U(1)')
    .addGroup('Y', 'U(1)')
    .addGroup('L', 'SU(2)');
  expect(() => mixed.addKineticMixing('A_X', 'A_L', 0.1)).toThrow(/A_L is none/);
  expect(() => mixed.addKineticMixing('A_X', 'A_Y', 0.1).finish()).toThrow(/kinetic term A_X A_Y/);
});

test('a width acts on an exchanged line wherever that is timelike', () => {
  const model = other.yukawa().finish({ particles: { S: { width: 2 } } });
  const process = 'F f -> f F';
  expect(`${model.amplitude(process)}`).toContain('i*Gamma_S*M_S step((p1 - p3)^2)');
  // t runs from (M − m)² forwards to negative values backwards.
  for (const theta of [0.1, 1, 3]) {
    const momenta = scattering(60, theta, [30, 1, 1, 30]);
    expectClose(symbolically(model, process, momenta), numerically(model, process, momenta));
  }
});

test('W+ W- → W+ W- keeps its digits at 16 TeV, where the squares of diagrams are 10¹⁶ times larger', () => {
  const model = electroweak.with({ 'width.h': 0.004 * GeV });
  const momenta = randomMomenta(model, 'W+ W- -> W+ W-', new RandomStream(1), 100);
  const [a, b] = [symbolically, numerically].map((f) => f(model, 'W+ W- -> W+ W-', momenta));
  expectClose(a, b, 1e-6);
});

test('long masses and couplings are abbreviated', () => {
  const model = other.georgiGlashow().finish();
  const decay = model.squaredAmplitude('h -> D_1 D_1~');
  expect(`${decay}`).toBe('-4*y^2*(2*M_D_1^2 - lambda*v^2)\nwhere M_D_1 = m + v*y');
  expect(decay.toFormula().equals(formula('4 y^2 (lambda v^2 - 2 (m + y v)^2)'))).toBe(true);
});

test('parameters carry their dimension, and a changed copy changes both routes', () => {
  const model = other.scalarQed().finish();
  expect(modelParameters(model)).toEqual({
    g_Q: { value: 0.3, massDimension: 0 },
    lambda: { value: 0.2, massDimension: 0 },
    mu: { value: 3 * GeV, massDimension: 1 },
    m_a: { value: 2 * GeV, massDimension: 1 },
    m_b: { value: 7 * GeV, massDimension: 1 },
    'mass.a': { value: 2 * GeV, massDimension: 1 },
    'mass.b': { value: 7 * GeV, massDimension: 1 },
    'width.a': { value: 0, massDimension: 1 },
    'width.b': { value: 0, massDimension: 1 },
  });
  const changed = model.with({ m_b: 9 * GeV, mu: 5 * GeV, 'width.b': GeV });
  expectClose(changed.squaredAmplitude('b -> a a').evaluate(), 100);
  expectAgreement(changed, 'a a -> a a');
  expect(changed.with({ 'mass.b': 8 * GeV }).parameters).toEqual(
    changed.with({ m_b: 8 * GeV }).parameters,
  );
  expect(() => model.with({ m_b: 1, 'mass.b': 2 })).toThrow(/mass.b is m_b/);
});

test('restrictions keep the same diagrams on both routes', () => {
  const model = broken(withYukawa(30)).finish({ particles: names });
  const withoutZ = model.restrictedTo({ excluded: [model.species('Z')] });
  const strong = other
    .scalarQed()
    .finish()
    .restrictedTo({ maxOrders: { g_Q: 0 } });
  const exchanged = (x, process) =>
    x
      .amplitude(process)
      .diagrams.map((d) => `${d.exchanged}`)
      .sort();
  expect(exchanged(withoutZ, 'e+ e- -> e+ e-')).toEqual(['A', 'A', 'H', 'H']);
  expect(exchanged(strong, 'a a -> a a')).toEqual(['', 'b']);
  expectAgreement(withoutZ, 'e+ e- -> e+ e-');
  expectAgreement(strong, 'a a -> a a');
});

test('a mass is positive, whatever the sign of its parameter', () => {
  const theory = new GaugeTheory().addRealScalar('S').addParameters({ m: -3, k: 1 });
  const model = theory
    .addMass('S', 'm')
    .addTerm('k S^3')
    .finish({ particles: { S: { width: 1 } } });
  expect(`${model.massFormula('S')}`).toBe('-m');
  expectAgreement(model, 'S S -> S S');
});

test('numbers need a value for each parameter, and formulas do not', () => {
  const theory = new GaugeTheory().addGroup('Q', 'U(1)').addFermion('f', 'dirac', { Q: 1 });
  const [model, momenta] = [theory.finish(), scattering(1, 1)];
  expect(model.squaredAmplitude('f f -> f f').toFormula().symbols).toContain('g_Q');
  expect(() => numerically(model, 'f f -> f f', momenta)).toThrow(/g_Q has no value/);
  expectAgreement(model.with({ g_Q: 0.3 }), 'f f -> f f');
});

test('particles have codes of their own', () => {
  const theory = other.scalarQed();
  const model = theory.finish({ particles: { a: { pdgCode: 211 } } });
  expect(['a~', 'b'].map((name) => pdgCode(model.species(name)))).toEqual([-211, 9900003]);
  const twice = { a: { pdgCode: 211 }, b: { pdgCode: -211 } };
  expect(() => theory.finish({ particles: twice })).toThrow(/Two particles have the pdgCode/);
});

test('without a vacuum value, a Dirac fermion keeps both helicities and a vector two', () => {
  const model = other.twoPhotons().finish({ particles: { f: { name: 'f-' } } });
  const symmetric = model.with({ v: 0 });
  expect(symmetric.squaredAmplitude('f- f+ -> Z A').process).toBe('f- f+ -> Z A at v = 0');
  expectAgreement(symmetric, 'f- f+ -> Z A');
});

test('a coupling may be called Gamma_S, and a width may be a formula', () => {
  const theory = other.yukawa().addParameters({ Gamma_S: 2, w: 1 }).addTerm('Gamma_S S^3');
  const model = theory.finish({ particles: { F: { width: 'w' }, C: { width: 'y^2 w' } } });
  expectAgreement(model, 'f f~ -> S S');
  const changed = model.with({ 'width.S': 3 * GeV, 'width.F': 4 * GeV });
  expect(changed.widthOf(model.species('C')) / GeV).toBeCloseTo(0.64, 12);
  expect(changed.squaredAmplitude('f f~ -> S S').defaults).toMatchObject({
    Gamma_S: 2,
    Gamma_S_0: 3,
  });
  for (const process of ['f f~ -> S S', 'f S -> f S']) expectAgreement(changed, process);
});
