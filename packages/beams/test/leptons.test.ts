import { allSpins, Helicity, incoming, mass, totalCrossSection } from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import { EquivalentPhotons, HelicitySum, PolarizedBeam, RadiatingBeam } from '@qedjs/beams';
import {
  antiMuon,
  electron,
  estimateCrossSection,
  GeV,
  muon,
  pb,
  photon,
  positron,
  quadrature,
  SFourMomentum,
} from '@qedjs/core';
import { beamMap } from '@qedjs/core/sampling';
import { EventGenerator, GaussianBeam } from '@qedjs/events';
import { Compton, higgs, qed, ScatteringProcess, sm, zBoson } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { at, expectWithinErrors } from './support.js';

const ALPHA = 1 / 137.035999084;
const higgsStrahlung = (...spins) =>
  new ScatteringProcess([positron, electron], [zBoson, higgs], ...spins);
const spread = (species, sign) =>
  new GaussianBeam(incoming, species, { energy: 120 * GeV, energySpread: GeV, axis: [0, 0, sign] });

test.each([
  new RadiatingBeam(electron),
  new RadiatingBeam(spread(electron, 1)),
  new EquivalentPhotons(spread(electron, 1), GeV),
])('%s obeys the laws of beams', (beam) => assertConforms(beam));

test('radiation conserves the number of electrons', () => {
  const setting = {
    model: sm,
    momentum: new SFourMomentum(1, 0, 0, 1),
    sqrtS: 91 * GeV,
    partons: [{ species: electron, spin: allSpins }],
    mass: 0,
  };
  const map = beamMap(new RadiatingBeam(electron), setting);
  const weight = (u) => map.place(Float64Array.of(u), new Float64Array(4), undefined);
  // What is missing is of order β³.
  expect(quadrature(weight, [0, 0.01, 1], { relativeTolerance: 1e-6 }).value).toBeCloseTo(1, 3.5);
});

test('Z H with radiation has the total that quadrature gives', () => {
  const options = {
    incoming: [new RadiatingBeam(positron), new RadiatingBeam(electron)],
    precision: 3e-3,
  };
  expectWithinErrors(
    estimateCrossSection(at(higgsStrahlung(), sm, 240 * GeV), options),
    0.204141 * pb,
  );
});

test('polarised beams mix the totals of their helicities', () => {
  const pure = (a, b) =>
    totalCrossSection(
      at(higgsStrahlung([new Helicity(a / 2), new Helicity(b / 2)]), sm, 250 * GeV),
    );
  const options = {
    incoming: [new PolarizedBeam(positron, 0.3), new PolarizedBeam(electron, -0.8)],
  };
  const mixed = (1.3 * 1.8 * pure(1, -1) + 0.7 * 0.2 * pure(-1, 1)) / 4;
  expectWithinErrors(
    estimateCrossSection(at(new HelicitySum(higgsStrahlung()), sm, 250 * GeV), options),
    mixed,
  );
  expect(() => estimateCrossSection(at(higgsStrahlung(), sm, 250 * GeV), options)).toThrow(
    /HelicitySum/,
  );
});

test('a process of another class is split by helicities too', () => {
  const options = { incoming: [new PolarizedBeam(electron, 1), new PolarizedBeam(photon, -1)] };
  const pure = new ScatteringProcess(
    [electron, photon],
    [electron, photon],
    [new Helicity(0.5), new Helicity(-1)],
  );
  expectWithinErrors(
    estimateCrossSection(at(new HelicitySum(new Compton()), qed, 3), options),
    totalCrossSection(at(pure, qed, 3)),
  );
});

test('events with all layers hold the beams, their photons and their helicities', () => {
  const beams = [
    new RadiatingBeam(spread(positron, 1)),
    new RadiatingBeam(new PolarizedBeam(spread(electron, -1), -1)),
  ];
  const point = at(new HelicitySum(higgsStrahlung(), [2]), sm, 240 * GeV);
  const events = [
    ...new EventGenerator(point, { incoming: beams, precision: 0.05, minPoints: 0 }).generate(200),
  ];
  for (const { particles } of events) {
    const rootOf = (leg) => particles[leg.mothers[0] - 1] ?? leg;
    const before = SFourMomentum.sum(particles.slice(0, 2).map((leg) => rootOf(leg).momentum));
    const after = SFourMomentum.sum(
      particles.filter(({ status }) => status === 1).map(({ momentum }) => momentum),
    );
    expect(Math.hypot(...before.sub(after).toArray()) / before.E).toBeLessThan(1e-14);
    expect(Math.abs(rootOf(particles[1]).momentum.E / GeV - 120)).toBeLessThan(6);
    expect([particles[1].helicity, rootOf(particles[1]).helicity]).toEqual([-1, -1]);
  }
  expect(events.filter(({ particles }) => particles[4]?.pdgId === 22).length).toBeGreaterThan(180);
});

test('equivalent photons fold the Breit–Wheeler total with their spectrum', () => {
  const [m, sqrtS, maxQ] = [mass(muon), 10 * GeV, 0.1 * GeV];
  const density = (x) => {
    const min = (x * x) / (1 - x);
    const bracket =
      ((1 + (1 - x) ** 2) / x) * Math.log(maxQ ** 2 / min) - 2 * x * (1 / min - 1 / maxQ ** 2);
    return min < maxQ ** 2 ? (ALPHA / (2 * Math.PI)) * bracket : 0;
  };
  const pairs = (s) => {
    const v = Math.sqrt(1 - (4 * m * m) / s);
    return (
      ((2 * Math.PI * ALPHA ** 2) / s) *
      ((3 - v ** 4) * Math.log((1 + v) / (1 - v)) - 2 * v * (2 - v * v))
    );
  };
  const exact = quadrature(
    (x) => density(x) * pairs(x * sqrtS ** 2),
    [((2 * m) / sqrtS) ** 2, 0.01, 0.999, 1],
    { relativeTolerance: 1e-5 },
  );
  const point = at(new ScatteringProcess([photon, photon], [muon, antiMuon]), qed, sqrtS);
  expectWithinErrors(
    estimateCrossSection(point, {
      incoming: [new EquivalentPhotons(electron, maxQ), undefined],
      precision: 3e-3,
    }),
    exact.value,
  );
});

test('a hard photon has the helicity of its lepton, and a soft one has none', () => {
  const partons = [1, -1].map((value) => ({ species: photon, spin: new Helicity(value) }));
  const setting = {
    model: sm,
    momentum: new SFourMomentum(1, 0, 0, 1),
    sqrtS: GeV,
    partons,
    mass: 0,
  };
  const map = beamMap(new EquivalentPhotons(new PolarizedBeam(electron, 0.8), GeV), setting);
  const shares = new Float64Array(4);
  map.partonDensities(Float64Array.of(0.9999, 0.5), new Float64Array(2), shares, 2);
  [0.9, 0.1, 0.5, 0.5].forEach((share, i) => expect(shares[i]).toBeCloseTo(share, 3));
});
