import * as base from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import {
  antiproton,
  FlavourSum,
  HadronBeam,
  memberVariations,
  proton,
  scaleVariations,
} from '@qedjs/beams';
import {
  AbstractPerturbativeModel,
  antiParticle,
  electron,
  estimateCrossSection,
  GeV,
  photon,
  positron,
  quadrature,
} from '@qedjs/core';
import { EventGenerator, Histogram } from '@qedjs/events';
import {
  bottomQuark,
  gluon,
  ScatteringProcess,
  sm,
  topQuark,
  upQuark,
  zBoson,
} from '@qedjs/processes';
import { expect, test } from 'vitest';
import { at, expectWithinErrors, ToyDensities } from './support.js';

const antiUp = antiParticle(upQuark);
const S = (1000 * GeV) ** 2;
const beams = (densities, second = proton) => [
  new HadronBeam(proton, densities),
  new HadronBeam(second, densities),
];

/** τ dL/dτ for two partons with x·f = (1 − x)³. */
const luminosity = (tau) =>
  quadrature((y) => ((1 - Math.exp(y)) * (1 - tau * Math.exp(-y))) ** 3, [Math.log(tau), 0]).value;
const folded = (sigma, minimum) =>
  quadrature(
    (log) => luminosity(Math.exp(log)) * sigma(S * Math.exp(log)),
    [Math.log(minimum / S), 0],
    { relativeTolerance: 1e-6 },
  ).value;

test('a hadron beam obeys the laws of beams', () => assertConforms(new HadronBeam(proton)));

test('p p and p p~ make a single Z as its closed form says', () => {
  const { gw, cosThetaW, sin2ThetaW, 'mass.Z': mass } = sm.parameters;
  const couplings =
    (gw / cosThetaW) ** 2 * ((1 / 2 - (2 / 3) * sin2ThetaW) ** 2 + ((2 / 3) * sin2ThetaW) ** 2);
  const once = ((Math.PI / 6) * couplings * luminosity(mass ** 2 / S)) / mass ** 2;
  const densities = new ToyDensities({ 2: 3, [-2]: 1 });
  const total = (second) =>
    estimateCrossSection(at(new FlavourSum([proton, second], [zBoson]), sm, Math.sqrt(S)), {
      incoming: beams(densities, second),
      precision: 5e-3,
    });
  expectWithinErrors(total(proton), (3 + 3) * once);
  expectWithinErrors(total(antiproton), (9 + 1) * once);
});

// A process and a model of a user's own, with σ̂ = f(α_s)/(16π ŝ) for u u~ -> γ γ.
class Contact extends base.AbstractProcessDefinition {}
class Effective extends AbstractPerturbativeModel {
  constructor(
    readonly f,
    readonly alphaS = 0.1,
  ) {
    super();
  }
}
base.implement(base.AbstractProcessDefinition, Contact, {
  incomingParticles: () => [upQuark, antiUp],
  outgoingParticles: () => [photon, photon],
});
base.implement(base.ModelDefinition, Effective, {
  fundamentalInteractionType: () => 'effective',
  modelParameters: ({ alphaS }) => ({ alphaS: { value: alphaS, massDimension: 0 } }),
  withParameters: ({ f }, { alphaS }) => new Effective(f, alphaS),
});
base.implement(base.CrossSectionInterface, [Contact, Effective], {
  squaredMatrixElement: (point) => 2 * base.modelOf(point).f(base.modelOf(point).alphaS),
  averagingNorm: () => 1,
});
const contact = new FlavourSum([proton, proton], [photon, photon], { processes: [new Contact()] });
const cuts = [{ on: 'mass', min: 10 * GeV }];

test.each([
  ['two powers', (a) => a ** 3 + 0.01 * a],
  ['half powers', (a) => (a + 0.1 * Math.sqrt(a) + 0.02) ** 2],
  ['a logarithm', (a) => (a * Math.log(a / 3)) ** 2],
])("α_s runs in a user's amplitude with %s", (_, f) => {
  const densities = new ToyDensities({ 2: 1, [-2]: 1 });
  const options = { incoming: beams(densities), cuts, scale: 'sqrt-s-hat', precision: 5e-3 };
  const exact = folded(
    (s) => (2 * f(densities.alphaS(Math.sqrt(s)))) / (16 * Math.PI * s),
    (10 * GeV) ** 2,
  );
  expectWithinErrors(
    estimateCrossSection(at(contact, new Effective(f), Math.sqrt(S)), options),
    exact,
  );
});

