import { generateDiagrams, isPhysical, TreeAmplitude } from '@qedjs/amplitudes';
import { countDiagrams } from '@qedjs/amplitudes/internal';
import {
  Helicity,
  mass,
  modelParameters,
  spinStates,
  withParameters,
  phaseSpaceChannels,
} from '@qedjs/base';
import { electron, GeV, photon } from '@qedjs/core';
import { higgs, qed, sm, StandardModel, topQuark, wMinus, zBoson } from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

const stable = sm.with({ 'width.Z': 0, 'width.W': 0, 'width.H': 0, 'width.t': 0 });
const { vev, gw, 'mass.H': mH, 'mass.W': mW } = sm.parameters;

function valueAt(model, text, sqrtS, ...spins) {
  const process = processIn(model, text, ...spins);
  const point = pointFor(process, model, sqrtS, 4);
  const [t, u] = [2, 3].map((leg) => point[leg] && point[0].sub(point[leg])).map((q) => q?.dot(q));
  return { value: process.amplitude(model).squared(point), s: sqrtS ** 2, t, u };
}

describe('couplings', () => {
  // A wrong sign or factor in any vertex of these makes |M|² grow by a power of s.
  test.each([
    'W+ W- -> W+ W-',
    'W+ W+ -> W+ W+',
    'W+ Z -> W+ gamma',
    'W+ W- -> gamma gamma',
    'W+ W- -> Z H',
    'W+ W- -> H H',
    'Z Z -> H H',
    't t~ -> W+ W-',
    't b~ -> W+ H',
    'tau+ tau- -> Z Z',
    'nu_tau nu_tau~ -> W+ W-',
  ])('%s stays unitary', (text) => {
    const [low, high] = [2e4, 4e4].map((energy) => valueAt(stable, text, energy * GeV).value);
    expect(deviation(high, low)).toBeLessThan(0.01);
  });

  test('H H -> H H follows from the potential', () => {
    const { value, s, t, u } = valueAt(stable, 'H H -> H H', 400 * GeV);
    const exchanges = [s, t, u].reduce((sum, x) => sum + (3 * mH ** 2) / (x - mH ** 2), 0);
    expect(deviation(value, (((3 * mH ** 2) / vev ** 2) * (1 + exchanges)) ** 2)).toBeLessThan(
      1e-12,
    );
  });

  test('longitudinal Z bosons scatter into a heavy Higgs as Goldstone bosons do', () => {
    const heavy = stable.with({ 'mass.H': 1e4 * GeV });
    const longitudinal = [new Helicity(0), new Helicity(0)];
    const { value, s, t, u } = valueAt(heavy, 'Z Z -> H H', 3e4 * GeV, longitudinal);
    const m2 = (1e4 * GeV) ** 2;
    const expected = (m2 / vev ** 2) * (1 + (3 * m2) / (s - m2) + m2 / t + m2 / u);
    expect(deviation(value, expected ** 2)).toBeLessThan(0.01);
  });
});

describe('widths', () => {
  test('a resonance has the Breit–Wigner shape', () => {
    const width = sm.parameters['width.W'];
    const { value, s, t } = valueAt(sm, 'u d~ -> e+ nu_e', mW + width);
    const expected = (3 * gw ** 4 * t * t) / ((s - mW ** 2) ** 2 + (mW * width) ** 2);
    expect(deviation(value, expected)).toBeLessThan(1e-12);
  });

  test('a spacelike line has none', () => {
    for (const text of ['e- nu_mu -> nu_e mu-', 'g g -> t t~']) {
      const [wide, narrow] = [sm, stable].map((model) => valueAt(model, text, 400 * GeV).value);
      expect(deviation(wide, narrow)).toBeLessThan(1e-13);
    }
  });

  test('a timelike line has one, even if its particle is also external', () => {
    const [wide, narrow] = [sm, stable].map(
      (model) => valueAt(model, 'e+ e- -> t t~ gamma', 360 * GeV).value,
    );
    expect(deviation(wide, narrow)).toBeGreaterThan(1e-5);
  });

  test('a parent that is off its shell has the mass of its momentum', () => {
    for (const energy of [10 * GeV, mW, 200 * GeV]) {
      const process = processIn(sm, 'W+ -> e+ nu_e');
      const [parent, ...daughters] = pointFor(process, sm, energy, 1);
      const value = process.amplitude(sm).squared([parent.with(energy, 0, 0, 0), ...daughters]);
      expect(deviation(value, (gw * energy) ** 2)).toBeLessThan(1e-13);
    }
  });
});

