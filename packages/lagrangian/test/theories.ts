import { GaugeTheory } from '@qedjs/lagrangian';

export const qed = () =>
  new GaugeTheory()
    .addGroup('Q', 'U(1)')
    .addFermion('psi', 'dirac', { Q: -1 })
    .addParameters({ e: Math.sqrt((4 * Math.PI) / 137.035999084), m: 0.00051099895 })
    .replaceParameter('g_Q', 'e')
    .addMass('psi', 'm')
    .finish({ particles: { psi: { name: 'e-' }, A_Q: { name: 'gamma' } } });

/** SU(n) with one quark in the fundamental representation. */
export const qcd = (n = 3, m = 0) =>
  new GaugeTheory()
    .addGroup('C', `SU(${n})`)
    .rename('A_C', 'g')
    .addFermion('u', 'dirac', { C: Array.from({ length: n - 1 }, (_, k) => Number(k === 0)) })
    .addParameters({ g_C: Math.sqrt(4 * Math.PI * 0.118), m })
    .addMass('u', m === 0 ? 0 : 'm')
    .finish();

/** SU(2) × U(1) with a Higgs doublet and one family of leptons, before the breaking. */
export const electroweak = () =>
  new GaugeTheory()
    .addGroup('L', 'SU(2)')
    .addGroup('Y', 'U(1)')
    .rename('A_L', 'W')
    .rename('A_Y', 'B')
    .addScalar('H', { L: [1], Y: 1 / 2 })
    .addFermion('l', 'left', { L: [1], Y: -1 / 2 })
    .addFermion('e_R', 'right', { Y: -1 })
    .addParameters({
      e: Math.sqrt((4 * Math.PI) / 132.507),
      thetaW: Math.asin(Math.sqrt(0.2222464857857777)),
      M_W: 80.41900244575616,
      M_H: 125,
    })
    .define({ sW: 'sin(thetaW)', cW: 'cos(thetaW)', v: '2 M_W sW / e' })
    .addTerm('-M_H^2/(2 v^2) (conj(H) H - v^2/2)^2');

/** The same, or an extension of it, in terms of W, Z, A, h and the Goldstone bosons. */
export const broken = (theory: GaugeTheory, vacuum = 'v') =>
  theory
    .breakGroup('Y')
    .breakGroup('L')
    .rename('l_1', 'nu')
    .rename('l_2', 'e_L')
    .rename('H_1', 'G')
    .shiftScalar('H_2', `${vacuum}/sqrt(2)`, ['h', 'G0'])
    .addFieldLike('W', 'W_1', { complex: true })
    .replaceField('W_1', '(W + conj(W))/sqrt(2)')
    .replaceField('W_2', 'i (W - conj(W))/sqrt(2)')
    .rotateFields(
      ['W_3', 'B'],
      ['Z', 'A'],
      [
        ['cW', 'sW'],
        ['-sW', 'cW'],
      ],
    )
    .replaceParameter('g_L', 'e/sW')
    .replaceParameter('g_Y', 'e/cW')
    .keepUnbroken('Q', 'A', 'e');

export const names = { e: { name: 'e-' }, W: { name: 'W+' }, h: { name: 'H' } };

/** With an electron of this mass, from a Yukawa term. */
export const withYukawa = (m_e: number) =>
  electroweak().addParameters({ m_e }).addTerm('-sqrt(2) m_e/v bar(l) H e_R + h.c.');

/** The Standard Model of the reference values: a massless electron, and a width for the Z alone. */
export const referenceElectroweak = () =>
  broken(electroweak())
    .addDiracMass('e_L', 'e_R', 0)
    .finish({ particles: { ...names, Z: { width: 2.441404 } } });

/** Three colours, the third family of quarks, and the first with its leptons. */
export function standardModel(gauge: 'unitary' | 'feynman' = 'unitary') {
  const theory = electroweak()
    .addGroup('C', 'SU(3)')
    .rename('A_C', 'g')
    .addParameters({ g_C: Math.sqrt(4 * Math.PI * 0.118), m_t: 173, m_b: 4.7 });
  for (const [doublet, up, down] of ['qud', 'Qtb'])
    theory
      .addFermion(doublet, 'left', { C: [1, 0], L: [1], Y: 1 / 6 })
      .addFermion(`${up}_R`, 'right', { C: [1, 0], Y: 2 / 3 })
      .addFermion(`${down}_R`, 'right', { C: [1, 0], Y: -1 / 3 });
  theory.addTerm('-sqrt(2)/v (m_t bar(Q) conj(H) t_R + m_b bar(Q) H b_R) + h.c.');
  return broken(theory)
    .rename('Q_1', 't_L')
    .rename('Q_2', 'b_L')
    .addDiracMass('q_1', 'u_R', 0, 'u')
    .addDiracMass('q_2', 'd_R', 0, 'd')
    .addDiracMass('e_L', 'e_R', 0)
    .finish({ gauge, particles: { ...names, Z: { width: gauge === 'unitary' ? 2.441404 : 0 } } });
}
