import { GaugeTheory } from '@qedjs/lagrangian';
import { broken, electroweak, withYukawa } from './theories.js';

const rotation = (angle: string) => [
  [`cos(${angle})`, `sin(${angle})`],
  [`-sin(${angle})`, `cos(${angle})`],
];

export const scalarQed = () =>
  new GaugeTheory()
    .addGroup('Q', 'U(1)')
    .addScalar('a', { Q: 1 })
    .addScalar('b', { Q: 2 })
    .addParameters({ g_Q: 0.3, m_a: 2, m_b: 7, lambda: 0.2, mu: 3 })
    .addMass('a', 'm_a')
    .addMass('b', 'm_b')
    .addTerm('-lambda (conj(a) a)^2')
    .addTerm('mu conj(b) a^2 + h.c.');

/** With complex couplings, so that γ₅ and every phase count. */
export const yukawa = () =>
  new GaugeTheory()
    .addFermion('f', 'dirac')
    .addFermion('F', 'dirac')
    .addFermion('n', 'right')
    .addRealScalar('S')
    .addScalar('C')
    .addParameters({ y: 0.4, z: 0.7, delta: 0.9, m: 1, M: 30, M_S: 9, M_C: 4, k: 2 })
    .addMass('f', 'm')
    .addMass('F', 'M')
    .addMass('S', 'M_S')
    .addMass('C', 'M_C')
    .addTerm('S (y bar(f) f + i z bar(f) gamma5 f) + k S conj(C) C + k/6 S^3')
    .addTerm('y exp(i delta) S bar(F) P_L f + z C bar(F) P_R f + i y C bar(f) n + h.c.');

/** U(1) × U(1), broken to one U(1) by a scalar that has both charges. */
export const twoPhotons = () =>
  new GaugeTheory()
    .addGroup('X', 'U(1)')
    .addGroup('Y', 'U(1)')
    .addScalar('phi', { X: 1, Y: -1 })
    .addFermion('f_L', 'left', { X: 1 })
    .addFermion('f_R', 'right', { Y: 1 })
    .addParameters({ e: 0.3, theta: 0.6, v: 100, lambda: 0.8, y: 0.1 })
    .addTerm('-lambda (conj(phi) phi - v^2/2)^2')
    .addTerm('-y bar(f_L) phi f_R + h.c.')
    .breakGroup('X')
    .breakGroup('Y')
    .shiftScalar('phi', 'v/sqrt(2)', ['h', 'G'])
    .rotateFields(['A_X', 'A_Y'], ['Z', 'A'], rotation('theta'))
    .replaceParameter('g_X', 'e/sin(theta)')
    .replaceParameter('g_Y', 'e/cos(theta)')
    .keepUnbroken('Q', 'A', 'e');

/** A photon that mixes kinetically, by sin χ, with a massive one. */
export const darkPhoton = () =>
  new GaugeTheory()
    .addGroup('E', 'U(1)')
    .addGroup('D', 'U(1)')
    .addFermion('f', 'dirac', { E: -1 })
    .addFermion('x', 'dirac', { D: 1 })
    .addParameters({ g_E: 0.3, g_D: 0.5, chi: 0.2, M: 10, m: 1 })
    .addMass('f', 'm')
    .addKineticMixing('A_E', 'A_D', 'sin(chi)')
    .breakGroup('E')
    .breakGroup('D')
    .rotateFields(
      ['A_E', 'A_D'],
      ['A', 'V'],
      [
        [1, '-tan(chi)'],
        [0, '1/cos(chi)'],
      ],
    )
    .addMass('V', 'M')
    .keepUnbroken('Q', 'A', 'g_E');

export const isospins = () =>
  new GaugeTheory()
    .addGroup('L', 'SU(2)')
    .addFermion('D', 'dirac', { L: [1] })
    .addFermion('T', 'left', { L: [2] })
    .addScalar('Q', { L: [3] })
    .addRealScalar('S', { L: [2] })
    .addParameters({ g_L: 0.6, m: 2, M: 11, y: 0.3, k: 4 })
    .addMass('D', 'm')
    .addMass('Q', 'M')
    .addMass('S', 3)
    .addTerm('y bar(D) S D + k conj(Q) S Q')
    .addTerm('y bar(T) Q D + h.c.');

export const fourColours = () =>
  new GaugeTheory()
    .addGroup('C', 'SU(4)')
    .addFermion('q', 'dirac', { C: [1, 0, 0] })
    .addFermion('o', 'right', { C: [1, 0, 1] })
    .addScalar('s', { C: [0, 0, 1] })
    .addParameters({ g_C: 0.9, m: 2, M: 9, y: 0.5 })
    .addMass('q', 'm')
    .addMass('s', 'M')
    .addTerm('y bar(q[i]) T(a, i, j) conj(s[j]) o[a] + h.c.');

