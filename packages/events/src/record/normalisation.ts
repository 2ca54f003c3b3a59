// How the weights of a file become a cross section. The Les Houches accord (hep-ph/0109068) tells
// it by the code IDWTUP, whose sign only says whether weights may be negative:
//
//   ±1  The mean weight of each subprocess is its cross section in pb.
//   ±2  The weights of each subprocess share out the cross section that the header states for it.
//   ±3  All weights share out the stated total. HepMC files follow this rule too.
//   ±4  The mean of all weights is the total in pb.
import { crossSectionUnit } from './file-unit.js';
import type { RunHeader } from './run-header.js';
import type { WeightSums, WeightTally } from './weight-tally.js';

/** IDWTUP for weights of either sign whose mean is the cross section. */
export const MEAN_WEIGHT = -4;
/** IDWTUP for weights that share out a stated cross section. */
export const RELATIVE_WEIGHTS = 3;

type Estimate = NonNullable<RunHeader['crossSection']>;

/** The total of a file, and what each event contributes to it. */
export interface Normalisation {
  /** In the library's units. */
  readonly crossSection: Estimate;
  /** A weight times the factor of its subprocess is the event's part of the total, in the file's unit. */
  factorOf(subprocess: number): number;
  /** Whether a program that takes the mean of all weights gets the total. */
  readonly meanIsTotal: boolean;
}

/** The normalisation of some of the weights, in the file's unit. */
interface Part extends Estimate {
  readonly factor: number;
  readonly meanIsTotal: boolean;
}

/** Two estimates agree within three standard deviations, or within a percent. */
const agrees = (value: number, error: number, stated: Estimate): boolean =>
  Math.abs(value - stated.value) <=
  Math.max(3 * Math.hypot(error, stated.error), 0.01 * Math.abs(stated.value));

function sharedOut(sums: WeightSums, stated: Estimate | undefined): Part | undefined {
  const factor = (stated?.value ?? 0) / sums.sum;
  if (!stated || !(factor > 0 && factor < Infinity)) return undefined;
  return { ...stated, factor, meanIsTotal: agrees(sums.mean, sums.error, stated) };
}

/**
 * Weights in pb. A stated value that they bear out is preferred, since it rests on more points than
 * the file holds. They bear it out by their sum too, which is MadGraph's option `event_norm = sum`.
 */
function averaged(sums: WeightSums, stated: Estimate | undefined): Part {
  const { mean, error, sum, groups } = sums;
  const part = sharedOut(sums, stated);
  if (part && (part.meanIsTotal || agrees(sum, groups * error, part))) return part;
  return { value: mean, error, factor: 1 / groups, meanIsTotal: true };
}

/** Whether each subprocess of a run has a normalisation of its own. */
export const isNormalisedBySubprocess = ({ weightStrategy = MEAN_WEIGHT }: RunHeader): boolean =>
  Math.abs(weightStrategy) <= 2;

/** What the tallied weights of a run mean; undefined if the file does not tell its total. */
export function normalise(
  run: RunHeader,
  tally: WeightTally,
  warn?: (message: string) => void,
): Normalisation | undefined {
  if (tally.events === 0) return undefined;
  const [unit, size] = crossSectionUnit(run);
  const inFileUnit = (total?: Estimate): Estimate | undefined =>
    total && { value: total.value / size, error: total.error / size };
  const shown = (value: number): string => `${Number(value.toPrecision(6))} ${unit}`;
  const stated = inFileUnit(tally.crossSection ?? run.crossSection);
  // The runs of qedjs have no code: their header is right by construction.
  const rule = [1, 4].includes(Math.abs(run.weightStrategy ?? 0)) ? averaged : sharedOut;

  const parts = new Map<number, Part | undefined>();
  if (isNormalisedBySubprocess(run) && tally.subprocesses.size > 1) {
    const table = new Map(run.subprocesses?.map(({ id, crossSection }) => [id, crossSection]));
    for (const [id, sums] of tally.subprocesses)
      parts.set(id, rule(sums, inFileUnit(table.get(id))));
  }
  const separate = [...parts.values()].filter((part) => part !== undefined);
  if (separate.length > 0 && separate.length === parts.size) {
    const value = separate.reduce((sum, part) => sum + part.value, 0);
    const error = separate.reduce((sum, part) => Math.hypot(sum, part.error), 0);
    return {
      crossSection: { value: value * size, error: error * size },
      factorOf: (id) => parts.get(id)?.factor ?? 0,
      meanIsTotal: false,
    };
  }

  const whole = rule(tally.all, stated);
  if (stated?.value && !whole) {
    warn?.(
      `The weights sum to ${tally.all.sum}, so they cannot be scaled to the stated ${shown(stated.value)}.`,
    );
  } else if (stated && whole && !agrees(whole.value, whole.error, stated)) {
    warn?.(
      `The header states ${shown(stated.value)}, but the mean weight is ${shown(whole.value)}. ` +
        `With IDWTUP = ${run.weightStrategy} the mean weight is the total, and so it is used.`,
    );
  }
  return (
    whole && {
      crossSection: { value: whole.value * size, error: whole.error * size },
      factorOf: () => whole.factor,
      meanIsTotal: whole.meanIsTotal,
    }
  );
}
