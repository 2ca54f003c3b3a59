import {
  type AbstractParticleType,
  incoming,
  modelParticles,
  momenta,
  outgoing,
  particleSymbol,
} from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  FlatPhaseSpaceLayout,
  GeV,
  PhaseSpacePoint,
  RandomStream,
} from '@qedjs/core';
import { qed, ScatteringProcess, sm } from '@qedjs/processes';
import type { Workload } from '../timing.js';

const models = { qed, sm };

/** A process in a model, both by name. */
export interface Case {
  readonly model: keyof typeof models;
  readonly process: string;
}

export function caseName({ model, process }: Case): string {
  return `${model}: ${process}`;
}

function processOf({ model, process }: Case): ScatteringProcess {
  const find = (symbol: string): AbstractParticleType =>
    modelParticles(models[model]).filter((species) => particleSymbol(species) === symbol)[0];
  const [before, after] = process.split(' -> ').map((side) => side.split(' ').map(find));
  return new ScatteringProcess(before, after);
}

/** Points that are spread evenly over phase space, packed as a kernel takes them. */
export function flatPoints(subject: Case, count: number): Float64Array {
  const process = processOf(subject);
  const layout = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());
  const sqrtS = subject.model === 'sm' ? 1500 * GeV : GeV;
  const random = new RandomStream(1);
  const points = Array.from({ length: count }, () => {
    const coordinates = [...random.fill(new Float64Array(4 * process.outgoingParticles.length))];
    const point = new PhaseSpacePoint(process, models[subject.model], layout, [sqrtS], coordinates);
    return [...momenta(point, incoming), ...momenta(point, outgoing)].flatMap((p) => p.toArray());
  });
  return Float64Array.from(points.flat());
}

/** Compiles a case. Its workload computes the spin and colour sum of so many points. */
export function compileCase(
  subject: Case,
  points: Float64Array,
): { workload: Workload; operations: number } {
  const process = processOf(subject);
  const { kernel } = process.amplitude(models[subject.model]);
  if (kernel.operations === undefined) throw new Error(`No SIMD kernel: ${kernel.reason}.`);
  const legs = process.incomingParticles.length + process.outgoingParticles.length;
  const results = new Float64Array(points.length / (4 * legs));
  const workload: Workload = (count) => {
    for (let left = count; left > 0; left -= results.length)
      kernel.evaluate(points, results, Math.min(left, results.length));
    if (!(results[0] > 0)) throw new Error(`${caseName(subject)} gives ${results[0]}.`);
  };
  return { workload, operations: kernel.operations };
}