/** SU(3) × SU(2) unbroken, with a diquark that couples by ε. */
export const diquarks = () =>
  new GaugeTheory()
    .addGroup('C', 'SU(3)')
    .addGroup('L', 'SU(2)')
    .addFermion('Q', 'left', { C: [1, 0], L: [1] })
    .addFermion('b', 'right', { C: [0, 1] })
    .addScalar('S', { C: [1, 0], L: [1] })
    .addRealScalar('O', { C: [1, 1] })
    .addParameters({ g_C: 1.1, g_L: 0.6, M: 9, y: 0.5, k: 3 })
    .addMass('S', 'M')
    .addMass('O', 20)
    .addTerm('y bar(b) Q S + h.c.')
    .addTerm('k d(a, b, c) O[a] O[b] O[c] + k conj(S) O S');

/** SU(2) broken to U(1) by a real triplet, with a doublet of fermions. */
export const georgiGlashow = () =>
  new GaugeTheory()
    .addGroup('G', 'SU(2)')
    .addRealScalar('S', { G: [2] })
    .addFermion('D', 'dirac', { G: [1] })
    .addParameters({ g_G: 0.5, v: 100, lambda: 0.3, m: 10, y: 0.4 })
    .addTerm('-lambda/4 (S^2 - v^2)^2 - y bar(D) S D')
    .addMass('D', 'm')
    .breakGroup('G')
    .shiftScalar('S_3', 'v', ['h'])
    .addFieldLike('W', 'A_G_1', { complex: true })
    .replaceField('A_G_1', '(W + conj(W))/sqrt(2)')
    .replaceField('A_G_2', 'i (W - conj(W))/sqrt(2)')
    .addFieldLike('G', 'S_1', { complex: true })
    .replaceField('S_1', '(G + conj(G))/sqrt(2)')
    .replaceField('S_2', 'i (G - conj(G))/sqrt(2)')
    .keepUnbroken('Q', 'A_G_3', 'g_G');

/** A Z′ under which the doublet is charged, so that it mixes with the Z by an arctangent. */
export const zPrime = () => {
  const theory = new GaugeTheory()
    .addGroup('L', 'SU(2)')
    .addGroup('Y', 'U(1)')
    .addGroup('X', 'U(1)')
    .rename('A_L', 'W')
    .rename('A_Y', 'B')
    .addScalar('H', { L: [1], Y: '1/2', X: '1/2' })
    .addScalar('phi', { X: 1 })
    .addFermion('l', 'left', { L: [1], Y: '-1/2', X: '-1/2' })
    .addFermion('e_R', 'right', { Y: -1, X: -1 })
    .addParameters({ e: 0.31, thetaW: 0.49, g_X: 0.4, v: 246, w: 900, lambda: 0.13, kappa: 0.2 })
    .addParameters({ y: 0.1, xi: undefined })
    .define({ sW: 'sin(thetaW)', cW: 'cos(thetaW)', gZ: 'e/(sW cW)' })
    .addTerm('-lambda (conj(H) H - v^2/2)^2 - kappa (conj(phi) phi - w^2/2)^2')
    .addTerm('-y bar(l) H e_R + h.c.');
  return broken(theory.breakGroup('X'))
    .shiftScalar('phi', 'w/sqrt(2)', ['s', 'GX'])
    .rotateFields(['Z', 'A_X'], ['Z', 'Zp'], rotation('xi'))
    .replaceParameter('xi', '-atan(2 gZ g_X v^2 / (g_X^2 (v^2 + 4 w^2) - gZ^2 v^2))/2');
};

/** Two doublets in the Higgs basis, whose neutral scalars mix. */
export const twoDoublets = () =>
  broken(
    withYukawa(20)
      .addScalar('K', { L: [1], Y: '1/2' })
      .addParameters({ M: 300, l3: 0.4, l4: -0.3, l5: 0.2, l6: 0.25, rho: 0.3, alpha: undefined })
      .addTerm('-M^2 conj(K) K - l3 (conj(H) H) (conj(K) K) - l4 (conj(H) K) (conj(K) H)')
      .addTerm('-l5/2 (conj(H) K)^2 - l6 (conj(H) H - v^2/2) (conj(H) K) + h.c.')
      .addTerm('-rho bar(l) K e_R + h.c.'),
  )
    .shiftScalar('K_2', 0, ['k', 'a'])
    .rotateFields(['h', 'k'], ['h', 'k'], rotation('alpha'))
    .replaceParameter('alpha', 'atan(2 l6 v^2 / (M^2 + (l3 + l4 + l5) v^2/2 - M_H^2))/2');

/** A vector-like quartet of SU(2), with charges from 2 to −1. */
export const quartet = () =>
  broken(
    electroweak()
      .addFermion('X', 'dirac', { L: [3], Y: '1/2' })
      .addParameters({ M: 150 })
      .addMass('X', 'M'),
  );

/** Names that mean something elsewhere. */
export const awkwardlyNamed = () =>
  new GaugeTheory()
    .addGroup('constructor', 'U(1)')
    .addFermion('toString', 'dirac', { constructor: 1 })
    .addScalar('φ', { constructor: 1 })
    .addFermion('d', 'dirac')
    .addParameters({ g_constructor: 0.3, valueOf: 2, λ: 0.4, mass: 9, width: 1, T: 0.5 })
    .addMass('toString', 'valueOf')
    .addMass('φ', 'mass')
    .addMass('d', 'width')
    .addTerm('λ T φ bar(toString) d + h.c.');
