import { GeV, pb, type IntegrationResult } from '@qedjs/core';
import type { Histogram, Histogram2D, UnweightingStatistics } from '@qedjs/events';
import { uncertaintyBands } from '@qedjs/events/internal';
import type { RunDescription } from '../spec/settings.js';

/** What a run found. These are the keys that the command prints with `--json`. */
export interface RunResult extends IntegrationResult {
  /** The process, in its standard spelling. */
  readonly process: string;
  /** The name of the model. */
  readonly model?: string;
  /** The unit of `value` and its errors: pb for a cross section, and GeV for a width. */
  readonly unit: string;
  /** For a total width: the decays that add up to it, the largest first. */
  readonly channels?: { process: string; value: number; error: number; branchingRatio: number }[];
  /** The number of events, if any were made. */
  readonly events?: number;
  /** The share of trial points that became events. */
  readonly efficiency?: number;
  /** How many events have a weight above that of the others. */
  readonly overweights?: number;
  /** The largest weight, in units of the usual one. */
  readonly largestWeight?: number;
  /** The total with each of the events' named weights. */
  readonly variations?: Record<string, number>;
  /** The ranges that those totals span, for the scales and for the parton densities. */
  readonly uncertainties?: { source: string; lower: number; upper: number }[];
  /** The files that a run with events has written. */
  readonly files?: string[];
  /** The histograms of the spec, in its order. The command writes them to their files instead. */
  readonly histograms?: (Histogram | Histogram2D)[];
}

/** What a run in a laser found: a probability, whose `unit` is `per radian` of phase or `per particle`. */
export interface LaserResult extends RunResult {
  /** The field and its polarisation, in words. */
  readonly laser: string;
  /** For a pulse: `exact` or `lma`. */
  readonly method?: string;
  /** For a pulse: its length in radians of phase. */
  readonly pulseLength?: number;
  /** The peak of eA/m. */
  readonly a0: number;
  /** k·p/m²; for a distribution, that of its mean energy. */
  readonly eta: number;
  /** a0 η. */
  readonly chi: number;
  /** The rates of the first open harmonics, if they were asked for. */
  readonly harmonics?: { n: number; rate: number }[];
}

/** What a run with `shard` returns. */
export interface ShardResult {
  /** Which part of the run it did, as in `2/10`. */
  readonly shard: string;
  /** The one file that holds the part. */
  readonly files: string[];
}

/** An integral in pb, or in GeV for a decay. */
export function totalOf(
  { process, model }: RunDescription,
  isDecay: boolean,
  result: IntegrationResult,
): RunResult {
  const [unit, size] = isDecay ? (['GeV', GeV] as const) : (['pb', pb] as const);
  const { converged, points, invalidPoints } = result;
  const [value, error, roundingError] = [result.value, result.error, result.roundingError].map(
    (x) => x / size,
  );
  const subprocesses = result.subprocesses?.map((one) => ({
    ...one,
    value: one.value / size,
    error: one.error / size,
  }));
  return {
    ...{ process, model, value, error, unit, converged, points, invalidPoints, roundingError },
    ...(result.reason && { reason: result.reason }),
    ...(result.warnings && { warnings: result.warnings }),
    ...(subprocesses && { subprocesses }),
  };
}

/** The result of a run that has also made events. */
export function withEvents(total: RunResult, statistics: UnweightingStatistics): RunResult {
  const { events, trials, overweights, largestWeight } = statistics;
  const invalidPoints = total.invalidPoints + statistics.invalidPoints;
  const efficiency = events / trials;
  return { ...total, invalidPoints, events, efficiency, overweights, largestWeight };
}

/** The totals of the variations, from the sum of the main weights followed by those of the named ones. */
export function variedTotals(
  { value }: RunResult,
  names: readonly string[] | undefined,
  [main, ...sums]: readonly number[],
): Pick<RunResult, 'variations' | 'uncertainties'> {
  if (!names?.length) return {};
  const variations = Object.fromEntries(names.map((name, i) => [name, (value * sums[i]) / main]));
  const bands = uncertaintyBands([value], names, (name) => [variations[name]]);
  return {
    variations,
    uncertainties: bands.map(({ source, lower, upper }) => ({
      source,
      lower: lower[0],
      upper: upper[0],
    })),
  };
}

/** What the user must know about a number. `where` names a point of a scan. */
export function doubtsAbout(result: RunResult, where = ''): string[] {
  const { value, error, points, invalidPoints, converged, roundingError } = result;
  const isEmpty = value === 0 && error === 0 && points > 0;
  const reached = (error / Math.abs(value)).toPrecision(2);
  const advice =
    roundingError > error / 2
      ? 'The amplitude loses digits to rounding here, or is 0; cut away its sharpest peak.'
      : 'Raise --max-points, or add cuts.';
  return [
    ...(result.warnings ?? []),
    invalidPoints > 0 &&
      `The amplitude was NaN or infinite at ${invalidPoints} points${where}, which count as 0.`,
    isEmpty &&
      `None of ${points} points contributes${where}: the cuts remove them, the amplitude vanishes, or it has a peak that none fell into.`,
    !converged &&
      !isEmpty &&
      `The precision was missed${where}: ${points} points reached ${reached}. ${result.reason ?? advice}`,
  ].filter((doubt) => doubt !== false);
}
