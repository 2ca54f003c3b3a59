import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  AbstractParticleType,
  allPols,
  allSpins,
  averagingNorm,
  defineMethod,
  Helicity,
  incoming,
  incomingMultiplicity,
  isIncoming,
  isOutgoing,
  multiplicity,
  numberParticles,
  outgoing,
  outgoingMultiplicity,
  polX,
  polY,
  processString,
  spinDown,
  spinPolsIter,
  spinStates,
  spinUp,
  symmetryFactor,
  SyncedPol,
  SyncedSpin,
  unknownDirection,
} from '@qedjs/base';
import { lepton, light, Process, quark, scalar, Species, Theory, vector } from './toy-types.js';

const pair = [lepton, light];

test('values print in words', () => {
  class DarkZPrime extends AbstractParticleType {}
  const values = [
    incoming,
    spinUp,
    allSpins,
    polX,
    new SyncedSpin(1),
    new Helicity(-1.5),
    new DarkZPrime(),
  ];
  expect(values.map((value) => inspect(value))).toEqual([
    'incoming',
    'spin up',
    'all spins',
    'x-polarized',
    'synced spin 1',
    'helicity -3/2',
    'dark z prime',
  ]);
  expect(processString(new Process(pair, [scalar]))).toBe('lepton light -> scalar');
});

test('an unknown direction is neither incoming nor outgoing', () => {
  expect([isIncoming(unknownDirection), isOutgoing(unknownDirection)]).toEqual([false, false]);
});

test('particles are counted by side and species', () => {
  const process = new Process(pair, [lepton, light, light]);
  expect([numberParticles(process, outgoing), numberParticles(process, outgoing, light)]).toEqual([
    3, 2,
  ]);
});

describe('spin combinations', () => {
  test('the earliest free slot varies fastest, and a synced group ranks by its first slot', () => {
    const process = new Process(
      pair,
      pair,
      [new SyncedSpin(1), allPols],
      [new SyncedSpin(1), polY],
    );
    expect(spinPolsIter(process)).toEqual([
      [
        [spinUp, polX],
        [spinUp, polY],
      ],
      [
        [spinDown, polX],
        [spinDown, polY],
      ],
      [
        [spinUp, polY],
        [spinUp, polY],
      ],
      [
        [spinDown, polY],
        [spinDown, polY],
      ],
    ]);
    expect(spinPolsIter(process).map(String)[1]).toBe(
      'spin down,x-polarized,spin down,y-polarized',
    );
    expect([
      multiplicity(process),
      incomingMultiplicity(process),
      outgoingMultiplicity(process),
    ]).toEqual([4, 4, 2]);
  });

  test('labels of spins and of polarisations are independent', () => {
    const synced = [new SyncedSpin(1), new SyncedPol(1)];
    expect(multiplicity(new Process(pair, pair, synced, synced))).toBe(4);
  });

  test('a scalar has one state and a massive vector three', () => {
    const states = spinPolsIter(new Process([scalar], [vector])).map(([, [state]]) => state.value);
    expect(states).toEqual([1, 0, -1]);
  });

  test('a model can change the number of states', () => {
    class Massive extends Theory {}
    defineMethod(spinStates, [Species, Massive], (species) => (species === light ? 3 : 2));
    const process = new Process(pair, pair);
    expect([multiplicity(process, new Theory()), multiplicity(process, new Massive())]).toEqual([
      16, 36,
    ]);
  });

  test('settings that do not fit the particles are refused', () => {
    expect(() => multiplicity(new Process(pair, pair, [allSpins]))).toThrow(
      '2 incoming particles but 1',
    );
    const synced = [new SyncedPol(1)];
    expect(() => multiplicity(new Process([light], [vector], synced, synced))).toThrow(
      'number of states',
    );
  });
});

describe('the averaging norm', () => {
  test('counts incoming spins and colours', () => {
    expect(averagingNorm(new Process([quark, vector], pair), new Theory())).toBe(1 / 18);
    expect(averagingNorm(new Process(pair, pair, [spinUp, allPols]))).toBe(1 / 2);
  });

  test('follows a method for the process alone in every model', () => {
    class Unaveraged extends Process {}
    defineMethod(averagingNorm, [Unaveraged], () => 1);
    expect(averagingNorm(new Unaveraged(pair, pair), new Theory())).toBe(1);
  });
});

test.each([
  [[light, light, light, lepton, lepton], undefined, 1 / 12],
  [[light, light], [polX, polX], 1 / 2],
  [[light, light], [polX, polY], 1],
  [[light, light], [new SyncedPol(1), new SyncedPol(1)], 1 / 2],
  [[light, light], [new SyncedPol(1), new SyncedPol(2)], 1 / 2],
  [[light, vector], undefined, 1],
])('the symmetry factor of %s with %s is %f', (species, settings, factor) => {
  expect(symmetryFactor(new Process(pair, species, undefined, settings))).toBe(factor);
});

const [one, two, zero] = [new SyncedPol(1), new SyncedPol(2), new Helicity(0)];

test.each([
  [
    [vector, vector],
    [zero, allPols],
  ],
  [
    [light, light],
    [allPols, polX],
  ],
  [
    [light, light],
    [polX, new Helicity(1)],
  ],
  [
    [lepton, lepton],
    [spinUp, new Helicity(-0.5)],
  ],
  [
    [light, lepton, light, light],
    [one, allSpins, one, allPols],
  ],
  [
    [light, light, light],
    [one, one, polX],
  ],
  [
    [light, light, light, light],
    [one, one, two, two],
  ],
  [
    [light, light],
    [one, allPols],
    [allSpins, one],
  ],
  [
    [light, light],
    [one, polX],
    [allSpins, one],
  ],
])(
  'identical particles %s may not have the overlapping settings %s',
  (species, settings, before) => {
    expect(() => symmetryFactor(new Process(pair, species, before, settings))).toThrow('ambiguous');
  },
);

test.each([
  [[vector, vector], [zero, polX], 1],
  [[vector, vector], [zero, new Helicity(1)], 1],
  [[light, light], [one, allPols], 1 / 2],
  [[light, vector], [polX, allPols], 1],
  [[scalar, scalar], [zero, allPols], 1 / 2],
  [[light, light, light], [polX, polY, polX], 1 / 2],
])('%s with %s have no overlap, and the factor %f', (species, settings, factor) => {
  expect(symmetryFactor(new Process(pair, species, undefined, settings))).toBe(factor);
});
