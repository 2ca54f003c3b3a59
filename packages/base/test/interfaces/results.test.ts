import * as q from '@qedjs/base';
import * as testing from '@qedjs/base/testing';
import { expect, test, vi } from 'vitest';

const { MockInLayout, MockModel, MockOutLayout, MockPhaseSpacePoint, MockProcess } = testing;
const { MockBoost, MockMomentum, MockParticle, mockBoson, mockFermion } = testing;

const pair = [mockFermion, mockBoson];
const [process, model] = [new MockProcess(pair, pair), new MockModel()];
const instanceOf = (Type) => new Type(pair, pair);
const pointFor = (Type) =>
  new MockPhaseSpacePoint(instanceOf(Type), model, new MockOutLayout(), []);

/** For each function: the class to extend, the signature for the subclass, and the arguments. */
const alone = (Parent, make = (Type) => new Type()) => [Parent, (T) => [T], (T) => [make(T)]];
const onPoint = [MockProcess, (T) => [q.pointOf(T, MockModel)], (T) => [pointFor(T)]];
const inModel = [MockProcess, (T) => [T, MockModel], (T) => [instanceOf(T), model]];
const lastLayout = (Parent, types = [], values = []) => [
  Parent,
  (T) => [MockProcess, MockModel, T, ...types],
  (T) => [process, model, new T(), ...values],
];
const each = (names, how) => names.split(' ').map((name) => [name, ...how]);

const hooks = [
  ...each(
    'mass width charge spin spinStates colourStates isFermion isBoson isParticle isAntiParticle particleName particleSymbol pdgCode',
    alone(q.AbstractParticleType),
  ),
  ['mass', MockModel, (T) => [MockParticle, T], (T) => [mockBoson, new T()]],
  ...each('fundamentalInteractionType isVacuum modelParticles modelParameters', alone(MockModel)),
  ['withParameters', MockModel, (T) => [T, Object], (T) => [new T(), {}]],
  ...each(
    'incomingParticles outgoingParticles incomingSpinPols outgoingSpinPols',
    alone(MockProcess, instanceOf),
  ),
  ...each(
    'matrixElement squaredMatrixElement squaredMatrixElementBatch totalProbability incidentFlux isInPhaseSpace colourFlows',
    onPoint,
  ),
  ...each('averagingNorm phaseSpaceChannels', inModel),
  ...each('phaseSpaceDimension coordinateRanges', lastLayout(MockOutLayout)),
  ['unsafeBuildMomenta', ...lastLayout(MockInLayout, [Array], [[1]])],
  ['phaseSpaceFactor', MockProcess, (T) => [q.pointOf(T, MockModel, MockOutLayout)], onPoint[2]],
  ['inPhaseSpaceLayout', ...alone(MockOutLayout)],
  [
    'transform',
    MockBoost,
    (T) => [T, MockMomentum],
    (T) => [new T(0, 0, 0), new MockMomentum(1, 0, 0, 0)],
  ],
];

test.each(hooks)(
  '%s may return no promise, undefined or stray object',
  (name, Parent, signature, args) => {
    for (const [code, found] of [
      [async () => 1, 'a promise'],
      [() => Promise.reject(new Error('lost')), 'a promise'],
      [() => {}, 'undefined'],
      [() => [{}], 'a list of 1'],
    ]) {
      class Own extends Parent {}
      q.defineMethod(q[name], signature(Own), code);
      // A result that was refused is not let through at the second call.
      for (let call = 0; call < 2; call++)
        expect(() => q[name](...args(Own))).toThrow(
          new RegExp(`^${name}.* must return .*${found}`),
        );
    }
  },
);

test('an interface of your own has its results checked, once for each type', () => {
  abstract class Detector {}
  class Tracker extends Detector {}
  class Broken extends Tracker {
    layers = '3';
  }
  const layers = q.generic('layers');
  const returns = vi.fn((result) => (typeof result === 'number' ? undefined : 'a count'));
  q.defineInterface(Detector, { hooks: { layers: { function: layers, returns } } });
  q.implement(Detector, Tracker, { layers: (one) => one.layers ?? 4 });
  for (let i = 0; i < 200; i++) layers(new Tracker());
  expect(returns).toHaveBeenCalledOnce();
  expect(() => layers(new Broken())).toThrow(
    'layers(Tracker) must return a count, but returned the string 3.',
  );
});

test('a method that is defined during the first call is not hidden by that call', () => {
  class Lazy extends q.AbstractParticleType {}
  class Late extends Lazy {}
  q.defineMethod(q.mass, [Lazy], () => (q.defineMethod(q.mass, [Late], () => 2), 1));
  expect([q.mass(new Late()), q.mass(new Late())]).toEqual([1, 2]);
});
