// Helicities, resonances and lifetimes, against closed forms.
import {
  CrossSectionInterface,
  Helicity,
  implement,
  modelOf,
  momenta,
  ProcessDefinition,
  processOf,
  spinPolsIter,
} from '@qedjs/base';
import {
  antiMuon,
  antiTau,
  CenterOfMomentumSystem,
  electron,
  GeV,
  InPhaseSpacePoint,
  muon,
  positron,
  tau,
} from '@qedjs/core';
import { EventGenerator } from '@qedjs/events';
import {
  PerturbativeQED,
  qed,
  ScatteringProcess,
  sm,
  StandardModel,
  zBoson,
} from '@qedjs/processes';
import { expect, it } from 'vitest';

const at = (process, model, sqrtS) =>
  new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), [sqrtS * GeV]);
const eventsAt = (point, count, options = {}) => [
  ...new EventGenerator(point, { precision: 0.02, ...options }).generate(count),
];
const mean = (events, f) =>
  events.reduce((sum, { particles }) => sum + f(particles), 0) / events.length;
const cosTheta = ({ momentum: p }) => p.pz / Math.hypot(p.px, p.py, p.pz);
const resonancesOf = (particles) => particles.filter(({ status }) => status === 2);
const pairs = (...leptons) => new ScatteringProcess([electron, positron], leptons);

it('polarises the τ at the Z by −A_τ, and leaves the momenta as they are without helicities', () => {
  const point = at(pairs(tau, antiTau), sm, 91.188);
  const events = eventsAt(point, 20_000);
  const v = 1 - 4 * sm.parameters.sin2ThetaW;
  const polarization = mean(events, (particles) => particles[2].helicity);
  expect(Math.abs(polarization + (2 * v) / (1 + v * v))).toBeLessThan(4 / Math.sqrt(20_000));
  const bare = eventsAt(point, 20_000, { helicities: 'none', resonances: false });
  expect(bare[19_999].particles.map((one) => [one.momentum, one.helicity])).toEqual(
    events[19_999].particles.slice(0, 4).map((one) => [one.momentum, undefined]),
  );
});

/** e⁻e⁺ → μ⁻μ⁺ without masses: M = 1 ± cos θ, if the helicities of each pair are opposite. */
class ByHelicity extends ProcessDefinition {}
class Summed extends ByHelicity {}
implement(ProcessDefinition, ByHelicity, {
  incomingParticles: () => [electron, positron],
  outgoingParticles: () => [muon, antiMuon],
});
const signOf = (state) => (state instanceof Helicity ? 2 * state.value : /up/.test(state) ? 1 : -1);
const matrixElement = (point) =>
  spinPolsIter(processOf(point), modelOf(point)).map((sides) => {
    const [a, b, c, d] = sides.flat().map(signOf);
    return a === b || c === d ? 0 : 1 + a * c * cosTheta({ momentum: momenta(point)[2] });
  });
implement(CrossSectionInterface, [ByHelicity, PerturbativeQED], { matrixElement });
implement(CrossSectionInterface, [Summed, PerturbativeQED], { squaredMatrixElement: () => 1 });

it.each([
  ['diagrams', pairs(muon, antiMuon), { helicities: 'all' }],
  ['a formula', new ByHelicity(), { helicities: 'all' }],
])('correlates the helicities of %s with the angle as (1 ± cos θ)²', (_, process, options) => {
  const events = eventsAt(at(process, qed, 1000), 4000, options);
  expect(mean(events, ([a, b, c, d]) => a.helicity * b.helicity + c.helicity * d.helicity)).toBe(
    -2,
  );
  expect(mean(events, ([a, , c]) => a.helicity * c.helicity * cosTheta(c))).toBeCloseTo(1 / 2, 1.5);
});

it('draws no helicities from a formula that is summed, and refuses when asked to', () => {
  const point = at(new Summed(), qed, 10);
  expect(eventsAt(point, 1)[0].particles[0].helicity).toBeUndefined();
  expect(() => eventsAt(point, 1, { helicities: 'all' })).toThrow(/No helicities can be drawn/);
  expect(() => eventsAt(point, 1, { helicities: true })).toThrow(/auto or all or none, not true/);
});

it("lists the Z by its diagram's share, near its pole only", () => {
  const total = (model) => new EventGenerator(at(pairs(muon, antiMuon), model, 76)).total.value;
  const photonOnly = total(sm.restrictedTo({ excluded: [zBoson] }));
  // The interference with the photon is odd in cos θ, but for the small vector coupling.
  const share = 1 - photonOnly / total(sm);
  const events = eventsAt(at(pairs(muon, antiMuon), sm, 76), 10_000);
  expect(mean(events, (particles) => resonancesOf(particles).length)).toBeCloseTo(share, 1.2);
  const { particles } = events.find((event) => event.particles.length === 5);
  expect(particles.map(({ mothers }) => mothers)).toEqual([[], [], [5], [5], [1, 2]]);
  expect(particles[4].pdgId).toBe(23);
  expect(particles[4].mass / GeV).toBeCloseTo(76, 9);
  const far = new EventGenerator(at(pairs(muon, antiMuon), sm, 500)).generate(1);
  expect([far.header.extras, [...far][0].particles.length]).toEqual([undefined, 4]);
});

class ThroughZ extends ByHelicity {}
implement(CrossSectionInterface, [ThroughZ, StandardModel], {
  squaredMatrixElement: () => 1,
  phaseSpaceChannels: (_, { parameters }) => [
    {
      propagators: [
        {
          legs: [3, 4],
          mass: parameters['mass.Z'],
          width: parameters['width.Z'],
          species: zBoson,
          isRequired: true,
        },
      ],
    },
  ],
});

it('gives a long-lived resonance that a formula names an exponential lifetime', () => {
  const model = sm.with({ 'width.Z': 1.973269804e-13 * GeV * 1e-3 });
  const events = eventsAt(at(new ThroughZ(), model, 91.188), 4000);
  // ħc = 1.973269804e-13 GeV mm
  expect(mean(events, (particles) => particles[4].lifetime) / 1000).toBeCloseTo(1, 1);
  const survivors = mean(events, (particles) => particles[4].lifetime > 1000);
  expect(Math.abs(survivors - 1 / Math.E)).toBeLessThan(4 * Math.sqrt(0.23 / 4000));
});
