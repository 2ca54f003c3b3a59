import { InvalidInputError } from '@qedjs/base';
import { ClosedByCutsError, type PlacedWarning, warningsOverRange } from '@qedjs/core/internal';
import { BelowThresholdError } from '../setup/initial-state.js';
import type { QuadratureRun, Run } from '../setup/run.js';
import { settingsCodec, type Settings } from '../spec/card-settings.js';
import { atSetting, decode } from '../spec/codecs.js';
import { scanValues, type ScanSettings } from '../spec/scan-settings.js';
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

/** Carries out a run that is set up. */
export type Completion = (
  run: Run | QuadratureRun,
  settings: Settings,
  context: Context,
) => Promise<RunResult>;

/** The keys that a scan can vary. Any other name is a parameter of the model. */
const VARIABLE_KEYS = ['sqrt-s', 'beam1', 'beam2', 'beam', 'a0', 'eta', 'chi', 'pulse-length'];

/** Each point has a seed of its own, so that the errors are independent. */
function settingsAt(settings: Settings, over: string, value: string, i: number): Settings {
  const changed = VARIABLE_KEYS.includes(over)
    ? { [over]: value }
    : { set: { ...settings.set, [over]: value } };
  return decode(settingsCodec, { ...settings, ...changed, seed: (settings.seed ?? 1) + i });
}

/** Computes the total at each value of an energy or a parameter. */
export async function runScan(
  settings: Settings,
  scan: ScanSettings,
  context: Context,
  complete: Completion,
): Promise<ScanResult> {
  const { over = 'sqrt-s' } = scan;
  const { numbers, unit: overUnit } = atSetting('scan', () => scanValues(scan));
  const points: ScanPoint[] = [];
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (!warned.has(message)) context.warn(message);
    warned.add(message);
  };
  const placed: PlacedWarning[] = [];
  let example: RunResult | undefined;
  let firstRefusal: Error | undefined;
  for (const [i, at] of numbers.entries()) {
    const own = settingsAt(settings, over, `${at} ${overUnit}`.trim(), i);
    const onProgress: Context['onProgress'] = ({ stage, fraction }) =>
      context.onProgress?.({
        stage: stage === 'waiting' ? stage : 'scanning',
        fraction: (i + fraction) / numbers.length,
      });
    try {
      const run = await setUp(own, { ...context, warn });
      example = await complete(run, own, { ...context, onProgress });
      const { warnings = [], ...rest } = example;
      const where = `${over} = ${at}${overUnit}`;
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
  return { format: 'qedjs-scan', version: 1, process, over, overUnit, unit, points, files: [] };
}
