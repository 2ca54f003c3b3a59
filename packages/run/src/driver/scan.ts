import { InvalidInputError } from '@qedjs/base';
import { ClosedByCutsError, type PlacedWarning, warningsOverRange } from '@qedjs/core/internal';
import { BelowThresholdError } from '../setup/initial-state.js';
import type { QuadratureRun, Run } from '../setup/run.js';
import { settingsCodec, type Settings } from '../spec/card-settings.js';
import { decode } from '../spec/codecs.js';
import { scanAxes, type ScanAxis, type ScanSettings } from '../spec/scan-settings.js';
import { setUp } from './complete-run.js';
import type { Context } from './context.js';
import { doubtsAbout, type RunResult } from '../setup/result.js';

/** The total at one value of a scan. Below threshold, or where the cuts let nothing pass, it is 0. */
export interface ScanPoint {
  /** The value of the setting. */
  readonly at: number;
  /** The total. */
  readonly value: number;
  /** One standard deviation. */
  readonly error: number;
  /** Whether the precision was reached. */
  readonly converged: boolean;
}

/** What a scan found. These are the keys that the command prints with `--json`. */
export interface ScanResult {
  /** The name of this format. */
  readonly format: 'qedjs-scan';
  /** Its version. */
  readonly version: 1;
  /** The process, in its standard spelling. */
  readonly process: string;
  /** The setting that varies. */
  readonly over: string;
  /** The unit of each point's `at`. */
  readonly overUnit: string;
  /** The unit of the totals. */
  readonly unit: string;
  /** The totals, in the order of the values. */
  readonly points: ScanPoint[];
  /** The files that were written. */
  readonly files: string[];
}

/** The total at one point of a scan over several settings. */
export interface GridPoint extends Omit<ScanPoint, 'at'> {
  /** The value of each setting. */
  readonly at: number[];
}

/** What a scan over several settings found. */
export interface GridResult extends Pick<ScanResult, 'format' | 'process' | 'unit' | 'files'> {
  /** The version of the format. */
  readonly version: 2;
  /** The settings that vary. */
  readonly axes: ScanAxis[];
  /** The totals at all combinations of the values. The last setting varies fastest. */
  readonly points: GridPoint[];
}

/** A scan of either version in the general form. */
export function asGrid(result: ScanResult | GridResult): GridResult {
  if (result.version === 2) return result;
  const { over, overUnit, points, ...rest } = result;
  const axes = [{ over, unit: overUnit, values: points.map(({ at }) => at) }];
  return { ...rest, version: 2, axes, points: points.map((one) => ({ ...one, at: [one.at] })) };
}

/** Carries out a run that is set up. */
export type Completion = (
  run: Run | QuadratureRun,
  settings: Settings,
  context: Context,
) => Promise<RunResult>;

/** The keys that a scan can vary. Any other name is a parameter of the model. */
const VARIABLE_KEYS = ['sqrt-s', 'beam1', 'beam2', 'beam', 'a0', 'eta', 'chi', 'pulse-length'];

/** Each point has a seed of its own, so that the errors are independent. */
function settingsAt(settings: Settings, axes: ScanAxis[], at: number[], i: number): Settings {
  const changed = axes.reduce((all, { over, unit }, k) => {
    const value = `${at[k]} ${unit}`.trim();
    return VARIABLE_KEYS.includes(over)
      ? { ...all, [over]: value }
      : { ...all, set: { ...all.set, [over]: value } };
  }, settings);
  return decode(settingsCodec, { ...changed, seed: (settings.seed ?? 1) + i });
}

/** Computes the total at each combination of values of some energies or parameters. */
export async function runScan(
  settings: Settings,
  scan: ScanSettings,
  context: Context,
  complete: Completion,
): Promise<ScanResult | GridResult> {
  const axes = scanAxes(scan);
  const places = axes.reduce<number[][]>(
    (rows, { values }) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
  const points: GridPoint[] = [];
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) context.warn(message);
    warned.add(message);
  };
  const placed: PlacedWarning[] = [];
  let example: RunResult | undefined;
  let firstRefusal: Error | undefined;
  for (const [i, at] of places.entries()) {
    const own = settingsAt(settings, axes, at, i);
    const onProgress: Context['onProgress'] = ({ stage, fraction }) =>
      context.onProgress?.({
        stage: stage === 'waiting' ? stage : 'scanning',
        fraction: (i + fraction) / places.length,
      });
    try {
      const run = await setUp(own, { ...context, warn });
      example = await complete(run, own, { ...context, onProgress });
      const { warnings = [], ...rest } = example;
      const where = axes.map(({ over, unit }, k) => `${over} = ${at[k]}${unit}`).join(', ');
      doubtsAbout(rest, ` at ${where}`).forEach(warn);
      placed.push(...warnings.map((warning) => [where, warning] as const));
      points.push({ at, value: example.value, error: example.error, converged: example.converged });
    } catch (error) {
      if (!(error instanceof BelowThresholdError || error instanceof ClosedByCutsError))
        throw error;
      firstRefusal ??= error;
      points.push({ at, value: 0, error: 0, converged: true });
    }
  }
  if (!example)
    throw new InvalidInputError(`No point of the scan is possible. ${firstRefusal?.message}`);
  warningsOverRange(placed).forEach(warn);
  const { process, unit } = example;
  const format = 'qedjs-scan';
  if (axes.length > 1) return { format, version: 2, process, axes, unit, points, files: [] };
  const [{ over, unit: overUnit }] = axes;
  const line = points.map((point) => ({ ...point, at: point.at[0] }));
  return { format, version: 1, process, over, overUnit, unit, points: line, files: [] };
}
