import {
  add,
  allSpins,
  baseState,
  differentialCrossSection,
  getMass,
  getPt,
  incoming,
  matrixElement,
  momenta,
  outgoing,
  polX,
  propagator,
  spinUp,
  totalCrossSection,
  unsafeDifferentialCrossSection,
} from '@qedjs/base';
import {
  Boost,
  CenterOfMomentumSystem,
  electron,
  FlatPhaseSpaceLayout,
  gamma,
  InPhaseSpacePoint,
  MeV,
  PhaseSpacePoint,
  photon,
  RandomStream,
  slashed,
} from '@qedjs/core';
import { Compton, ComptonSphericalLayout, qed } from '@qedjs/processes';
import { readFileSync } from 'node:fs';
import { Annihilation } from './own-process/annihilation.js';
import { printTable } from './table.js';
import { processorTime, timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

const INPUTS = 256;

const random = new RandomStream(1);
const each = <T>(make: (i: number) => T): T[] => Array.from({ length: INPUTS }, (_, i) => make(i));

const [compton, polarised] = [new Compton(), new Compton(spinUp, polX, spinUp, polX)];
const spherical = new ComptonSphericalLayout();
const flat = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());
const annihilation = new Annihilation();

const omegas = each(() => [0.1 + random.uniform()]);
const angles = each(() => [2 * random.uniform() - 1, 6 * random.uniform()]);
const pointOf = (process: Compton, i: number): PhaseSpacePoint =>
  new PhaseSpacePoint(process, qed, spherical, omegas[i], angles[i]);
const [points, polarisedPoints] = [compton, polarised].map((one) => each((i) => pointOf(one, i)));
const [before, after] = [incoming, outgoing].map((side) => points.map((one) => momenta(one, side)));
const [p, k] = [0, 1].map((n) => after.map((side) => side[n]));
const u = p.map((one) => baseState(electron, incoming, one, spinUp));
const uBar = p.map((one) => baseState(electron, outgoing, one, spinUp));
const [pSlash, kSlash] = [p, k].map((list) => list.map((one) => slashed(one)));
const boost = new Boost(0.1, 0.2, 0.3);
const cubes = each(() => Array.from({ length: 8 }, () => random.uniform()));
const ownPoints = cubes.map((x) => new PhaseSpacePoint(annihilation, qed, flat, [3 * MeV], x));
const comptonBeams = new InPhaseSpacePoint(compton, qed, spherical, 1);
const ownBeams = new InPhaseSpacePoint(annihilation, qed, flat, 3 * MeV);

/** The calls, by their names in julia-speed.json. */
const calls: Record<string, (i: number) => unknown> = {
  'vector add': (i) => add(p[i], k[i]),
  'vector (p+k).(p-2k)': (i) => p[i].add(k[i]).dot(p[i].sub(k[i].mul(2))),
  'getMass+getPt': (i) => getMass(p[i]) + getPt(p[i]),
  'boost, made once': (i) => boost.apply(p[i]),
  'baseState electron spinUp': (i) => baseState(electron, incoming, p[i], spinUp),
  'baseState electron allSpins': (i) => baseState(electron, incoming, p[i], allSpins),
  'baseState photon polX': (i) => baseState(photon, incoming, k[i], polX),
  slashed: (i) => slashed(p[i]),
  'propagator electron': (i) => propagator(electron, k[i]),
  'ubar*slashed(k)*u': (i) => uBar[i].mul(slashed(k[i])).mul(u[i]),
  'ubar*gamma*u': (i) => uBar[i].mul(gamma()).mul(u[i]),
  'matrix*matrix': (i) => pSlash[i].mul(kSlash[i]),
  'PhaseSpacePoint from coordinates, Compton': (i) => pointOf(compton, i),
  'PhaseSpacePoint from momenta, Compton': (i) =>
    new PhaseSpacePoint(compton, qed, spherical, before[i], after[i]),
  'Compton safe dsigma, all spins': (i) => differentialCrossSection(points[i]),
  'Compton unsafe dsigma, one spin combination': (i) =>
    unsafeDifferentialCrossSection(polarisedPoints[i]),
  'Compton total, omega=1': () => totalCrossSection(comptonBeams),
  'own process matrixElement': (i) => matrixElement(ownPoints[i]),
  'own process unsafe dsigma': (i) => unsafeDifferentialCrossSection(ownPoints[i]),
  'own process total, sqrt s=3 MeV': () => totalCrossSection(ownBeams),
};

/** Single calls on prepared inputs, whose results are stored, beside the times of QED.jl. */
export function run(): void {
  const file = new URL('../../src/bench/own-process/julia-speed.json', import.meta.url);
  const { cases } = JSON.parse(readFileSync(file, 'utf8')) as {
    cases: { call: string; julia: number }[];
  };
  const results = new Array<unknown>(INPUTS);
  const workloads = Object.values(calls).map((call): Workload => (count) => {
    for (let n = 0; n < count; n++) results[n % INPUTS] = call(n % INPUTS);
  });
  // V8 optimises in the background, and a call that passes through many functions takes a while.
  timeInterleaved(workloads, 4, 0.1, processorTime);
  const times = timeInterleaved(workloads, 30, 0.006, processorTime);
  const rows = Object.keys(calls).map((name, i) => {
    const julia = cases.find(({ call }) => call === name)?.julia ?? NaN;
    return [name, times[i] / yardstick(), julia];
  });
  printTable('Yardsticks per single call', ['call', 'qedjs', 'QED.jl'], rows);
}
