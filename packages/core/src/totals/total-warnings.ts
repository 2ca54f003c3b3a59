// A total can be converged and still doubtful, as where widths break gauge invariance. This draws a
// few of its points for `amplitudeWarnings` to measure that on, and passes on what it finds.
import {
  type AbstractModelDefinition,
  numberIncomingParticles,
  numberOutgoingParticles,
} from '@qedjs/base';
import type { EventSource } from '../sampling/event-source.js';
import { nameOf } from '../sampling/process-sum.js';
import { amplitudeWarnings, type WeightedSample } from './amplitude-warnings.js';

/** A point in a slot of its source's batch, with the number of its subprocess from 0. */
export interface DrawnPoint {
  readonly slot: number;
  readonly subprocess: number;
  readonly weight: number;
}

/** The same with its momenta, which outlast the batch. */
type KeptPoint = DrawnPoint & { readonly momenta: Float64Array };

const SAMPLE_SIZE = 256;
/** Where few points pass the cuts, the sample stays smaller. */
const MAX_DRAWS = 400;
/** Of a sum, only this many of the largest subprocesses are examined, if they have enough points. */
const MAX_SUBPROCESSES = 3;
const MIN_POINTS = 16;

function drawSample(source: EventSource, draw: () => DrawnPoint[]): KeptPoint[] {
  const strides: number[] = [];
  const sample: KeptPoint[] = [];
  for (let i = 0; i < MAX_DRAWS && sample.length < SAMPLE_SIZE; i++)
    for (const { slot, subprocess, weight } of draw()) {
      if (!Number.isFinite(weight) || weight === 0) continue;
      const process = source.subprocesses[subprocess];
      strides[subprocess] ??=
        4 * (numberIncomingParticles(process) + numberOutgoingParticles(process));
      const momenta = new Float64Array(strides[subprocess]);
      source.writeMomenta(slot, momenta, 0);
      sample.push({ slot, subprocess, weight, momenta });
    }
  return sample;
}

function packed(sample: readonly KeptPoint[]): WeightedSample {
  const stride = sample[0]?.momenta.length ?? 0;
  const momenta = new Float64Array(sample.length * stride);
  sample.forEach((point, i) => momenta.set(point.momenta, i * stride));
  return { momenta, weights: sample.map(({ weight }) => weight) };
}

const sumOf = (sample: readonly DrawnPoint[]): number =>
  sample.reduce((sum, { weight }) => sum + Math.abs(weight), 0);

/** The warnings about a source's total. Each call of `draw` gives some more of its points. */
export function totalWarnings(
  source: EventSource,
  model: AbstractModelDefinition,
  precision: number,
  draw: () => DrawnPoint[],
): string[] {
  const { subprocesses } = source;
  if (subprocesses.length === 1)
    return amplitudeWarnings(
      subprocesses[0],
      model,
      () => packed(drawSample(source, draw)),
      precision,
    );
  const sample = drawSample(source, draw);
  return [...new Set(sample.map(({ subprocess }) => subprocess))]
    .map((number) => sample.filter(({ subprocess }) => subprocess === number))
    .filter((part) => part.length >= MIN_POINTS)
    .sort((a, b) => sumOf(b) - sumOf(a))
    .slice(0, MAX_SUBPROCESSES)
    .flatMap((part) => {
      const [process, share] = [subprocesses[part[0].subprocess], sumOf(part) / sumOf(sample)];
      return amplitudeWarnings(process, model, () => packed(part), precision / share).map(
        (warning) => `In the subprocess ${nameOf(process)}: ${warning}`,
      );
    });
}

let listener = (warning: string): void => console.warn(warning);

/** Passes warnings to the caller's `onWarning`, or else to the console. */
export function reportWarnings(warnings: readonly string[] = [], onWarning = listener): void {
  for (const warning of warnings) onWarning(warning);
}

/** Does `work`, and gives `onWarning` what would go to the console meanwhile. */
export function withWarningsTo<T>(onWarning: typeof listener, work: () => T): T {
  const before = listener;
  listener = onWarning;
  try {
    return work();
  } finally {
    listener = before;
  }
}

/** A warning at one point of a scan or a table, such as `sqrt-s = 100 GeV`. */
export type PlacedWarning = readonly [where: string, warning: string];

/** Of warnings that differ only in their numbers, the first and the last, with how many lie between. */
export function warningsOverRange(all: readonly PlacedWarning[]): string[] {
  const kinds = new Map<string, PlacedWarning[]>();
  for (const placed of all) {
    const [kind] = placed[1].split(/\d/);
    kinds.set(kind, [...(kinds.get(kind) ?? []), placed]);
  }
  return [...kinds.values()].flatMap((kind) => {
    const [first, ...others] = kind.map(([where, warning]) => `At ${where}: ${warning}`);
    const between =
      others.length > 1 ? ` The like holds at ${others.length - 1} more between the two.` : '';
    return others.length === 0 ? [first] : [first, others[others.length - 1] + between];
  });
}
