import {
  defineModel,
  defineParticle,
  diagramsOf,
  FeynmanModel,
  generateDiagrams,
  isPhysical,
  SpinMatrix,
  TreeAmplitude,
  treeAmplitudeAt,
} from '@qedjs/amplitudes';
import { feynmanRules } from '@qedjs/amplitudes/rules';
import {
  AbstractParticleType,
  CrossSectionInterface,
  defineMethod,
  implement,
  mass,
  ModelDefinition,
  squaredMatrixElement,
} from '@qedjs/base';
import { assertConforms, MockInLayout, MockModel, MockPhaseSpacePoint } from '@qedjs/base/testing';
import { ALPHA, electron, photon, tau } from '@qedjs/core';
import { expect, test } from 'vitest';
import { totalAt } from './own-models/support.js';
import { deviation, pointFor } from './points.js';
import { Electrodynamics, processIn, qed, Reaction, table } from './strangers.js';

const pairs = processIn(qed, 'e+ e- -> tau+ tau-');

function pointOf(process, model) {
  const p = pointFor(process, model, 5, 1);
  return new MockPhaseSpacePoint(process, model, new MockInLayout(), p.slice(0, 2), p.slice(2));
}

test("a stranger's process in a stranger's model has the textbook total, with the model's parameters", () => {
  const [model, s] = [new Electrodynamics(qed.e, 7), 400];
  const [x, y] = [1 / s, 49 / s];
  const expected =
    ((4 * Math.PI * ALPHA ** 2) / (3 * s)) *
    Math.sqrt((1 - 4 * y) / (1 - 4 * x)) *
    (1 + 2 * x) *
    (1 + 2 * y);
  expect(mass(tau, model)).toBe(7);
  expect(deviation(totalAt(pairs, model, 20), expected)).toBeLessThan(1e-9);
  expect(pairs.amplitude(model).kernel.path).toBe('simd');
  expect(diagramsOf(pairs, model).map(String)).toEqual(['s(gamma)']);
  expect(isPhysical(processIn(model, 'e+ e- -> tau+ mu-'), model)).toBe(false);
  assertConforms([pairs, model], { samples: 3 });
});

test("defineModel extends a stranger's model", () => {
  const scalar = defineParticle({ symbol: 'S', spin: 0, mass: 3 });
  const vertices = [
    { incoming: [electron, scalar], outgoing: [electron], rule: () => SpinMatrix.ONE },
  ];
  const base = new Electrodynamics(0.5, 7);
  const model = defineModel({ name: 'more', extends: base, particles: [scalar], vertices });
  expect(model.parameters).toMatchObject({ e: 0.5, tauMass: 7 });
  expect(diagramsOf(processIn(model, 'e+ e- -> e+ e-'), model)).toHaveLength(4);
});

test('a tree process that answers diagramsOf sums just those diagrams', () => {
  class Annihilation extends Reaction {}
  defineMethod(diagramsOf, [Annihilation, ModelDefinition], (process, model) =>
    generateDiagrams(process, model).filter(({ propagators }) => propagators[0].isTimelike),
  );
  const process = new Annihilation(pairs.before, pairs.before);
  const likeElectrons = new Electrodynamics(qed.e, 1);
  const expected = squaredMatrixElement(pointOf(pairs, likeElectrons));
  expect(deviation(squaredMatrixElement(pointOf(process, qed)), expected)).toBeLessThan(1e-13);
});

test('a formula has no diagrams unless it names them, and then only if they sum to it', () => {
  const withFormula = (factor, named) => {
    class Own extends Reaction {}
    const compton = processIn(qed, 'e- gamma -> e- gamma');
    implement(CrossSectionInterface, [Own, Electrodynamics], {
      squaredMatrixElement: () => factor * squaredMatrixElement(pointOf(compton, qed)),
    });
    if (named) defineMethod(diagramsOf, [Own, Electrodynamics], generateDiagrams);
    const process = new Own([electron, photon], [electron, photon]);
    return [diagramsOf(process, qed).length, treeAmplitudeAt(pointOf(process, qed))];
  };
  expect(withFormula(1, false)).toEqual([0, undefined]);
  expect(withFormula(1, true)).toEqual([2, expect.any(TreeAmplitude)]);
  expect(withFormula(1.001, true)).toEqual([2, undefined]);
});

test('a model without rules, or at odds with them, is refused', () => {
  expect(() => generateDiagrams(pairs, new MockModel())).toThrow(/method of feynmanRules/);
  class Heavy extends Electrodynamics {}
  defineMethod(mass, [AbstractParticleType, Heavy], () => 2);
  for (let twice = 0; twice < 2; twice++)
    expect(() => pairs.amplitude(new Heavy())).toThrow(/mass of e- is 2 in Heavy, but 1 in its/);
  class Late extends Electrodynamics {}
  defineMethod(feynmanRules, [Late], async () => table);
  expect(() => pairs.amplitude(new Late())).toThrow(/returned a promise/);
  const other = generateDiagrams(processIn(qed, 'e+ e- -> mu+ mu-'), qed);
  expect(() => new TreeAmplitude(pairs, qed, { diagrams: other })).toThrow(/At o0 .* has mu\+/);
});

test.each([
  [{ verticies: [] }, /did you mean "vertices"/],
  [{ particles: [{ ...table.particles[0], mas: 'm' }] }, /did you mean "mass"/],
  [
    { vertices: [{ ...table.vertices[0], terms: [{ coupling: 1 }] }] },
    /two functions in each term/,
  ],
  [{ vertices: [{ ...table.vertices[0], particles: [photon, photon] }] }, /at least three/],
])('a mistake in a table is named: %#', (change, message) => {
  expect(() => new FeynmanModel({ ...table, ...change })).toThrow(message);
});
