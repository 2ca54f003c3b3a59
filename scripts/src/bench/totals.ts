import type { AbstractParticleType, Cut } from '@qedjs/base';
import {
  antiMuon,
  antiParticle,
  CenterOfMomentumSystem,
  electron,
  estimateCrossSection,
  GeV,
  InPhaseSpacePoint,
  MeV,
  muon,
  photon,
  positron,
} from '@qedjs/core';
import { EventGenerator } from '@qedjs/qed';
import { bottomQuark, qed, ScatteringProcess, sm } from '@qedjs/processes';
import { printTable } from './table.js';
import { yardstick } from './yardstick.js';

const EVENTS = 10_000;

const pointOf = (
  incoming: AbstractParticleType[],
  outgoing: AbstractParticleType[],
  sqrtS: number,
  model: typeof qed | typeof sm = qed,
): InPhaseSpacePoint =>
  new InPhaseSpacePoint(
    new ScatteringProcess(incoming, outgoing),
    model,
    new CenterOfMomentumSystem(),
    [sqrtS],
  );

const photonsAbove = (min: number): Cut[] => [{ on: 'energy', particles: photon, min }];

function cases(): [string, InPhaseSpacePoint, Cut[]][] {
  const [compton, pair, muons] = [
    [electron, photon],
    [positron, electron],
    [antiMuon, muon],
  ];
  const quarks = [bottomQuark, antiParticle(bottomQuark)];
  return [
    ['e⁻γ → e⁻γ, 10⁴ me', pointOf(compton, compton, 1e4), []],
    ['e⁻γ → e⁻γγ, 3 me', pointOf(compton, [...compton, photon], 3), photonsAbove(0.05)],
    ['e⁻γ → e⁻e⁺e⁻, 100 me', pointOf(compton, [electron, ...pair], 100), []],
    ['e⁺e⁻ → μ⁺μ⁻γ, 1 GeV', pointOf(pair, [...muons, photon], GeV), photonsAbove(10 * MeV)],
    [
      'e⁺e⁻ → μ⁺μ⁻bb̄, 250 GeV',
      pointOf(pair, [...muons, ...quarks], 250 * GeV, sm),
      [{ on: 'mass', between: muons, min: 10 * GeV }],
    ],
  ];
}

/** The processor time of one call in nanoseconds, which other programs disturb less than wall time. */
function cpuTime(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return 1e3 * (user + system);
}

const bestOf = (rounds: number, work: () => unknown): number =>
  Math.min(...Array.from({ length: rounds }, () => cpuTime(work)));

/** What a total and an unweighted event cost, with phase space, cuts and amplitude. */
export function run(): void {
  const rows = cases().map(([name, point, cuts], i) => {
    const rounds = i === 0 ? 30 : 2;
    let points = 0;
    const total = bestOf(rounds, () => ({ points } = estimateCrossSection(point, { cuts })));
    const generated = new EventGenerator(point, { cuts, precision: 0.01 }).generate(EVENTS);
    const events = bestOf(rounds, () => [...generated.chunks]);
    const efficiency = `${Math.round((100 * EVENTS) / generated.statistics.trials)}%`;
    return [
      name,
      points,
      total / 1e6,
      total / points / yardstick(),
      efficiency,
      events / EVENTS / yardstick(),
    ];
  });
  printTable(
    'A total to 1e-3, and unweighted events in memory',
    ['process', 'points', 'ms', 'yardsticks a point', 'efficiency', 'yardsticks an event'],
    rows,
  );
}
