import { defineObservable, InvalidInputError } from '@qedjs/base';
import { GeV, SFourMomentum } from '@qedjs/core';
import { parseObservable } from '@qedjs/events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from './files/sample-run.js';

const particle = (pdgId, status, mass, ...p) => {
  return { pdgId, status, mass, momentum: SFourMomentum.onShell(mass, ...p) };
};
const event = {
  weight: 1,
  particles: [
    particle(13, -1, 3, 0, 0, 4),
    particle(22, -1, 0, 0, 0, -20),
    particle(22, 1, 0, 0, -1, 0),
    particle(13, 1, 12, 3, 0, 4),
    particle(22, 1, 0, 0, 2, 0),
  ],
};

test.each([
  ['energy(4)', 13],
  ['E(3, 5)', 3],
  ['p(mu-)', 5],
  [' pT ( μ⁻ ) ', 3],
  ['py(gamma)', 2],
  ['py(a[2])', -1],
  ['pz(pdg:13)', 4],
  ['cos_theta(4)', 0.8],
  ['theta(4)', Math.acos(0.8)],
  ['eta(4)', Math.log(3)],
  ['rapidity(4)', Math.log(17 / 9) / 2],
  ['phi(3)', -Math.PI / 2],
  ['mass(4)', 12],
  ['mass(gamma, gamma)', Math.sqrt(8)],
  ['mass2(3 4 5)', 16 ** 2 - 26],
  ['t(1,4)', 64 - 9],
  ['angle(3,5)', Math.PI],
  ['deltaPhi(3,4)', Math.PI / 2],
  ['deltaEta(3,4)', Math.log(3)],
  ['deltaR(3,4)', Math.hypot(Math.log(3), Math.PI / 2)],
])('%s', (text, value) => expect(parseObservable(text).evaluate(event)).toBeCloseTo(value, 12));

test('the mass of a fast collinear pair keeps its digits', () => {
  const particles = [particle(22, 1, 0, 0, 0, 1e9), particle(22, 1, 0, 1, 0, 1e9)];
  expect(parseObservable('mass(1,2)').evaluate({ particles })).toBeCloseTo(1, 12);
});

test('an event without the particle has no value', () => {
  for (const text of ['pt(e-)', 'pt(gamma[3])', 'pt(6)'])
    expect(parseObservable(text).evaluate(event)).toBeUndefined();
});

test("labels use the run's names", () => {
  const legs = [...run.legs, { name: 'X', pdgId: 99, mass: 0, incoming: false }];
  expect(parseObservable('mass2(3,x)', { legs })).toMatchObject({
    label: 'm²(t, X)',
    unit: 'GeV²',
    unitSize: GeV * GeV,
  });
});

test.each([
  ['mas(3,4)', /no observable "mas".*mass/],
  ['constructor(3)', /no observable/],
  ['pt', /as in mass\(3,4\)/],
  ['pt(0)', /numbered from 1/],
  ['pt(5)', /from 1 to 4/],
  ['pt(mu)', /no particle "mu".*t, t~/],
  ['pt(mu-)', /t t~ has no mu-/],
  ['mass(t,t)', /has no t\[2\]/],
  ['deltaR(3)', /two particles/],
  [`pt(3)${' '.repeat(196)}`, /at most 200/],
])('%s is refused', (text, message) => expect(() => parseObservable(text, run)).toThrow(message));

test('any text up to the limit gives an observable or a clear error', () => {
  expect(parseObservable(`pt(3)${' '.repeat(195)}`).evaluate(event)).toBe(1);
  const word = fc.constantFrom(
    ...'1 3 0 -2 mu- a [ ] [2] , ( ) pdg: 1e9 __proto__'.split(' '),
    ' ',
  );
  const words = fc.array(fc.oneof(word, word, fc.string({ unit: 'binary', maxLength: 2 })));
  const name = fc.constantFrom('mass', 't', 'eta', 'y', 'deltaR', 'cosTheta', '');
  fc.assert(
    fc.property(name, words, (quantity, inside) => {
      try {
        return !Number.isNaN(parseObservable(`${quantity}(${inside.join('')})`).evaluate(event));
      } catch (error) {
        return error instanceof InvalidInputError;
      }
    }),
    { seed: 2, numRuns: 5000 },
  );
});

test("a user's observable is found by its name, and one of all particles takes every one of a kind", () => {
  defineObservable({
    name: 'sumE',
    symbol: 'ΣE',
    dimension: 'energy',
    particles: 'all',
    value: (all) => all.reduce((sum, p) => sum + p.E, 0),
  });
  const values = [
    'sum_e',
    'sumE()',
    'sumE(gamma)',
    'sumE(gamma[2], mu-)',
    'sumE(gamma, 3)',
    'sumE(e-)',
  ];
  expect(values.map((text) => parseObservable(text).evaluate(event))).toEqual([
    16,
    16,
    3,
    14,
    3,
    undefined,
  ]);
  expect(parseObservable('sumE(gamma)')).toMatchObject({
    label: 'ΣE(γ)',
    unit: 'GeV',
    unitSize: GeV,
  });
});
