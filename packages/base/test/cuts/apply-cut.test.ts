import { defineObservable } from '@qedjs/base';
import { applyCut, boundsOf } from '@qedjs/base/internal';
import { MockParticle, MockProcess } from '@qedjs/base/testing';
import { expect, test } from 'vitest';

const [e, mu, photon] = ['e-', 'mu-', 'gamma'].map((name) => new MockParticle(name));
const compton = new MockProcess([e, photon], [e, photon]);
const radiative = new MockProcess([e, photon], [e, photon, photon]);

const legsOf = (...args) =>
  applyCut(...args).map(({ particles }) => particles.map(({ legs }) => legs.join('|')).join());

test('species, symbols, numbers and legs select alike', () => {
  const selections = [
    photon,
    'gamma',
    2,
    [photon, 2],
    { leg: 4 },
    { anyOf: [mu, 'gamma'] },
    'gamma[1]',
  ];
  for (const chosen of [
    ...selections.map((particles) => ({ particles })),
    { legs: 4 },
    { legs: [4] },
  ]) {
    const bounds = applyCut({ on: 'pt', min: 1, ...chosen }, compton).flatMap((cut) =>
      boundsOf(cut, 2, [0, 0]),
    );
    expect(bounds).toEqual([{ on: 'pt', particles: [2], min: 1, max: Infinity, frame: 'lab' }]);
  }
});

test('an observable that is not symmetric is cut in every order', () => {
  const on = defineObservable({ name: 'ratio', particles: 2, value: ([p, q]) => p.E / q.E });
  expect(legsOf({ on: 'mass', min: 1 }, radiative)).toEqual(['3,4', '3,5', '4,5']);
  expect(legsOf({ on, min: 1, particles: 'gamma' }, radiative)).toEqual(['4,5', '5,4']);
  expect(legsOf({ on, min: 1, between: ['gamma', 'e-'] }, radiative)).toEqual(['4,3', '5,3']);
});

test('the maps get no bound from the hardest of several, from a sum or from an incoming leg', () => {
  for (const cut of [
    { on: 'pt', particles: 'gamma[1]' },
    { on: 'pt', between: [2, 3] },
    { on: 'mass', between: [{ leg: 1 }, 2] },
  ])
    expect(
      applyCut({ ...cut, min: 1 }, radiative).flatMap((one) => boundsOf(one, 2, [0, 0, 0])),
    ).toEqual([]);
});

test('in a sum of processes, a cut needs its particles in only one of them', () => {
  const cut = { on: 'mass', particles: 'gamma', min: 1 };
  expect(legsOf(cut, compton, [radiative])).toEqual([]);
  expect(legsOf({ on: 'pt', particles: 'gamma[2]', min: 1 }, compton, [radiative])).toEqual([]);
  expect(() => applyCut({ ...cut, particles: 'mu-' }, compton, [radiative])).toThrow(/"mu-"/);
});

test('the number of combinations has a limit', () => {
  const many = new MockProcess([e], Array(12).fill(photon));
  const ordered = (particles) => defineObservable({ name: 'any', particles, value: () => 1 });
  expect(applyCut({ on: ordered(3), min: 0 }, many)).toHaveLength(1320);
  expect(() => applyCut({ on: ordered(4), min: 0 }, many)).toThrow(/at most 10000 combinations/);
});

test.each([
  [{ on: 'ptt', min: 1 }, /no observable "ptt" \(did you mean "pt"\?\)/],
  [{ on: () => 1, min: 1 }, /defineObservable/],
  [{ on: 'pt', min: 1, particle: 1 }, /did you mean "particles"/],
  [{ on: 'pt', min: 1, frame: 'rest' }, /no frame "rest"/],
  [{ on: 'pt' }, /needs a min or a max/],
  [{ on: 'pt', min: '1GeV' }, /not "1GeV"/],
  [{ on: 'theta', min: 10 }, /from 0 to 3.14/],
  [{ on: 'pt', min: 2, max: 1 }, /lets nothing pass/],
  [{ on: 'pt', min: 1, particles: 0 }, /numbered from 1 to 2/],
  [{ on: 'pt', min: 1, legs: 5 }, /numbered from 1 to 4/],
  [{ on: 'mass', min: 1, legs: [1, 3] }, /Leg 1 .* is incoming; the outgoing legs start at 3/],
  [{ on: 'pt', min: 1, legs: 3, particles: 1 }, /only one of/],
  [{ on: 't', max: 0, between: [{ leg: 1 }, 1], frame: 'cm' }, /needs the frame 'lab'/],
  [{ on: 'pt', min: 1, particles: 'mu-' }, /"mu-", which does not come out/],
  [{ on: 'pt', min: 1, particles: 'gamma[2]' }, /"gamma\[2\]", which does not come out/],
  [{ on: 'pt', min: 1, particles: 'gamma[0]' }, /hardest particle is number 1/],
  [{ on: 'pt', min: 1, particles: { anyof: [] } }, /did you mean "anyOf"/],
  [{ on: 'deltaR', min: 1, particles: 'gamma' }, /too few particles/],
  [{ on: 'deltaR', min: 1, between: [1, 2, 1] }, /list of two/],
  [null, /function, or data/],
])('%j is refused', (cut, message) => {
  expect(() => applyCut(cut, compton)).toThrow(message);
});
