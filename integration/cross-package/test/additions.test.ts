// Collision systems, `collision`, and the options `precision` and `unit`.
import { checkConformance } from '@qedjs/base/testing';
import * as q from '@qedjs/qed';
import { describe, expect, test } from 'vitest';

const {
  CenterOfMomentumSystem,
  CollidingBeamsSystem,
  CoordinateSet,
  Energy,
  Rapidity,
  SpatialMagnitude,
} = q;
const { electron, muon, GeV, me, qed } = q;

const scattering = new q.ScatteringProcess([electron, muon], [electron, muon]);
const beams = (layout, ...values) =>
  q.buildMomenta(scattering, qed, layout, values).map((p) => p.toArray());
const expectClose = (found, expected) =>
  found.flat().forEach((x, i) => expect(x).toBeCloseTo(expected.flat()[i], 9));

describe('collision systems', () => {
  const M = q.mass(muon);
  const [E1, E2] = [1.25, Math.hypot(M, 0.75)];

  test.each([
    [undefined, E1 + E2],
    [new Energy(1), E1],
    [new Energy(2), E2],
    [new SpatialMagnitude(2), 0.75],
    [new Rapidity(1), Math.LN2],
  ])('the centre-of-momentum frame takes %s as its coordinate', (coordinate, value) => {
    expectClose(beams(new CenterOfMomentumSystem(coordinate), value), [
      [E1, 0, 0, 0.75],
      [E2, 0, 0, -0.75],
    ]);
    expectClose(beams(new CenterOfMomentumSystem(coordinate, [0, 3, 4]), value), [
      [E1, 0, 0.45, 0.6],
      [E2, 0, -0.45, -0.6],
    ]);
  });

  test('colliding beams take a coordinate for each, and an axis', () => {
    const set = new CoordinateSet(new Rapidity(1), new SpatialMagnitude(2));
    expectClose(beams(new CollidingBeamsSystem(set, 'x'), Math.LN2, 5), [
      [E1, 0.75, 0, 0],
      [Math.hypot(M, 5), -5, 0, 0],
    ]);
    expect(beams(new CollidingBeamsSystem('y'), E1, M)).toEqual([
      [E1, 0, 0.75, 0],
      [M, 0, 0, 0],
    ]);
  });

  test.each([
    q.FlatPhaseSpaceLayout,
    q.JamesPhaseSpaceLayout,
    q.PeakedTwoBodyLayout,
    q.ComptonSphericalLayout,
  ])('an out-layout obeys its laws along any axis (%#)', (Layout) => {
    const layout = new Layout(new CenterOfMomentumSystem(new Energy(2), [1, -2, 2]));
    const point = new q.InPhaseSpacePoint(new q.Compton(), qed, layout, [2]);
    expect(checkConformance(point, { samples: 2 }).failures).toEqual([]);
  });

  test.each([
    [() => new CenterOfMomentumSystem(10), 'takes no energy'],
    [() => new CollidingBeamsSystem(3, 4), 'takes no energy'],
    [() => new CenterOfMomentumSystem(new q.CosTheta(1)), 'but not cos_theta_1'],
    [() => new CenterOfMomentumSystem(new Energy(3)), 'but not energy_3'],
    [() => new CenterOfMomentumSystem('x', new Energy(1)), 'The axis comes last'],
    [() => new CollidingBeamsSystem(new Energy(1)), 'take a CoordinateSet'],
    [() => new CollidingBeamsSystem(new CoordinateSet(new Energy(2), new Energy(1))), 'and then'],
  ])('refuse what they cannot mean (%#)', (make, message) => expect(make).toThrow(message));
});

test('collision gives the same total in each of its frames', () => {
  const total = (options) => q.totalCrossSection(q.collision(new q.Compton(), qed, options));
  expect(total({ beamEnergies: [1, 4] }) / total({ sqrtS: 3 })).toBeCloseTo(1, 7);
  expect(q.momenta(q.collision(scattering, qed, { pLab: 0.75 }))[0].toArray()).toEqual([
    1.25, 0, 0, 0.75,
  ]);
  const decay = new q.ScatteringProcess([q.zBoson], [muon, q.antiMuon]);
  const masses = [{}, { sqrtS: 80 * GeV }].map(
    (one) => q.momenta(q.collision(decay, q.sm, one))[0].E,
  );
  expect(masses).toEqual([q.mass(q.zBoson, q.sm), 80 * GeV]);
  for (const options of [{}, { sqrtS: 3, pLab: 1 }, { sqrts: 3 }, 3])
    expect(() => total(options)).toThrow(q.InvalidInputError);
});