test('each event has its scale, its α_s and the exact weights of the variations', () => {
  const members = [1, 1.1, 0.8].map((u) => new ToyDensities({ 2: u, [-2]: 1 }, 0.1));
  const incoming = beams(members[0]);
  const variations = [
    ...scaleVariations,
    ...memberVariations({ name: 'toy', members, errorType: 'hessian' }, incoming),
  ];
  const process = new ScatteringProcess([upQuark, antiUp], [topQuark, antiParticle(topQuark)]);
  const run = new EventGenerator(at(process, sm, Math.sqrt(S)), {
    incoming,
    variations,
    precision: 0.05,
    minPoints: 0,
  }).generate(20);
  const { alphaS } = members[0];
  const histogram = new Histogram(
    { bins: 1, min: 0, max: 1 },
    { weightNames: run.header.weightNames },
  );
  for (const { particles, scale, alphaQcd, weight, namedWeights } of run) {
    const momenta = particles.slice(0, 4).map(({ momentum }) => momentum);
    const square = (Q) => process.amplitude(sm.with({ alphaS: alphaS(Q) })).squared(momenta);
    expect(scale / Math.hypot(173 * GeV, momenta[2].px, momenta[2].py)).toBeCloseTo(1, 12);
    expect(alphaQcd).toBe(alphaS(scale));
    scaleVariations.forEach(({ renormalization, factorization }, i) =>
      expect(namedWeights[i] / weight).toBeCloseTo(
        (factorization ** 0.2 * square(renormalization * scale)) / square(scale),
        9,
      ),
    );
    expect(
      particles.slice(4).map(({ pdgId, momentum }) => [pdgId, Math.round(momentum.E / GeV)]),
    ).toEqual([
      [2212, 500],
      [2212, 500],
    ]);
    histogram.fill(0.5, weight, namedWeights);
  }
  const [scales, densities] = histogram.bands;
  expect(scales.upper[0]).toBe(histogram.variation('MUR=0.5__MUF=1').values[0]);
  expect(densities.upper[0] / histogram.total).toBeCloseTo(1.1, 12);
  expect(densities.lower[0] / histogram.total).toBeCloseTo(0.8, 12);
});

test('a scale beyond the grid is frozen with a warning, or refused if it is fixed', () => {
  const point = at(contact, new Effective(() => 1), Math.sqrt(S));
  const options = {
    incoming: beams(new ToyDensities({ 2: 1, [-2]: 1 }, 1)),
    cuts,
    precision: 0.01,
    onWarning() {},
  };
  const frozen = estimateCrossSection(point, { ...options, scale: () => GeV });
  expect(frozen.value).toBe(estimateCrossSection(point, { ...options, scale: 2 * GeV }).value);
  expect(frozen.warnings).toEqual([expect.stringMatching(/100% of the total has a scale beyond/)]);
  expect(estimateCrossSection(point, { ...options, scale: 'sqrt-s-hat' }).warnings).toBeUndefined();
  expect(() => estimateCrossSection(point, { ...options, scale: GeV })).toThrow(/outside the grid/);
});

test('what protons cannot do is refused', () => {
  const total = (process, incoming) => () =>
    estimateCrossSection(at(process, sm, Math.sqrt(S)), { incoming });
  expect(total(new FlavourSum([proton, proton], [positron, electron]))).toThrow(
    /diverges where the beams leave/,
  );
  const twoProtons = beams(undefined);
  expect(total(new ScatteringProcess([photon, gluon], [upQuark, antiUp]), twoProtons)).toThrow(
    /has no photon/,
  );
  expect(
    total(new ScatteringProcess([bottomQuark, gluon], [bottomQuark, zBoson]), twoProtons),
  ).toThrow(/Set that mass to 0/);
});
