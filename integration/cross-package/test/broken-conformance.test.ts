// For each law that a package other than base attaches, a type that breaks it.
import { interfaces } from '@qedjs/base';
import {
  assertConforms,
  checkConformance,
  MockModel,
  MockOutLayout,
  MockProcess,
} from '@qedjs/base/testing';
import { describe, expect, test } from 'vitest';

const lawNames = () => interfaces().flatMap(({ laws }) => laws.map(({ name }) => name));
const ofBase = lawNames();
const q = await import('@qedjs/qed');
const sampling = await import('@qedjs/core/sampling');
const { electron, photon, SFourMomentum } = q;

function made(key, parent, functions, ...args) {
  class Broken extends parent {}
  q.implement(key, Broken, functions);
  return new Broken(...args);
}

const gammas = (change) =>
  made(q.AbstractGammaRepresentation, q.AbstractGammaRepresentation, {
    gammaMatrices: () => change(q.gammaMatrices(q.diracRepresentation)),
  });

function withWrongAntiparticle() {
  const species = made(q.AbstractParticle, q.Fermion, { mass: () => 2, charge: () => -1 });
  q.defineMethod(q.antiParticle, [species.constructor], () => q.positron);
  return species;
}

const pulse = (functions) =>
  made(
    q.AbstractPulsedPlaneWaveField,
    q.GaussianPulse,
    functions,
    new SFourMomentum(1, 0, 0, 1),
    5,
  );

const gas = (functions) =>
  made(
    q.SingleParticleDistribution,
    q.MaxwellBoltzmannParticle,
    functions,
    q.incoming,
    electron,
    0.1,
  );

const normal = (rng, width = Math.sqrt(0.1)) => [0, 1, 2].map(() => width * rng.normal());

/** Photons with a flat spectrum up to an energy of 1. */
const beam = (members, partons = [photon]) =>
  made(sampling.AbstractBeam, sampling.AbstractBeam, {
    beamSpecies: () => photon,
    beamPartons: () => partons,
    beamMap: () => ({ dimension: 1, place: ([u], p) => (p.set([u, 0, 0, u]), 1), ...members }),
  });

/** The built-in map without peaks, with one of its functions changed. */
const changedMap = (change) =>
  made(sampling.AbstractPhaseSpaceMap, sampling.AbstractPhaseSpaceMap, {
    finalStateMap(_, setting) {
      const map = sampling.finalStateMap(new sampling.PropagatorMap([]), setting);
      return { ...map, ...change(map) };
    },
  });

const sumOf = (...terms) => [
  made(sampling.AbstractProcessSum, sampling.AbstractProcessSum, {
    incomingParticles: () => [electron, photon],
    outgoingParticles: () => [electron, photon],
    subprocesses: () => terms,
  }),
  q.qed,
];
const compton = (...outgoing) => new q.ScatteringProcess([electron, photon], outgoing);

const EXACT = 'follows its weight in the measure that it declares';

const broken = {
  'places its partons on shell, with a finite weight of 0 or more': [
    () => beam({ place: ([u], p) => (p.set([u, 0, 0, u / 2]), 1) }),
    /but m² = 0/,
  ],
  'depends on nothing but its coordinates and the random stream': [
    () => beam({ place: ([u], p) => (p.set([u, 0, 0, u]), Math.random()) }),
    /Two calls/,
  ],
  'locates what it places, with the density of that map': [
    () => beam({ energyAxes: [0], locate: (u, _, size) => ((u[0] = size), 1.01) }),
    /gives the density 1.01/,
  ],
  'has a finite density for each of its partons': [
    () => beam({}, [photon, q.gluon]),
    /need partonDensities/,
  ],
  'places on-shell momenta that sum to √s': [
    () => changedMap((map) => ({ place: (x, sqrtS, p) => map.place(x, 1.1 * sqrtS, p) })),
    /total momentum/,
  ],
  'locates what it places': [
    () => changedMap((map) => ({ place: (x, ...rest) => map.place(x.reverse(), ...rest) })),
    /that locate takes to/,
  ],
  'gives each point the density with which it draws it': [
    () => changedMap((map) => ({ locate: (...args) => 1.01 * map.locate(...args) })),
    /1.01 times the density/,
  ],
  'counts each reaction once': [
    () => sumOf({ process: compton(electron, photon) }, { process: compton(photon, electron) }),
    /listed twice/,
  ],
  'gives a subprocess only a twin with the same amplitude': [
    () => sumOf({ process: compton(electron, photon), twin: compton(photon, electron) }),
    /another amplitude/,
  ],
  'obeys {γ^μ, γ^ν} = 2g^μν': [() => gammas(([a, b, c]) => [a, b, c, c]), /γ\^2, γ\^3/],
  'has unitary matrices': [
    () =>
      gammas(([a, b, c, d]) => [a.mul(1.25).add(d.mul(0.75)), b, c, d.mul(1.25).add(a.mul(0.75))]),
    /γ\^0/,
  ],
  'has an antiparticle with its mass and the opposite charge': [
    withWrongAntiparticle,
    /the mass 1/,
  ],
  'has a light-like wave vector of positive frequency': [
    () => pulse({ referenceMomentum: () => new SFourMomentum(1, 0, 0, 0) }),
    /referenceMomentum gives/,
  ],
  'has a domain and a length, and an envelope that falls off': [
    () => pulse({ unsafeEnvelope: () => 1 }),
    /stays above/,
  ],
  'has a finite envelope': [
    () => pulse({ domain: () => [0, 9], unsafeEnvelope: (_, phase) => Math.sin(phase) / phase }),
    /gives NaN/,
  ],
  'has a spectrum that is the Fourier transform of its envelope': [
    () => pulse({ envelopeSpectrum: (_, l) => new q.Complex(5 * Math.exp(-12.5 * l * l)) }),
    /gives 5.* is 12\.53/,
  ],
  'has a conjugate for each vertex, and is Hermitian where a vertex is its own': [
    () => {
      const S = q.defineParticle({ symbol: 'S', spin: 0 });
      const vertices = [{ incoming: [S, S, S], rule: () => q.Complex.I }];
      return q.defineModel({ name: 'imaginary', particles: [S], vertices });
    },
    /not Hermitian/,
  ],
  'draws the same from the same seed': [
    () => gas({ randmom: () => SFourMomentum.onShell(1, Math.random(), 0, 0) }),
    /from the stream/,
  ],
  'draws physical momenta': [
    () => gas({ randmom: (rng) => new SFourMomentum(1, ...normal(rng)) }),
    /but m² = 1/,
  ],
  'gives its own samples a finite weight, which is positive if it is exact': [
    () => gas({ unsafeWeight: () => 0 }),
    /is 0/,
  ],
  'stays under maxWeight': [() => gas({ maxWeight: () => 0.14 }), /exceeds 0.14/],
  [EXACT]: [() => gas({ weightMeasure: () => q.cartesianMeasure }), /\|p\| is too low/],
};

