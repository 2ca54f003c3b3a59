import {
  AbstractModelDefinition,
  AbstractOutPhaseSpaceLayout,
  AbstractProcessDefinition,
  implement,
  incoming,
  incomingParticles,
  InvalidInputError,
  MethodError,
  momenta,
  outgoing,
  outgoingParticles,
  particleDirection,
  unknownDirection,
} from '@qedjs/base';
import {
  electron,
  ParticleStateful,
  PhaseSpacePoint,
  photon,
  RandomStream,
  SFourMomentum,
} from '@qedjs/core';
import {
  eltype,
  maxWeight,
  momentumType,
  MultiParticleDistribution,
  MultiParticleVariate,
  ParticleLikeVariate,
  particleDirections,
  ParticleSampleable,
  ProcessLikeVariate,
  rand,
  ScatteringProcessDistribution,
  SingleParticleDistribution,
  SingleParticleVariate,
  variateForm,
  weight,
} from '@qedjs/events';
import { describe, expect, test } from 'vitest';

const rest = new SFourMomentum(1, 0, 0, 0);
const light = (E) => new SFourMomentum(E, 0, 0, E);
const rng = new RandomStream(1);
const common = { isExact: () => true, unsafeWeight: () => 2 };

describe('one particle', () => {
  class Lamp extends SingleParticleDistribution {}
  implement(SingleParticleDistribution, Lamp, {
    ...common,
    particle: () => photon,
    randmom: (random) => light(random.uniform()),
  });
  const lamp = new Lamp();

  test('has the defaults', () => {
    expect([lamp.length, eltype(lamp), momentumType(lamp)]).toEqual([
      1,
      ParticleStateful,
      SFourMomentum,
    ]);
    expect(particleDirection(lamp)).toBe(unknownDirection);
    expect(variateForm(lamp)).toBeInstanceOf(SingleParticleVariate);
    expect(variateForm(lamp)).toBeInstanceOf(ParticleLikeVariate);
    expect(() => maxWeight(lamp)).toThrow(MethodError);
  });

  test('draws the same stream singly, as a list, as a table and in place', () => {
    const random = new RandomStream(7);
    const singly = Array.from({ length: 6 }, () => rand(random, lamp));
    const table = rand(new RandomStream(7), lamp, 2, 3);
    const target = new Array(6);
    expect(new Set(singly.map(({ momentum }) => momentum.E)).size).toBe(6);
    expect(rand(new RandomStream(7), lamp, 6)).toEqual(singly);
    expect(table).toEqual([singly.slice(0, 3), singly.slice(3)]);
    expect(rand(new RandomStream(7), lamp, target)).toBe(target);
    expect(target).toEqual(singly);
    for (const count of [-1, 1.5, NaN, 1e8])
      expect(() => rand(rng, lamp, count)).toThrow(InvalidInputError);
  });

  test('weighs only its own species and direction', () => {
    expect(weight(lamp, rand(rng, lamp))).toBe(2);
    for (const wrong of [
      new ParticleStateful(unknownDirection, electron, rest),
      new ParticleStateful(incoming, photon, light(1)),
      light(1),
    ])
      expect(() => weight(lamp, wrong)).toThrow(InvalidInputError);
  });

  test('names all that is missing', () => {
    class Bare extends SingleParticleDistribution {}
    const attempt = () => implement(SingleParticleDistribution, Bare, {});
    for (const name of ['particle', 'randmom', 'unsafeWeight', 'isExact'])
      expect(attempt).toThrow(name);
  });
});

test('weight takes its four steps in order', () => {
  const steps = [];
  class Logged extends ParticleSampleable {}
  implement(ParticleSampleable, Logged, {
    isExact: () => false,
    eltype: () => Number,
    randmom: () => 4,
    assertValidInputType: () => void steps.push('type'),
    assertValidInput: () => void steps.push('input'),
    unsafeWeight: (_, x) => (steps.push('weight'), x * x),
    postProcessing: (_, x, w) => (steps.push('post'), w + x),
  });
  expect(weight(new Logged(), rand(rng, new Logged()))).toBe(20);
  expect(steps).toEqual(['type', 'input', 'weight', 'post']);
});

test('several particles are drawn and checked in order', () => {
  class Two extends MultiParticleDistribution {}
  class Short extends Two {}
  implement(MultiParticleDistribution, Two, {
    ...common,
    particles: () => [electron, photon],
    randmom: () => [rest, light(3)],
  });
  implement(MultiParticleDistribution, Short, { randmom: () => [rest] });
  const two = new Two();
  const sample = rand(rng, two);
  expect(particleDirections(two)).toEqual([unknownDirection, unknownDirection]);
  expect(sample[1]).toEqual(new ParticleStateful(unknownDirection, photon, light(3)));
  expect([two.length, weight(two, sample)]).toEqual([2, 2]);
  expect(variateForm(two)).toBeInstanceOf(MultiParticleVariate);
  expect(() => weight(two, sample.toReversed())).toThrow(InvalidInputError);
  expect(() => weight(two, sample.slice(1))).toThrow(/list of 2/);
  expect(() => rand(rng, new Short())).toThrow(/randmom .* list of 2/);
});

test('points are drawn, and checked for process, model and layout', () => {
  class Forward extends AbstractProcessDefinition {}
  class Model extends AbstractModelDefinition {}
  class Layout extends AbstractOutPhaseSpaceLayout {}
  class Points extends ScatteringProcessDistribution {}
  const both = () => [electron, photon];
  const side = [rest, light(2)];
  implement(AbstractProcessDefinition, Forward, {
    incomingParticles: both,
    outgoingParticles: both,
  });
  implement(ScatteringProcessDistribution, Points, {
    ...common,
    processOf: () => new Forward(),
    modelOf: () => new Model(),
    phaseSpaceLayout: () => new Layout(),
    randmom: () => [side, side],
  });
  const points = new Points();
  const point = rand(rng, points);
  expect(momenta(point, outgoing)).toEqual(side);
  expect([weight(points, point), eltype(points)]).toEqual([2, PhaseSpacePoint]);
  expect([incomingParticles(points), outgoingParticles(points)]).toEqual([both(), both()]);
  expect(variateForm(points)).toBeInstanceOf(ProcessLikeVariate);
  ['process', 'model', 'layout'].forEach((what, wrong) => {
    const parts = [Forward, Model, Layout].map(
      (T, i) => new (i === wrong ? class extends T {} : T)(),
    );
    expect(() => weight(points, new PhaseSpacePoint(...parts, side, side))).toThrow(what);
  });
});