test('momentumType is the class that a particle, a point or a distribution uses', () => {
  const particle = new q.ParticleStateful(q.incoming, electron, new q.MFourMomentum(1, 0, 0, 0));
  const thermal = new q.MaxwellBoltzmannParticle(q.incoming, electron, 1);
  const holders = [particle, q.collision(scattering, qed, { sqrtS: 300 }), thermal];
  expect(holders.map(q.momentumType)).toEqual([q.MFourMomentum, q.SFourMomentum, q.SFourMomentum]);
});

test('precision stands for every relative tolerance', () => {
  const root = (options) => q.quadrature(Math.sqrt, [0, 1], options);
  expect(root({ precision: 1e-3 })).toEqual(root({ relativeTolerance: 1e-3 }));
  expect(root({ precision: 1e-3 })).not.toEqual(root());
  expect(() => root({ precision: 1e-3, relativeTolerance: 1e-4 })).toThrow('Give one of them');
  const wave = new q.MonochromaticWave(q.laserMomentum(800 * q.nanometre));
  const laser = new q.PlaneWaveQED(wave, { a0: 1, polarization: 'circular', precision: 1e-3 });
  expect(new q.PlaneWaveQED(wave, { ...laser, a0: 2 }).tolerance).toBe(1e-3);
});

describe('the option unit', () => {
  test('converts the parameters of a model by their dimensions', () => {
    const inGeV = q.sm.with({ 'mass.Z': 90, alphaInverse: 130 }, { unit: GeV });
    expect(inGeV.parameters).toEqual(
      q.sm.with({ 'mass.Z': 90 * GeV, alphaInverse: 130 }).parameters,
    );
    expect(() => q.sm.with({ 'mass.Z': 90 }, { unit: 'GeV' })).toThrow('without quotes');
  });

  test('lets a formula take and give the numbers of its model', () => {
    const model = new q.GaugeTheory()
      .addRealScalar('S')
      .addRealScalar('P')
      .addParameters({ M: 3, m: 1, mu: 0.5 })
      .addMass('S', 'M')
      .addMass('P', 'm')
      .addTerm('-mu S P^2')
      .finish();
    const changed = model.with({ mu: 2 }, { unit: GeV });
    const [S, P] = ['S', 'P'].map((name) => model.species(name));
    for (const [text, before, energy] of [
      ['S -> P P', [S], {}],
      ['P P -> P P', [P, P], { sqrtS: 5 * GeV }],
    ]) {
      const { process, layout, incoming } = q.collision(
        new q.ScatteringProcess(before, [P, P]),
        changed,
        energy,
      );
      const point = new q.PhaseSpacePoint(
        process,
        changed,
        new q.PeakedTwoBodyLayout(layout),
        incoming,
        [0.3, 0.4],
      );
      const values = { ...q.invariantsOf(q.momenta(point)), mu: 2 * GeV };
      const found = model.squaredAmplitude(text).evaluate(values, { unit: me });
      expect(found / q.squaredMatrixElement(point)).toBeCloseTo(1, 9);
    }
  });

  test('serves bound states', () => {
    expect(q.cutoffFromAlpha(0.775, 2, { unit: GeV })).toBeCloseTo(1.215, 12);
    expect(q.cutoffFromAlpha(775, 2, { unit: q.MeV })).toBeCloseTo(1215, 9);
    const pion = q.defineParticle({ symbol: 'pi', spin: 0, mass: 0.14 * GeV, parity: -1 });
    const kaon = { name: 'K', mass: 0.5, spin: 0, parity: -1 };
    expect(new q.HadronChannel(pion, kaon, { unit: GeV }).threshold).toBeCloseTo(0.64, 12);
    const map = { x: [1, 2], y: [0], values: [[3, 4]] };
    expect(q.plotDeterminant(map, { unit: GeV }).svg).toBe(
      q.plotDeterminant(map, { oneGeV: 1 }).svg,
    );
  });
});
