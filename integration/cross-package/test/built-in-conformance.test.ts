import { assertConforms } from '@qedjs/base/testing';
import { PtEtaPhiM, toCoordinates, XYZT } from '@qedjs/base/lorentz';
import * as q from '@qedjs/qed';
import { test } from 'vitest';

const { electron, positron, photon, muon, antiMuon, incoming, qed, sm, ScatteringProcess } = q;
const k = new q.SFourMomentum(0.01, 0, 0, 0.01);
const p = q.SFourMomentum.onShell(1, 0.3, -0.4, 2);
const cm = new q.CenterOfMomentumSystem();
const compton = new q.Compton();
const threeBodies = new ScatteringProcess([electron, positron], [muon, antiMuon, photon]);
const inLaser = (field) => new q.PlaneWaveQED(field, { a0: 0.5, polarization: 'circular' });
const comptonPoint = new q.PhaseSpacePoint(
  compton,
  qed,
  new q.ComptonSphericalLayout(),
  [2],
  [0.3, 1],
);

const decay = q.pointFromAmplitude({
  incoming: [5],
  outgoing: [1, 0.5, 0],
  squaredAmplitude: ([a, b]) => a.dot(b),
});

const subjects = {
  vectors: [
    p,
    k,
    new q.MFourMomentum(4, 1, 2, 3),
    new q.SLorentzVector(1, 2, 3, 4),
    new q.MLorentzVector(1, 2, 3, 4),
    q.gamma(),
    ...[new XYZT(), new PtEtaPhiM()].map((system) => toCoordinates(p, system)),
  ],
  transformations: [
    new q.Boost(0.1, -0.5, 0.7),
    q.Boost.fromRapidity(8, [1, 2, 3]),
    new q.Rotation([1, 1, 0], 2),
  ],
  representations: [q.diracRepresentation, q.textbookRepresentation, q.chiralRepresentation],
  species: [...new Set([...q.builtInSpecies, ...q.modelParticles(sm)])],
  models: [qed, sm, inLaser(new q.MonochromaticWave(k))],
  'particles and points': [new q.ParticleStateful(incoming, electron, p), comptonPoint, decay],
  'in-layouts': [
    cm,
    new q.CollidingBeamsSystem(),
    new q.TwoBodyTargetSystem(),
    new q.TwoBodyBeamSystem(new q.Rapidity(1)),
    new q.TwoBodyRestSystem(new q.SpatialMagnitude(2)),
    new q.TwoBodyRestSystem(new q.CenterOfMomentumEnergy()),
    new q.DecayRestSystem(),
    new q.OffShellDecaySystem(),
    [new q.ComptonRestSystem(), compton],
  ],
  'out-layouts': [
    new q.FlatPhaseSpaceLayout(cm),
    new q.JamesPhaseSpaceLayout(new q.DecayRestSystem()),
    [new q.FlatPhaseSpaceLayout(new q.CollidingBeamsSystem()), threeBodies],
    [new q.JamesPhaseSpaceLayout(cm), threeBodies],
    [new q.PeakedTwoBodyLayout(new q.TwoBodyTargetSystem()), compton, qed],
    [new q.ComptonSphericalLayout(cm), compton, qed],
    [
      new q.PhasespaceDefinition(new q.SphericalCoordinateSystem(), new q.ElectronRestFrame()),
      compton,
      qed,
    ],
  ],
  processes: [
    [compton, qed],
    [new q.Compton(q.spinUp, q.polX, q.allSpins, q.polY), qed],
    [new ScatteringProcess([electron, electron], [electron, electron]), qed],
    [new ScatteringProcess([electron, photon], [electron, photon, photon]), qed],
    [new ScatteringProcess([electron, positron], [q.wPlus, q.wMinus]), sm],
    [new ScatteringProcess([q.gluon, q.gluon], [q.gluon, q.gluon]), sm],
    [new ScatteringProcess([q.zBoson], [muon, antiMuon]), sm],
  ],
  'laser processes': [
    [new q.NonlinearCompton(), inLaser(new q.MonochromaticWave(k)), new q.HarmonicLayout(1)],
    [new q.NonlinearCompton(), inLaser(new q.CosSquarePulse(k, 10)), new q.LightFrontLayout()],
    [
      new q.NonlinearBreitWheeler(),
      inLaser(new q.CosSquarePulse(k.mul(50), 10)),
      new q.LightFrontLayout(),
    ],
  ],
  fields: [new q.MonochromaticWave(k), new q.CosSquarePulse(k, 20), new q.GaussianPulse(k, 7)],
  distributions: [
    new q.MaxwellBoltzmannParticle(incoming, electron, 0.01),
    new q.MaxwellJuttnerParticle(incoming, photon, 2),
    new q.GaussianBeam(incoming, electron, { energy: 1e3, energySpread: 10, divergence: 1e-3 }),
    new q.GaussianBeam(incoming, electron, { energy: 3, energySpread: 1 }),
    new q.GaussianBeam(incoming, photon, { energy: 3, divergence: 0.5, axis: [1, 1, 0] }),
    new q.GaussianBeam(incoming, photon, { energy: 3 }),
    new q.EventGenerator(decay, { minPoints: 1e4, precision: 0.02 }),
  ],
};

const cases = Object.entries(subjects).flatMap(([kind, list]) =>
  list.map((subject) => [kind, String(subject).split('\n')[0].slice(0, 70), subject] as const),
);

test.each(cases)('%s: %s', (_kind, _name, subject) => assertConforms(subject, { samples: 2 }));