test('each law has a type that breaks it', () => {
  const added = lawNames().filter((name) => !ofBase.includes(name));
  expect(Object.keys(broken).sort()).toEqual(added.sort());
});

test.each(Object.entries(broken))('broken: %s', (law, [subject, reason]) => {
  const { failures } = checkConformance(subject(), { samples: 4 });
  expect(failures.map((failure) => failure.law)).toEqual([law]);
  expect(failures[0].reason).toMatch(reason);
});

describe('the test of exactness', () => {
  const complaint = (subject, samples = 4) =>
    checkConformance(subject, { samples }).failures.map(
      ({ law, reason }) => `${law}: ${reason}`,
    )[0];

  test('finds a temperature that is 15% off', () => {
    const randmom = (rng) => SFourMomentum.onShell(1, ...normal(rng, Math.sqrt(0.115)));
    expect(complaint(gas({ randmom }), 20)).toMatch(/\|p\| is too high/);
  });

  test('finds a region that is never drawn', () => {
    const randmom = (rng) =>
      SFourMomentum.onShell(1, ...normal(rng).map((c, i) => (i ? c : Math.abs(c))));
    expect(complaint(gas({ randmom }))).toMatch(/samples' px is/);
  });

  test('finds a wrong spectrum along one direction', () => {
    const spectrum = (power) =>
      made(q.SingleParticleDistribution, q.SingleParticleDistribution, {
        particle: () => photon,
        isExact: () => true,
        weightMeasure: () => ({ name: 'dE' }),
        unsafeWeight: (_, { momentum: { E } }) => (E > 1 && E < 100 ? E ** power : 0),
        randmom: (rng) => new SFourMomentum(1, 0.6, 0, -0.8).mul(100 ** rng.uniform()),
      });
    assertConforms(spectrum(-1), { samples: 4 });
    expect(complaint(spectrum(-1.3))).toMatch(EXACT);
  });

  test('finds a correlation that the weight does not have', () => {
    const pair = (shared) =>
      made(q.MultiParticleDistribution, q.MultiParticleDistribution, {
        particles: () => [photon, photon],
        isExact: () => true,
        unsafeWeight: (_, [a, b]) => Math.exp(-(a.momentum.E ** 2 + b.momentum.E ** 2) / 2),
        randmom(rng) {
          const first = SFourMomentum.onShell(0, ...normal(rng, 1));
          return [
            first,
            shared
              ? first.with(first.E, first.py, first.pz, first.px)
              : SFourMomentum.onShell(0, ...normal(rng, 1)),
          ];
        },
      });
    assertConforms(pair(false), { samples: 4 });
    expect(complaint(pair(true))).toMatch(/weight is too widely spread/);
  });

  test('finds points that are drawn evenly but weighted unevenly', () => {
    const [process, model, layout] = [new MockProcess(), new MockModel(), new MockOutLayout()];
    const points = (unsafeWeight) =>
      made(q.ScatteringProcessDistribution, q.ScatteringProcessDistribution, {
        processOf: () => process,
        modelOf: () => model,
        phaseSpaceLayout: () => layout,
        isExact: () => true,
        unsafeWeight,
        randmom: (rng) =>
          q.generateMomenta(process, model, layout, 5, [rng.uniform(), rng.uniform()]),
      });
    assertConforms(
      points(() => 1),
      { samples: 4 },
    );
    expect(
      complaint(
        points((_, point) => 3 + q.momenta(point)[2].pz),
        8,
      ),
    ).toMatch(EXACT);
  });

  test('is not asked of a sampler that does not claim it', () => {
    assertConforms(gas({ isExact: () => false, weightMeasure: () => q.cartesianMeasure }), {
      samples: 1,
    });
  });
});
