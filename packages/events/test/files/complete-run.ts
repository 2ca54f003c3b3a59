// A run with all that an event can hold: two subprocesses, resonances, radiation and named weights.
import { GeV, pb, RandomStream, SFourMomentum } from '@qedjs/core';

const energy = 125 * GeV;
const leg = (name, pdgId, mass, incoming = false) => ({ name, pdgId, mass: mass * GeV, incoming });
const beams = [leg('e-', 11, 0, true), leg('e+', -11, 0, true)];
const leptons = (name, pdgId, mass) => [
  leg(`${name}-`, pdgId, mass),
  leg(`${name}+`, -pdgId, mass),
];
const darkPhoton = leg('Ap', 4900022, 20);

export const completeRun = {
  process: 'e- e+ -> mu- mu+ tau- tau+, or Ap gamma',
  legs: [],
  beams: [11, -11].map((pdgId) => ({ pdgId, energy })),
  subprocesses: [
    {
      id: 1,
      process: 'e- e+ -> mu- mu+ tau- tau+',
      legs: [...beams, ...leptons('mu', 13, 0.10566), ...leptons('tau', 15, 1.777)],
      crossSection: { value: 0.75 * pb, error: 0.003 * pb },
    },
    {
      id: 2,
      process: 'e- e+ -> Ap gamma',
      legs: [...beams, darkPhoton, leg('gamma', 22, 0)],
      crossSection: { value: 0.25 * pb, error: 0.004 * pb },
    },
  ],
  extras: [
    { name: 'Z', pdgId: 23 },
    { name: 'H', pdgId: 25 },
    { name: 'gamma', pdgId: 22 },
  ],
  species: [
    {
      name: 'Ap',
      pdgId: 4900022,
      mass: 20 * GeV,
      width: 1e-3 * GeV,
      charge: 0,
      spin: 1,
      colour: 1,
    },
  ],
  crossSection: { value: pb, error: 0.005 * pb },
  weightNames: ['muR=0.5', 'μ_F = 2, "<wide>"'],
  alphaQed: 0.0075,
};

/** The momenta of an isotropic decay. */
function decay(random, parent, masses) {
  const M = Math.sqrt(parent.mass2());
  const E = (M * M + masses[0] ** 2 - masses[1] ** 2) / (2 * M);
  const [z, phi] = [2 * random.uniform() - 1, 2 * Math.PI * random.uniform()];
  const size = Math.sqrt(E * E - masses[0] ** 2);
  const k = [Math.cos(phi), Math.sin(phi)]
    .map((x) => size * x * Math.sqrt(1 - z * z))
    .concat(size * z);
  const [, ...P] = parent.toArray();
  const boosted = (E * parent.E + k[0] * P[0] + k[1] * P[1] + k[2] * P[2]) / M;
  const first = new SFourMomentum(
    boosted,
    ...k.map((x, i) => x + (P[i] * (E + boosted)) / (parent.E + M)),
  );
  return [first, parent.sub(first)];
}

const alongZ = (E, sign) => new SFourMomentum(E, 0, 0, sign * E);

/** Z H with a spread of the beams and a photon from the second; every fourth event is Ap γ. */
export function completeChunk(count) {
  const random = new RandomStream(3);
  const events = Array.from({ length: count }, (_, i) => {
    const subprocess = i % 4 === 3 ? 1 : 0;
    const masses = completeRun.subprocesses[subprocess].legs.slice(2).map(({ mass }) => mass);
    const [first, beam] = [1, -1].map((sign) =>
      alongZ(energy * (0.99 + 0.02 * random.uniform()), sign),
    );
    if (subprocess === 1) {
      const momenta = [first, beam, ...decay(random, first.add(beam), masses)];
      const rest = { mothers: [0, 0, 0, 0], helicities: [1, -1, 9, 1], lifetimes: [0, 0, 7.5, 0] };
      return { subprocess, momenta, extras: [], ...rest };
    }
    const photon = alongZ(10 * GeV * random.uniform(), -1);
    const second = beam.sub(photon);
    const [Z, H] = decay(random, first.add(second), [91 * GeV, 125 * GeV]);
    const products = [
      ...decay(random, Z, masses.slice(0, 2)),
      ...decay(random, H, masses.slice(2)),
    ];
    return {
      subprocess,
      momenta: [first, second, ...products, Z, H, photon, beam],
      extras: [
        [23, 2, 91 * GeV],
        [25, 2, 125 * GeV],
        [22, 1, 0],
        [-11, -9, 0],
      ],
      mothers: [0, 10, 7, 7, 8, 8, 0, 0, 10, 0],
      helicities: [-1, 1, -1, 1, 1, 1, 9, 9, 9, 9],
      lifetimes: [0, 0, 0, 0, 0, 0, 0, 2.5, 0, 0],
    };
  });
  const all = (Type, of) => Type.from(events.flatMap(of));
  return {
    ...{ index: 0, firstEvent: 0, count },
    momenta: all(Float64Array, (event) => event.momenta.flatMap((p) => p.toArray())),
    weights: all(Float64Array, () => 1),
    subprocesses: all(Uint32Array, (event) => event.subprocess),
    scales: all(Float64Array, (_, i) => (50 + (i % 7)) * GeV),
    strongCouplings: all(Float64Array, (_, i) => 0.13 - (i % 7) / 1024),
    namedWeights: all(Float64Array, (_, i) => [1.25 + (i % 2), 0.5]),
    helicities: all(Int8Array, (event) => event.helicities),
    lifetimes: all(Float64Array, (event) => event.lifetimes),
    mothers: all(Uint8Array, (event) => event.mothers),
    extraCounts: all(Uint8Array, (event) => event.extras.length),
    extraPdgIds: all(Int32Array, (event) => event.extras.map(([pdgId]) => pdgId)),
    extraStatuses: all(Int8Array, (event) => event.extras.map(([, status]) => status)),
    extraMasses: all(Float64Array, (event) => event.extras.map(([, , mass]) => mass)),
  };
}