describe('diagrams', () => {
  const count = (model, text) => countDiagrams(processIn(model, text).amplitude(model).current);

  test('their numbers are the known ones', () => {
    expect(count(qed, 'e- gamma -> e- gamma gamma gamma gamma')).toBe(120);
    expect(count(qed, 'e+ e- -> e+ e- e+ e-')).toBe(36);
    expect(['g g', 'g g g', 'g g g g'].map((after) => count(sm, `g g -> ${after}`))).toEqual([
      4, 25, 220,
    ]);
    expect(['g', 'g g'].map((more) => count(sm, `g g -> t t~ ${more}`))).toEqual([16, 123]);
  });

  test('orders and exclusions restrict them', () => {
    expect(count(sm, 'u u~ -> d d~')).toBe(4);
    expect(count(sm.restrictedTo({ maxOrders: { QCD: 0 } }), 'u u~ -> d d~')).toBe(3);
    expect(count(sm.restrictedTo({ excluded: [wMinus, zBoson] }), 'u u~ -> d d~')).toBe(2);
    const twice = sm
      .restrictedTo({ maxOrders: { QED: 0 } })
      .restrictedTo({ maxOrders: { QED: 2 } });
    expect(count(twice, 'u u~ -> d d~')).toBe(1);
  });

  test('without Z and H, leptons scatter as in QED', () => {
    const masses = { 'mass.e': 1, 'mass.mu': 5, alphaInverse: 137 };
    const photons = sm.with(masses).restrictedTo({ excluded: [zBoson, higgs] });
    const [a, b] = [photons, qed.with(masses)].map(
      (m) => valueAt(m, 'e+ e- -> mu+ mu- gamma', 30).value,
    );
    expect(deviation(a, b)).toBeLessThan(1e-12);
  });

  test.each([
    [qed, 'e- gamma -> e+ gamma', 'does not conserve charge: it goes from -1 to +1'],
    [qed, 'e- gamma -> mu- gamma', 'does not conserve flavour'],
    [qed, 'gamma gamma -> gamma gamma', 'through loops'],
    [sm, 'e+ e- -> Z g', 'does not conserve colour'],
    [sm, 'H -> mu+ mu-', 'a coupling that it needs is 0: set mass.mu, which'],
    [sm.restrictedTo({ maxOrders: { QED: 1 } }), 'e+ e- -> mu+ mu-', 'with QED order at most 1'],
    [
      sm.restrictedTo({ excluded: [photon, zBoson] }),
      'e+ e- -> mu+ mu-',
      'without gamma and without Z',
    ],
    [qed, `e- gamma -> e-${' gamma'.repeat(10)}`, 'from 3 to 12 external particles'],
    [sm, 'g g -> g g g g g', 'combinations of colours; the limit is'],
    [sm, 'W+ W- -> W+ W- W+ W- Z Z', 'vertices per point'],
  ])('case %#: a refusal says why', (model, text, message) => {
    expect(() => processIn(model, text).amplitude(model).kernel).toThrow(message);
  });

  test('isPhysical asks for the conservation laws alone', () => {
    expect(isPhysical(processIn(qed, 'gamma gamma -> gamma gamma'), qed)).toBe(true);
    expect(isPhysical(processIn(qed, 'e- gamma -> mu- gamma'), qed)).toBe(false);
  });
});

describe('parameters', () => {
  test('masses belong to the model', () => {
    expect([mass(electron, sm), mass(electron, qed)]).toEqual([0, 1]);
    expect(spinStates(zBoson, sm)).toBe(3);
    const changed = withParameters(sm, { 'mass.t': 170 * GeV });
    expect(changed).toBeInstanceOf(StandardModel);
    expect([mass(topQuark, changed), mass(topQuark, sm)]).toEqual([170 * GeV, 173 * GeV]);
    expect(modelParameters(sm).GF.massDimension).toBe(-2);
  });

  test.each([
    [{ 'mass.W': 80 * GeV }, 'derives mass.W from its other parameters'],
    [{ alphas: 0.1 }, 'alphaS'],
    [{ 'width.Z': -1 }, 'must not be negative'],
    [{ alphaS: NaN }, 'finite number'],
    [{ 'mass.Z': 10 * GeV }, 'No weak mixing angle'],
  ])('%j is refused', (values, message) => {
    expect(() => sm.with(values)).toThrow(message);
  });
});

test.each([
  ['no widths', stable],
  ['widths, which break the Ward identity', sm],
  ['no internal W, which breaks it too', stable.restrictedTo({ excluded: [wMinus] })],
])('the gauge of a forward photon leaves the value in Feynman gauge unchanged: %s', (_, model) => {
  const process = processIn(model, 'e- e+ -> e- nu_e~ W+');
  const point = pointFor(process, model, 300 * GeV, 1);
  // Diagrams that are passed in are not known to be complete, so they stay in Feynman gauge.
  const feynman = new TreeAmplitude(process, model, {
    diagrams: generateDiagrams(process, model),
  });
  expect(deviation(process.amplitude(model).squared(point), feynman.squared(point))).toBeLessThan(
    1e-12,
  );
});

test('the channels are the propagators of the diagrams', () => {
  const channels = phaseSpaceChannels(processIn(sm, 'e+ e- -> W+ W-'), sm);
  const lines = channels.map(({ propagators: [{ legs, mass, width }] }) => [
    // Either side of a line names it.
    legs.includes(1) ? legs : [1, 2, 3, 4].filter((leg) => !legs.includes(leg)),
    mass,
    width,
  ]);
  const z = [[1, 2], sm.parameters['mass.Z'], sm.parameters['width.Z']];
  expect(lines.sort()).toEqual([[[1, 2], 0, 0], z, [[1, 3], 0, 0]]);
});
