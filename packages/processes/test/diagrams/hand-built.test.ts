import { Diagram, generateDiagrams, topologies } from '@qedjs/amplitudes';
import { countDiagrams } from '@qedjs/amplitudes/internal';
import { Helicity, allSpins, spinUp } from '@qedjs/base';
import {
  antiMuon,
  antiParticle,
  CenterOfMomentumSystem,
  Complex,
  electron,
  GeV,
  MeV,
  muon,
  PhaseSpacePoint,
  photon,
  positron,
} from '@qedjs/core';
import {
  DiagramProcess,
  electronNeutrino,
  helicityAmplitudes,
  muonNeutrino,
  qed,
  sm,
  wMinus,
  wPlus,
  zBoson,
} from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, pointFor, processIn } from '../tree/points.js';
import {
  expectSameAmplitudes,
  resonanceModel,
} from '../../../amplitudes/test/own-models/support.js';

function built(model, text, lines) {
  const { incomingParticles: incoming, outgoingParticles: outgoing } = processIn(model, text);
  return lines.map(([channel, ...virtual]) => {
    const topology = topologies[channel] ?? channel;
    return new Diagram({ topology, model, incoming, virtual, outgoing });
  });
}

describe.each([
  [
    'e- e+ -> e- e+',
    qed,
    500 * MeV,
    [
      ['s', photon],
      ['t', photon],
    ],
  ],
  [
    'e- e- -> e- e-',
    qed,
    3,
    [
      ['t', photon],
      ['u', photon],
    ],
  ],
  [
    'e- gamma -> e- gamma',
    qed,
    3,
    [
      ['s', electron],
      ['u', electron],
    ],
  ],
  [
    'gamma e+ -> e+ gamma',
    qed,
    3,
    [
      ['s', positron],
      ['t', electron],
    ],
  ],
  [
    'e+ e- -> W+ W-',
    sm,
    200 * GeV,
    [
      ['s', photon],
      ['s', zBoson],
      ['t', antiParticle(electronNeutrino)],
    ],
  ],
  ['gamma gamma -> W+ W-', sm, 200 * GeV, [['t', wMinus], ['u', wPlus], ['contact']]],
  ['tau- -> nu_tau mu- nu_mu~', sm, 1.777 * GeV, [['decayVia12', wMinus]]],
  ['tau- -> mu- nu_tau nu_mu~', sm, 1.777 * GeV, [['decayVia02', wMinus]]],
  ['W+ -> mu+ nu_mu', sm, 80 * GeV, [['decay']]],
  [
    'W- -> mu- gamma nu_mu~',
    sm,
    80 * GeV,
    [
      ['decayVia02', wMinus],
      ['decayVia01', muon],
    ],
  ],
])('%s', (text, model, sqrtS, lines) => {
  const process = processIn(model, text);
  const [handBuilt, generated] = [built(model, text, lines), generateDiagrams(process, model)];

  test('hand-built, generated and recursive amplitudes agree for every helicity', () => {
    for (const seed of [1, 2]) {
      const point = pointFor(process, model, sqrtS, seed);
      const of = (one) => one.amplitude(model).helicityAmplitudes(point);
      expectSameAmplitudes(of(new DiagramProcess(handBuilt)), of(process));
      expectSameAmplitudes(of(new DiagramProcess(generated)), of(process));
      const singles = handBuilt.map((diagram) => of(new DiagramProcess([diagram])));
      expectSameAmplitudes(
        singles.reduce((a, b) => a.map((z, i) => z.add(b[i]))),
        of(process),
      );
    }
  });

  test('the same diagrams are found, in the same order', () => {
    expect(generated.map(String)).toEqual(handBuilt.map(String));
  });
});

test.each([
  ['e- e+ -> e- e+ e- e+', qed, 20, 36],
  ['e- gamma -> e- gamma gamma gamma', qed, 5, 24],
  ['g g -> t t~ g', sm, 600 * GeV, 16],
  ['u u -> u u g', sm.restrictedTo({ maxOrders: { QED: 0 } }), 100 * GeV, 10],
])('the listed diagrams of %s sum to the recursion', (text, model, sqrtS, count) => {
  const process = processIn(model, text);
  const diagrams = generateDiagrams(process, model);
  expect(new Set(diagrams.map(String)).size).toBe(count);
  const rebuilt = diagrams.map((diagram) => new Diagram(diagram));
  const [sum, recursive] = [new DiagramProcess(rebuilt.toReversed()), process].map((one) =>
    one.amplitude(model),
  );
  const point = pointFor(process, model, sqrtS, 3);
  expect(countDiagrams(sum.current)).toBe(count);
  expect(deviation(sum.squared(point), recursive.squared(point))).toBeLessThan(1e-11);
  expect(sum.kernel.operations).toBeLessThan(1.3 * recursive.kernel.operations);
});

test('any part of the diagrams adds with the rest to the whole', () => {
  const process = processIn(qed, 'e- e- -> e- e- gamma gamma');
  const diagrams = generateDiagrams(process, qed);
  const point = pointFor(process, qed, 8, 1);
  const [some, rest] = [true, false].map((side) =>
    new DiagramProcess(diagrams.filter((_, k) => (k * k) % 7 < 2 === side))
      .amplitude()
      .amplitudes(point),
  );
  expectSameAmplitudes(
    some.map((z, i) => z.add(rest[i])),
    process.amplitude(qed).amplitudes(point),
  );
});

