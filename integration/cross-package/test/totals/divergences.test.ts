import { DivergenceError, estimateCrossSection, GeV, MeV } from '@qedjs/core';
import { PhaseSpaceIntegrator } from '@qedjs/core/internal';
import { qed, sm } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { photonsAbove, pointOf } from './support.js';

function verdictOf(attempt) {
  try {
    attempt();
    return 'finite';
  } catch (error) {
    if (!(error instanceof DivergenceError)) throw error;
    return `${error.remedy} ${error.particles}`;
  }
}

const verdict = (point, cuts) => verdictOf(() => new PhaseSpaceIntegrator(point, { cuts }));
const pt = (particles) => ({ on: 'pt', min: 20 * GeV, particles });
const apart = (particles) => ({ on: 'mass', min: 10 * GeV, particles });

test.each([
  ['e- gamma -> e- gamma', [], 'finite'],
  ['e+ e- -> e+ e-', [], 'angle 1'],
  ['e- gamma -> e- gamma gamma', [], 'energy 2'],
  ['e- gamma -> e- gamma gamma', [{ on: 'energy', particles: 2, min: 0.1 }], 'energy 3'],
  ['e- gamma -> e- e- e+', [], 'finite'],
  ['e- e- -> e- e- gamma', [{ on: 'absCosTheta', max: 0.9 }], 'energy 3'],
  ['e- e- -> e- e- gamma', [photonsAbove(0.1)], 'finite'],
])('in QED, %s with %j is %s at any energy', (process, cuts, expected) => {
  for (const sqrtS of [3.5, 2e4, 2e6])
    expect(verdict(pointOf(qed, process, sqrtS), cuts)).toBe(expected);
});

test.each([
  ['e+ e- -> W+ W-', [], 'finite'],
  ['e+ e- -> Z gamma', [], 'angle 2'],
  ['u g -> d W+', [], 'angle 1'],
  ['W+ W- -> W+ W-', [], 'angle 1'],
  ['Z e- -> e- Z', [], 'width 1'],
  ['e+ e- -> e+ e- H', [], 'finite'],
  ['e+ e- -> e- nu_e~ W+', [], 'angle 1'],
  ['e+ e- -> mu+ mu- Z', [], 'separation 1,2'],
  ['e+ e- -> nu_mu nu_mu~ Z', [], 'finite'],
  ['u u~ -> mu+ mu- g', [pt('g')], 'separation 1,2'],
  ['u u~ -> mu+ mu- g', [apart([1, 2]), { on: 'energy', min: GeV }], 'angle 3'],
  ['u u~ -> mu+ mu- g', [pt('g'), apart([1, 2])], 'finite'],
])('in the Standard Model, %s with %j is %s', (process, cuts, expected) => {
  expect(verdict(pointOf(sm, process, 500 * GeV), cuts)).toBe(expected);
});

test('a resonance without a width diverges in a decay chain, and at its pole in the s channel', () => {
  expect(verdict(pointOf(sm.with({ 'width.W': 0 }), 't -> b mu+ nu_mu'))).toBe('width 2,3');
  const stableZ = sm.with({ 'width.Z': 0 });
  expect(verdict(pointOf(stableZ, 'e+ e- -> mu+ mu-', 91.188 * GeV))).toBe('width 1,2');
  expect(verdict(pointOf(stableZ, 'e+ e- -> mu+ mu-', 91.187 * GeV))).toBe('finite');
});

test('a neutrino from the decay of a muon beam is exchanged on shell', () => {
  const point = pointOf(sm.with({ 'mass.mu': 105.66 * MeV }), 'mu- mu+ -> e- nu_e~ W+', 200 * GeV);
  expect(verdict(point)).toBe('width 1,2');
  expect(() => new PhaseSpaceIntegrator(point)).toThrow(/mu- can decay into e- and nu_e~ and a/);
  expect(verdict(point, [{ on: 'mass', particles: [1, 2], min: GeV }])).toBe('finite');
});

test.each([
  [{ on: 'cosTheta', particles: 1, min: 0.9995 }],
  [([muon]) => muon.pz > 0.999 * muon.E],
])('a divergence is found within a cut that few points pass', (cut) => {
  const point = pointOf(qed, 'e+ e- -> mu+ mu- gamma', 100 * GeV);
  expect(verdictOf(() => estimateCrossSection(point, { cuts: [cut], precision: 0.1 }))).toBe(
    'energy 3',
  );
});

test('a light particle that is exchanged on shell is found at any energy', () => {
  const model = sm.with({ 'mass.e': 0.511 * MeV });
  for (const sqrtS of [150, 400, 1e3, 1e4, 1e5])
    expect(verdict(pointOf(model, 'Z e- -> e- Z', sqrtS * GeV))).toBe('width 1');
});

test('an electron that could decay into massless quarks, but takes days to, has a total', () => {
  const cuts = [{ on: 'absCosTheta', particles: 'e-', max: 0.99 }];
  const point = pointOf(sm.with({ 'mass.e': 0.511 * MeV }), 'e+ e- -> e- nu_e~ u d~', 200 * GeV);
  expect(verdict(point, cuts)).toBe('finite');
});

test('a resonance that is too narrow for doubles is named as the cause', () => {
  const point = (width) => pointOf(sm.with({ 'width.W': width * GeV }), 't -> b mu+ nu_mu');
  expect(() => estimateCrossSection(point(4e-15))).toThrow(
    /resonance at 80.4\d* GeV has Γ\/M = 5.0e-17/,
  );
  const { converged, reason } = estimateCrossSection(point(4e-13));
  expect(converged).toBe(false);
  expect(reason).toMatch(/Γ\/M = 5.0e-15/);
  const below = [{ on: 'mass', particles: [2, 3], max: 70 * GeV }];
  expect(verdict(point(4e-15), below)).toBe('finite');
});
