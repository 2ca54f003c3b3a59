import {
  defineModel,
  defineParticle,
  diagramsOf,
  generateDiagrams,
  SpinMatrix,
} from '@qedjs/amplitudes';
import {
  CrossSectionInterface,
  defineMethod,
  Helicity,
  implement,
  momenta,
  ProcessDefinition,
  squaredMatrixElement,
  totalCrossSection,
} from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import {
  antiMuon,
  CenterOfMomentumSystem,
  electron,
  InPhaseSpacePoint,
  muon,
  PhaseSpacePoint,
  photon,
  positron,
} from '@qedjs/core';
import {
  Compton,
  ComptonSphericalLayout,
  helicityAmplitudes,
  PerturbativeQED,
  qed,
  ScatteringProcess,
  sm,
} from '@qedjs/processes';
import { expect, test } from 'vitest';
import { Electrodynamics } from '../../amplitudes/test/strangers.js';
import { deviation, pointFor } from './tree/points.js';

const generic = new ScatteringProcess([electron, photon], [electron, photon]);
const pointOf = (process, model) =>
  new PhaseSpacePoint(process, model, new CenterOfMomentumSystem(), pointFor(process, model, 3, 1));

test('Compton has diagrams and helicity amplitudes', () => {
  expect(diagramsOf(new Compton(), qed).map(String)).toEqual(['s(e-)', 'u(e-)']);
  const all = helicityAmplitudes(pointOf(new Compton(), qed));
  expect(all).toEqual(helicityAmplitudes(pointOf(generic, qed)));
  expect(helicityAmplitudes(pointOf(new Compton(new Helicity(-1)), qed))).toEqual(
    all.filter(({ helicities }) => helicities[1] === -1),
  );
});

test('Compton works in any model with Feynman rules, and sees its new diagrams', () => {
  const total = (process, model) =>
    totalCrossSection(new InPhaseSpacePoint(process, model, new ComptonSphericalLayout(), [2]));
  const same = defineModel({ name: 'same', extends: qed, vertices: [] });
  for (const model of [same, new Electrodynamics()])
    expect(deviation(total(new Compton(), model), total(new Compton(), qed))).toBeLessThan(1e-8);

  const excited = defineParticle({ symbol: 'E', spin: 1 / 2, charge: -1, mass: 5 });
  const rule = ([, A]) => A.vector.slash().mul(A.momentum.slash()).mul(SpinMatrix.LEFT).scale(0.1);
  const vertices = [{ incoming: [electron, photon], outgoing: [excited], rule }];
  const model = defineModel({ name: 'excited', extends: qed, particles: [excited], vertices });
  expect(diagramsOf(new Compton(), model)).toHaveLength(4);
  expect(total(new Compton(), model)).toBe(total(generic, model));
  expect(deviation(total(generic, model), total(generic, qed))).toBeGreaterThan(0.01);
});

test("a stranger's formula gets helicity amplitudes by naming its diagrams", () => {
  class MuonPairs extends ProcessDefinition {}
  implement(ProcessDefinition, MuonPairs, {
    incomingParticles: () => [electron, positron],
    outgoingParticles: () => [muon, antiMuon],
  });
  const model = qed.with({ 'mass.e': 0, 'mass.mu': 0 });
  implement(CrossSectionInterface, [MuonPairs, PerturbativeQED], {
    squaredMatrixElement(point) {
      const [p, k, q, r] = momenta(point);
      return (8 * model.parameters.e ** 4 * (p.dot(q) ** 2 + p.dot(r) ** 2)) / p.dot(k) ** 2;
    },
  });
  const point = pointOf(new MuonPairs(), model);
  expect(() => helicityAmplitudes(point)).toThrow(/method of diagramsOf/);
  defineMethod(diagramsOf, [MuonPairs, PerturbativeQED], generateDiagrams);
  const sum = helicityAmplitudes(point).reduce(
    (total, { amplitude }) => total + amplitude.abs2(),
    0,
  );
  expect(deviation(sum, squaredMatrixElement(point))).toBeLessThan(1e-12);
});

test("a subclass with another formula does not get its parent's helicity amplitudes", () => {
  class Flat extends Compton {}
  implement(CrossSectionInterface, [Flat, PerturbativeQED], { squaredMatrixElement: () => 1 });
  expect(() => helicityAmplitudes(pointOf(new Flat(), qed))).toThrow(
    /none that sum to its amplitude/,
  );
});

test('the vertices of the Standard Model are Hermitian', () => assertConforms(sm));
