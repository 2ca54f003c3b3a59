import { formula, GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';
import { expectClose, squaredAt } from './kinematics.js';
import { broken, electroweak, names, withYukawa } from './theories.js';

const theory = broken(withYukawa(30));
const [unitary, feynman] = ['unitary', 'feynman'].map((gauge) =>
  theory.finish({ gauge, particles: names }),
);

test('the Higgs mechanism gives the masses, and the neutrino has no photon vertex at all', () => {
  const masses = ['W+', 'Z', 'A', 'H', 'e-', 'nu'].map((name) => `${unitary.massFormula(name)}`);
  expect(masses).toEqual(['M_W', 'M_W/cos(thetaW)', '0', 'M_H', 'm_e', '0']);
  expect(unitary.rule('nu~', 'nu', 'A')).toBeUndefined();
  expect(`${unitary.rule('H', 'W+', 'W-')}`).toBe('W- W+ H: i*M_W*e/sin(thetaW) g^{mu1 mu2}');
  expect(`${unitary.rule('H', 'H', 'H')}`).toBe('H H H: -3*i*M_H^2*e/(2*M_W*sin(thetaW))');
});

test('Goldstone bosons leave in unitary gauge, and have the mass of their vector in Feynman gauge', () => {
  expect(() => unitary.massFormula('G0')).toThrow(/no particle G0/);
  expect(['G', 'G0'].map((name) => `${feynman.massFormula(name)}`)).toEqual([
    'M_W',
    'M_W/cos(thetaW)',
  ]);
});

test.each(['e+ e- -> nu nu~', 'e+ e- -> e+ e-', 'e+ e- -> Z H', 'e- A -> nu W-', 'W+ W- -> H H'])(
  '%s is the same in both gauges',
  (process) =>
    expectClose(squaredAt(feynman, process, 400, 1), squaredAt(unitary, process, 400, 1)),
);

test('a vacuum value may be put in by hand, which means unitary gauge', () => {
  const abelian = new GaugeTheory()
    .addGroup('X', 'U(1)')
    .addScalar('phi', { X: 2 })
    .addParameters({ v: 1, lambda: 1 })
    .addTerm('-lambda (conj(phi) phi - v^2/2)^2')
    .breakGroup('X')
    .addFieldLike('h', 'phi', { complex: false })
    .replaceField('phi', '(v + h)/sqrt(2)');
  expect(`${abelian.finish().massFormula('A_X')}`).toBe('2*g_X*v');
  expect(() => abelian.finish({ gauge: 'feynman' })).toThrow(/Goldstone boson of A_X was removed/);
});

test('a real triplet breaks SU(2) to U(1)', () => {
  const model = new GaugeTheory()
    .addGroup('G', 'SU(2)')
    .addRealScalar('S', { G: [2] })
    .addParameters({ v: 100, lambda: 0.3 })
    .addTerm('-lambda/4 (S^2 - v^2)^2')
    .breakGroup('G')
    .shiftScalar('S_3', 'v')
    .finish();
  expect(['A_G_1', 'A_G_2', 'A_G_3'].map((name) => `${model.massFormula(name)}`)).toEqual([
    'g_G*v',
    'g_G*v',
    '0',
  ]);
});

test('two doublets with vacuum values need their angle β, and then have a charged Higgs boson', () => {
  const turn = (sign: string) => [
    ['cos(beta)', `${sign}sin(beta)`],
    [`-${sign}sin(beta)`, 'cos(beta)'],
  ];
  const twoDoublets = electroweak()
    .addScalar('K', { L: [1], Y: 1 / 2 })
    .addParameters({ M: 300, beta: 0.4 })
    .addTerm('-M^2 conj(K) K')
    .rotateFields(['H', 'K'], ['H', 'K'], turn('+'));
  broken(twoDoublets, 'v cos(beta)').shiftScalar('K_2', 'v sin(beta)/sqrt(2)', ['k', 'a']);
  expect(() => twoDoublets.finish()).toThrow(/Goldstone bosons are mixtures of/);
  for (const pair of [
    ['G', 'K_1'],
    ['G0', 'a'],
    ['h', 'k'],
  ])
    twoDoublets.rotateFields(pair, pair, turn('-'));
  const model = twoDoublets.finish();
  expect(['K_1', 'a', 'k', 'h'].map((name) => `${model.massFormula(name)}`)).toEqual([
    'M',
    'M',
    'M',
    'M_H',
  ]);
  expect(`${model.rule('A', 'K_1~', 'K_1')}`).toBe('A K_1~ K_1: -i*e (p2 - p3)^mu1');
});

const mixed = () =>
  new GaugeTheory()
    .addRealScalar('a')
    .addRealScalar('b')
    .addParameters({ A: 4, B: 9, C: 1, theta: undefined })
    .addTerm('-(A a^2 + B b^2)/2 - C a b');

test('a mixing angle may be the arctangent that removes the mixing', () => {
  expect(() => mixed().finish()).toThrow(/not diagonal: a b has the coefficient -C/);
  const rotated = (angle: string) =>
    mixed()
      .rotateFields(
        ['a', 'b'],
        ['light', 'heavy'],
        [
          ['cos(theta)', 'sin(theta)'],
          ['-sin(theta)', 'cos(theta)'],
        ],
      )
      .replaceParameter('theta', angle);
  const light = rotated('atan(2 C/(B - A))/2').finish().massFormula('light');
  expectClose(light.evaluate({ A: 4, B: 9, C: 1 }).re ** 2, 6.5 - Math.sqrt(7.25));
  expect(() => rotated('atan(C/(B - A))').finish()).toThrow(/not diagonal/);
});

test('a negative or complex mass is made positive by a phase of the right-handed field', () => {
  const decay = (mass: string) =>
    new GaugeTheory()
      .addFermion('f', 'dirac')
      .addRealScalar('S')
      .addParameters({ m: 1, M: 10, y: 1 })
      .addMass('S', 'M')
      .addMass('f', mass)
      .addTerm('y S bar(f) f')
      .finish()
      .squaredAmplitude('S -> f f~')
      .toFormula();
  expect(decay('-m').equals(formula('2 y^2 (M^2 - 4 m^2)'))).toBe(true);
  expect(decay('i m').equals(formula('2 y^2 M^2'))).toBe(true);
});

test('a theory that has no propagators says what is missing', () => {
  const scalar = () => new GaugeTheory().addRealScalar('S').addParameters({ m: 1 });
  expect(() => scalar().addMass('S', 'm').shiftScalar('S', 1).finish()).toThrow(
    /not stationary: S has the linear term -m\^2/,
  );
  expect(() => scalar().addTerm('m^2 S^2').finish()).toThrow(/is negative/);
  expect(() => scalar().replaceField('S', '2 S').finish()).toThrow(
    /kinetic term S S is off by 3\/2/,
  );
  expect(() => scalar().addFieldLike('T', 'S').finish()).toThrow(/kinetic term T T/);
  expect(() => scalar().finish({ widths: {} })).toThrow(/no setting "widths"/);
});

test('the refusal of a mixing names the angle that removes it', () => {
  const vectors = () =>
    new GaugeTheory()
      .addGroup('X', 'U(1)')
      .addGroup('Y', 'U(1)')
      .addScalar('S', { X: 1, Y: 2 })
      .addParameters({ v: 1 })
      .breakGroup('X')
      .breakGroup('Y')
      .shiftScalar('S', 'v');
  for (const theory of [mixed(), vectors().addParameters({ theta: undefined })]) {
    let message = '';
    try {
      theory.finish();
    } catch (error) {
      message = error.message;
    }
    const [, a, b, angle] = /Rotating \[(\w+), (\w+)\].* at the angle (.*)/.exec(message);
    const matrix = [
      ['cos(theta)', 'sin(theta)'],
      ['-sin(theta)', 'cos(theta)'],
    ];
    theory.rotateFields([a, b], ['one', 'two'], matrix).replaceParameter('theta', angle);
    expect(theory.finish().massFormula('two').isZero).toBe(false);
  }
});