test('an edge may be drawn either way, and the vertices may have any numbers', () => {
  const edges = [
    ['v7', 'o1'],
    ['v2', 'v7'],
    ['i1', 'v2'],
    ['i0', 'v7'],
    ['v2', 'o0'],
  ];
  const [reversed, usual] = built(qed, 'e- gamma -> e- gamma', [
    [edges, positron],
    ['u', electron],
  ]);
  const point = pointFor(new DiagramProcess([usual]), qed, 3, 1);
  const [a, b] = [reversed, usual].map((one) =>
    new DiagramProcess([one]).amplitude().amplitudes(point),
  );
  expectSameAmplitudes(a, b);
  expect(() => new DiagramProcess([reversed, usual])).toThrow(/are the same diagram/);
});

test('parameters and restrictions of the model apply, and another model is refused', () => {
  const process = new DiagramProcess(
    built(sm, 'e- e+ -> mu- mu+', [
      ['s', photon],
      ['s', zBoson],
    ]),
  );
  const model = sm.with({ alphaInverse: 128 }).restrictedTo({ excluded: [photon] });
  const point = pointFor(process, sm, 90 * GeV, 1);
  const expected = processIn(sm, 'e- e+ -> mu- mu+').amplitude(model).squared(point);
  expect(deviation(process.amplitude(model).squared(point), expected)).toBeLessThan(1e-13);
  expect(() => process.amplitude(qed)).toThrow(/built in the model Standard Model/);
  expect(() => process.amplitude(sm.restrictedTo({ maxOrders: { QED: 1 } }))).toThrow(
    /leave no diagram/,
  );
});

test('each diagram keeps the vertices of its own model', () => {
  const { model, resonance, pair } = resonanceModel(1 / 2, { width: 0.1 });
  const other = resonanceModel(1 / 2, {}, (_, { g }) => g.mul(2)).model;
  const [a, b] = [model, other].map(
    (own) =>
      new Diagram({
        topology: topologies.s,
        model: own,
        incoming: pair,
        virtual: [resonance],
        outgoing: pair,
      }),
  );
  const point = pointFor(new DiagramProcess([a]), model, 1.5, 1);
  const [alone, both] = [[a], [a, b]].map((list) =>
    new DiagramProcess(list).amplitude().squared(point),
  );
  expect(deviation(both, (1 + 4) ** 2 * alone)).toBeLessThan(1e-13);
});

describe('helicity amplitudes', () => {
  const model = qed.with({ 'mass.e': 0, 'mass.mu': 0 });
  const diagrams = built(model, 'e- e+ -> mu- mu+', [['s', photon]]);
  const at = (process) =>
    helicityAmplitudes(
      new PhaseSpacePoint(
        process,
        model,
        new CenterOfMomentumSystem(),
        pointFor(process, model, 5, 1, [0.8, 0, 0.6]),
      ),
    );

  test('are e²(1 ± cos θ) for massless e⁻e⁺ → μ⁻μ⁺', () => {
    const all = at(new DiagramProcess(diagrams));
    expect(all).toHaveLength(16);
    for (const {
      helicities: [a, b, c, d],
      amplitude,
    } of all) {
      const expected = a === b || c === d ? 0 : 1 + 4 * a * c * 0.6;
      expect(Complex.from(amplitude).abs() / model.parameters.e ** 2).toBeCloseTo(expected, 12);
    }
  });

  test('keep a chosen helicity, and refuse a spin along z', () => {
    const chosen = at(new DiagramProcess(diagrams, [allSpins, new Helicity(-1 / 2)]));
    expect(chosen).toEqual(
      at(new DiagramProcess(diagrams)).filter(({ helicities }) => helicities[1] < 0),
    );
    expect(() => at(new DiagramProcess(diagrams, [spinUp, allSpins]))).toThrow(/no helicity/);
  });
});

describe('a mistake names its place', () => {
  test('in a diagram', () => {
    const build =
      (text, ...line) =>
      () =>
        built(sm, text, [line]);
    expect(build('e- e+ -> mu- mu+', 't', photon)).toThrow(
      /vertex e- -> mu- gamma at v0, which the model Standard Model lacks/,
    );
    expect(build('e- e+ -> W- W+', 't', antiParticle(electronNeutrino))).toThrow(
      /would fit with nu_e on the edge v0 -> v1/,
    );
    expect(build('e- e+ -> mu- mu+', 's')).toThrow(/0 virtual particles.*1 such edge.*v0 -> v1/);
    expect(() => built(qed, 'e- e+ -> mu- mu+', [['s', muonNeutrino]])).toThrow(
      /no particle nu_mu/,
    );
  });

  test('in a process', () => {
    const [pairs] = built(qed, 'e- e+ -> mu- mu+', [['s', photon]]);
    const swapped = new Diagram({ ...pairs, name: 'swapped', outgoing: [antiMuon, muon] });
    expect(() => new DiagramProcess([pairs, swapped])).toThrow(
      /At o0 the diagram "s\(gamma\)" has mu-, but "swapped" has mu\+/,
    );
    expect(() => new DiagramProcess([])).toThrow(/one or more/);
    expect(() =>
      generateDiagrams(processIn(qed, `e- gamma -> e-${' gamma'.repeat(7)}`), qed),
    ).toThrow(/40320 diagrams/);
  });
});
