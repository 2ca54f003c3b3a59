import { GaugeTheory } from '@qedjs/lagrangian';
import { expect, test } from 'vitest';
import { broken, electroweak, withYukawa } from './theories.js';

const withTerm = (text: string) =>
  electroweak()
    .addParameters({ y: 1 })
    .addFermion('n_R', 'right')
    .addRealScalar('S', { L: [2] })
    .addTerm(text);

test.each([
  ['y bar(l) conj(H) n_R + h.c.', 'y eps(i, j) bar(l[i]) conj(H[j]) n_R + h.c.'],
  ['y bar(l) H e_R + h.c.', 'y (bar(l[1]) H[1] + bar(l[2]) H[2]) e_R + y bar(e_R) conj(H) l'],
  ['y conj(H) S H', '2 y conj(H[i]) T(a, i, j) H[j] S[a]'],
  ['(conj(H) H)^2', '4 (conj(H[i]) T(a, i, j) H[j])^2'],
  ['y(S^2)^2', 'y S[a] S[a] S[b] S[b]'],
  ['conj(H) S H', 'conj(H[i]) T(a, i, j) H[j] S[a] + h.c.'],
])('%s is %s', (short, long) => {
  expect(`${withTerm(short)}`).toBe(`${withTerm(long)}`);
});

test.each([
  [
    'y bar(l) conj(H) e_R + h.c.',
    /breaks U\(1\)_Y: its charges under Y add up to -1, not 0 \(bar\(l\) is 1\/2, conj\(H\) is -1\/2, e_R is -1\)/,
  ],
  ['y S', /breaks SU\(2\)_L: its fields make no singlet \(S is 3\)/],
  ['conj(H[1]) H[1]', /breaks SU\(2\)_L: it changes under T\^1/],
  ['y bar(l) H e_R', /lacks its Hermitian conjugate/],
  ['i conj(H) H', /Hermitian/],
  ['S^4', /in 3 ways.*brackets/],
  ['S^3', /vanishes/],
  ['bar(e_R) e_R', /both fermions are right-handed/],
  ['n_R n_R + h.c.', /Majorana/],
  ['B B', /holds a vector boson/],
  ['yy conj(H) H', /yy is not a parameter/],
  ['conj(H[i]) H[j]', /index i occurs 1 time/],
  ['conj(H[3]) H[3]', /runs from 1 to 2/],
  ['conj(l) H e_R + h.c.', /bar\(…\) for a fermion/],
  ['(conj(H) H)^4', /limit of 6 fields/],
  ['y/S', /only be added and multiplied/],
])('%s is refused', (text, message) => {
  expect(() => withTerm(text)).toThrow(message);
});

test('a refused step changes nothing', () => {
  const theory = broken(withYukawa(1));
  const before = `${theory}`;
  expect(() => theory.addDiracMass('nu', 'e_R', 1)).toThrow(/charges under Q add up to -1/);
  expect(() => theory.addDiracMass('e_L', 'e_R', 'm')).toThrow(/m is not a parameter/);
  expect(() => theory.addMass('A', 1)).toThrow(/breaks U\(1\)_Q/);
  expect(() => theory.shiftScalar('G', 1)).toThrow(/breaks U\(1\)_Q/);
  expect(() => theory.replaceField('Z', 'i Z')).toThrow(/Z is real/);
  expect(() => theory.replaceField('Z', 'h')).toThrow(/vector field/);
  expect(() =>
    theory.rotateFields(
      ['nu', 'e_L'],
      ['a', 'b'],
      [
        [0, 1],
        [1, 0],
      ],
    ),
  ).toThrow(/breaks U\(1\)_Q/);
  expect(() => theory.rename('Z', 'A')).toThrow(/already a field A/);
  expect(() => theory.rename('Z', 'x;y')).toThrow(/cannot name a field/);
  expect(() => theory.breakGroup('L')).toThrow(/already broken/);
  expect(() => theory.keepUnbroken('X', 'Z', 'e')).toThrow(/no conserved charge/);
  expect(`${theory}`).toBe(before);
});

test('a broken multiplet splits under its group alone', () => {
  const theory = new GaugeTheory()
    .addGroup('C', 'SU(3)')
    .addGroup('L', 'SU(2)')
    .addFermion('Q', 'left', { C: [0, 1], L: [2] })
    .breakGroup('L');
  expect(theory.fieldNames).toEqual(['A_C', 'A_L_1', 'A_L_2', 'A_L_3', 'Q_1', 'Q_2', 'Q_3']);
  expect(theory.field('Q_2')).toEqual({
    name: 'Q_2',
    kind: 'left',
    isComplex: true,
    quantumNumbers: { C: '3~' },
  });
});

test('three triplets make a singlet by ε', () => {
  const theory = new GaugeTheory().addGroup('C', 'SU(3)').addParameters({ y: 1 });
  theory
    .addScalar('S', { C: [1, 0] })
    .addFermion('a', 'left', { C: [0, 1] })
    .addFermion('b', 'right', { C: [1, 0] });
  const model = theory.addTerm('y bar(a) b S + h.c.').addMass('S', 10).finish();
  expect(`${model.rule('a~', 'b', 'S')}`).toBe('a~ b S: i*y eps_{i1 i2 i3} P_R');
  expect(`${model.squaredAmplitude('S -> a b~')}`).toBe('200*y^2');
});

test('a theory prints as text and as LaTeX', () => {
  const theory = new GaugeTheory()
    .addGroup('Q', 'U(1)')
    .rename('A_Q', 'A')
    .addFermion('psi', 'dirac', { Q: -1 });
  theory.addRealScalar('phi').addParameters({ y: 0.5 }).addTerm('i y phi bar(psi) gamma5 psi');
  expect(`${theory}`).toBe(`Unbroken groups: U(1)_Q
Parameters: g_Q, y = 0.5
Fields:
  A: real vector, Q 0
  psi: Dirac fermion, Q -1
  phi: real scalar, Q 0
L = -1/4 F_{mu nu}(A) F^{mu nu}(A)
  + 1/2 (d(phi).d(phi))
  + bar(psi) i slash(d) psi
  - i*y bar(psi) P_L psi phi
  - g_Q bar(psi) gamma^mu psi A_mu
  + i*y bar(psi) P_R psi phi`);
  expect(theory.toLatex()).toContain(
    String.raw`- g_{Q}\, \overline{\psi}\, \gamma^{\mu}\, \psi\, A_{\mu}`,
  );
});
