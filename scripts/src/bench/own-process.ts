import type { FeynmanModel } from '@qedjs/amplitudes';
import {
  type AbstractProcessDefinition,
  type BatchEvaluator,
  incomingParticles,
  momenta,
  outgoingParticles,
  phaseSpaceDimension,
  processString,
  squaredMatrixElementBatch,
  totalCrossSection,
} from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  FlatPhaseSpaceLayout,
  GeV,
  InPhaseSpacePoint,
  MeV,
  PhaseSpacePoint,
  photon,
  RandomStream,
  tracingOf,
  withoutTracing,
} from '@qedjs/core';
import { qed, ScatteringProcess, sm, zBoson } from '@qedjs/processes';
import { Annihilation } from './own-process/annihilation.js';
import { HiggsStrahlung, MuonsAndZ, Radiation } from './own-process/by-hand.js';
import { printTable } from './table.js';
import { processorTime, timeInterleaved, type Workload } from './timing.js';
import { yardstick } from './yardstick.js';

/** Enough points that the share which is also computed on numbers shows in the time. */
const POINTS = 4096;
const layout = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());

const cases: [AbstractProcessDefinition, FeynmanModel, number][] = [
  [new Annihilation(), qed, 3 * MeV],
  [new Radiation([photon, photon, photon]), qed, 3 * MeV],
  [new Radiation([zBoson, photon, photon]), sm, 500 * GeV],
  [new MuonsAndZ(), sm, 500 * GeV],
  [new HiggsStrahlung(), sm, 500 * GeV],
  [new Radiation([photon, photon, photon, photon]), qed, 3 * MeV],
];

function row([process, model, sqrtS]: (typeof cases)[number]): (string | number)[] {
  const random = new RandomStream(1);
  const size = phaseSpaceDimension(process, model, layout);
  const points = Array.from({ length: POINTS }, () => {
    const coordinates = Array.from({ length: size }, () => random.uniform());
    return new PhaseSpacePoint(process, model, layout, [sqrtS], coordinates);
  });
  const flat = Float64Array.from(points.flatMap((one) => momenta(one).flatMap((p) => p.toArray())));
  const diagrams = new ScatteringProcess(incomingParticles(process), outgoingParticles(process));
  const engine = squaredMatrixElementBatch(new InPhaseSpacePoint(diagrams, model, layout, sqrtS));
  const first = processorTime(() => squaredMatrixElementBatch(points[0]));
  const traced = squaredMatrixElementBatch(points[0]);
  const plain = withoutTracing(() => squaredMatrixElementBatch(points[0]));

  const [found, expected] = [traced, engine].map((evaluate) => {
    const values = new Float64Array(POINTS);
    evaluate(flat, values, POINTS);
    return values;
  });
  const worst = Math.max(...found.map((value, i) => Math.abs(value / expected[i] - 1)));
  if (!(worst < 1e-6))
    throw new Error(`${processString(process)} differs from the engine by ${worst}.`);

  // V8 optimises the function on numbers only after some thousand calls.
  for (let spent = 0; spent < 4e8;) spent += processorTime(() => plain(flat, found, 16));
  const repeat =
    (evaluate: BatchEvaluator, points: number): Workload =>
    (count) => {
      for (let n = 0; n < count; n++) evaluate(flat, found, points);
    };
  const times = timeInterleaved(
    [repeat(engine, POINTS), repeat(traced, POINTS), repeat(plain, 2)],
    25,
    0.01,
    processorTime,
  );
  const [byEngine, byTrace, onNumbers] = [POINTS, POINTS, 2].map(
    (n, i) => times[i] / n / yardstick(),
  );
  const { path, operations = 0 } = tracingOf(points[0]) ?? {};
  const name = `${processString(process)} (${path})`;
  return [name, byEngine, byTrace, byTrace / byEngine, onNumbers, operations, first / 1e6];
}

/** Hand-written amplitudes in batches, traced and on numbers, beside the engine's sum of diagrams. */
export function run(): void {
  printTable(
    'Yardsticks per point of a hand-written amplitude, in batches',
    ['process', 'engine', 'traced', '× engine', 'on numbers', 'operations', 'first result, ms'],
    cases.map(row),
  );
  const point = new InPhaseSpacePoint(new Annihilation(), qed, layout, 3 * MeV);
  const total: Workload = (count) => {
    for (let n = 0; n < count; n++) totalCrossSection(point);
  };
  const [time] = timeInterleaved([total], 25, 0.02, processorTime);
  console.log(
    `\nThe total of e- e+ -> gamma gamma takes ${(time / 1e6).toFixed(2)} ms once compiled.`,
  );
}
