import {
  buildMomenta,
  charge,
  coordinateNames,
  defineMethod,
  getMass,
  InvalidInputError,
  isAntiParticle,
  isBoson,
  isFermion,
  isOnShell,
  isParticle,
  mass,
  particleSymbol,
  pdgCode,
  phaseSpaceDimension,
} from '@qedjs/base';
import {
  antiParticle,
  builtInSpecies,
  CenterOfMomentumSystem,
  CMSEnergy,
  CollidingBeamsSystem,
  CoordinateSet,
  CosTheta,
  DecayRestSystem,
  Electron,
  electron,
  Energy,
  GeV,
  mb,
  muon,
  OffShellDecaySystem,
  photon,
  Rapidity,
  SFourMomentum,
  SpatialMagnitude,
  tau,
  TwoBodyBeamSystem,
  twoBodyMomentum,
  TwoBodyRestSystem,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { expect, test } from 'vitest';
import { Reaction, scattering, Vacuum, vacuum } from './mocks.js';
import { expectNear } from './support.js';

class HeavyElectrons extends Vacuum {}
defineMethod(mass, [Electron, HeavyElectrons], () => 4);
const heavy = new HeavyElectrons();
const moller = new Reaction([electron, electron]);

const build = (process, model, layout, ...coordinates: number[]) =>
  buildMomenta(process, model, layout, coordinates).map((p) => p.toArray());

test('the built-in species', () => {
  const tests = [isFermion, isBoson, isParticle, isAntiParticle];
  const row = (s) =>
    `${s} ${particleSymbol(s)} ${pdgCode(s)} ${charge(s)} ${tests.map((is) => +is(s)).join('')}`;
  expect(builtInSpecies.map(row)).toEqual([
    'electron e- 11 -1 1010',
    'positron e+ -11 1 1001',
    'muon mu- 13 -1 1010',
    'anti muon mu+ -13 1 1001',
    'tau tau- 15 -1 1010',
    'anti tau tau+ -15 1 1001',
    'photon gamma 22 0 0111',
  ]);
  for (const species of builtInSpecies) {
    expect(mass(antiParticle(species))).toBe(mass(species));
    expect(charge(antiParticle(species)) + charge(species)).toBe(0);
  }
});

test("masses and units give CODATA's ratios and (ħc)²", () => {
  expect(mass(muon)).toBeCloseTo(206.7682827, 6);
  expect(mass(tau)).toBeCloseTo(3477.23, 2);
  expect(1 / GeV ** 2 / mb).toBeCloseTo(0.3893793721, 9);
});

test.each([
  [new Energy(2), 5],
  [new SpatialMagnitude(2), 3],
  [new Rapidity(2), Math.LN2],
  [new CMSEnergy(), Math.sqrt(72)],
])("the coordinate %s gives the same beam, with the model's mass", (coordinate, value) => {
  const [target, beam] = buildMomenta(moller, heavy, new TwoBodyRestSystem(coordinate), value);
  expect(target.toArray()).toEqual([4, 0, 0, 0]);
  expectNear(beam, new SFourMomentum(5, 0, 0, 3), 1e-14);
});

test('momenta come in the order of the process, whichever particle rests', () => {
  const [resting, moving] = [
    [4, 0, 0, 0],
    [5, 0, 0, 3],
  ];
  expect(build(moller, heavy, new TwoBodyTargetSystem(), 5)).toEqual([resting, moving]);
  for (const layout of [new TwoBodyBeamSystem(), new TwoBodyRestSystem(new Energy(1))])
    expect(build(moller, heavy, layout, 5)).toEqual([moving, resting]);
});

test("a photon's momentum is exactly its energy", () => {
  for (const omega of [1e-200, 0.1, 1 / 3, 1e200])
    expect(build(scattering, vacuum, new TwoBodyRestSystem(), omega)[1]).toEqual([
      omega,
      0,
      0,
      omega,
    ]);
});

test('the centre-of-momentum frame is balanced and on shell from threshold up', () => {
  const process = new Reaction([muon, electron]);
  for (const excess of [1e-10, 1, 1e8]) {
    const sqrtS = mass(muon) + 1 + excess;
    const [a, b] = buildMomenta(process, vacuum, new CenterOfMomentumSystem(), sqrtS);
    expect([a.pz > 0, a.pz + b.pz]).toEqual([true, 0]);
    expect(isOnShell(a, mass(muon)) && isOnShell(b, 1)).toBe(true);
    expect(getMass(a.add(b)) / sqrtS).toBeCloseTo(1, 14);
  }
  // q² = (W/2)² − 1, of which the plain Källén function would keep four digits.
  expect(twoBodyMomentum(2 + 2 ** -39, 1, 1) / Math.sqrt(2 ** -39 + 2 ** -80)).toBeCloseTo(1, 14);
});

test('unequal beams and decays', () => {
  expect(build(scattering, heavy, new CollidingBeamsSystem(), 5, 2)).toEqual([
    [5, 0, 0, 3],
    [2, 0, 0, -2],
  ]);
  const decay = new Reaction([electron], [photon, photon]);
  expect(build(decay, heavy, new DecayRestSystem())).toEqual([[4, 0, 0, 0]]);
  expect(build(decay, heavy, new OffShellDecaySystem(), 7)).toEqual([[7, 0, 0, 0]]);
});

test('coordinates have names', () => {
  const set = new CoordinateSet(new Energy(1), new CosTheta(2), new CMSEnergy());
  expect(coordinateNames(set)).toEqual(['energy_1', 'cos_theta_2', 'cms_energy']);
  expect([phaseSpaceDimension(set), phaseSpaceDimension(new Rapidity(1))]).toEqual([3, 1]);
});

test.each([
  [() => new Energy(0), /counted from 1/],
  [() => new TwoBodyRestSystem(3), /1 or 2/],
  [() => new TwoBodyRestSystem(1, new Energy(1)), /not energy_1/],
  [() => new TwoBodyRestSystem(new CosTheta(2)), /not cos_theta_2/],
  [() => build(moller, vacuum, new TwoBodyRestSystem(), 0.5), /below its mass/],
  [() => build(moller, vacuum, new CenterOfMomentumSystem(), 1.9), /threshold/],
  [() => build(scattering, vacuum, new TwoBodyBeamSystem(), 2), /cannot be at rest/],
  [() => build(scattering, vacuum, new TwoBodyRestSystem(new Rapidity(2)), 2), /rapidity/],
  [() => build(scattering, vacuum, new DecayRestSystem()), /for a decay/],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(InvalidInputError);
  expect(attempt).toThrow(message);
});
