import { GaugeTheory } from '@qedjs/lagrangian';

// SU(2)_L × U(1)_Y with one family of colourless quarks.
export const theory = new GaugeTheory()
  .addGroup('L', 'SU(2)')
  .addGroup('Y', 'U(1)')
  .rename('A_L', 'W')
  .rename('A_Y', 'B')
  .addFermion('Q_L', 'left', { L: [1], Y: '1/6' })
  .addFermion('u_R', 'right', { Y: '2/3' })
  .addFermion('d_R', 'right', { Y: '-1/3' });

// Break both groups, and go to the fields W, Z and A.
theory
  .addParameters({ e: Math.sqrt((4 * Math.PI) / 137), thetaW: Math.asin(Math.sqrt(0.231)) })
  .define({ cW: 'cos(thetaW)', sW: 'sin(thetaW)' })
  .breakGroup('Y')
  .breakGroup('L')
  .rename('Q_L_1', 'u_L')
  .rename('Q_L_2', 'd_L')
  .addFieldLike('W', 'W_1', { complex: true })
  .replaceField('W_1', '(W + conj(W)) / sqrt(2)')
  .replaceField('W_2', 'i (W - conj(W)) / sqrt(2)')
  .rotateFields(
    ['W_3', 'B'],
    ['Z', 'A'],
    [
      ['cW', 'sW'],
      ['-sW', 'cW'],
    ],
  )
  .replaceParameter('g_L', 'e / sW')
  .replaceParameter('g_Y', 'e / cW')
  .keepUnbroken('Q', 'A', 'e');

// Masses by hand, in GeV, in the place of a Higgs mechanism.
theory
  .addParameters({ M_W: 80.379, M_Z: 0, m_u: 0, m_d: 0 })
  .addMass('W', 'M_W')
  .addMass('Z', 'M_Z')
  .addDiracMass('u_L', 'u_R', 'm_u')
  .addDiracMass('d_L', 'd_R', 'm_d');

export default theory.finish({
  name: 'toy',
  gauge: 'feynman',
  particles: {
    u: { pdgCode: 2 },
    d: { pdgCode: 1 },
    A: { pdgCode: 22 },
    Z: { pdgCode: 23 },
    W: { pdgCode: 24, name: 'W+' },
  },
});
