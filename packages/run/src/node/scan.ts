import { InvalidInputError } from '@qedjs/base';
import { alignColumns } from '@qedjs/base/internal';
import { ClosedByCutsError } from '@qedjs/core/internal';
import { writeWholeFile } from '@qedjs/events/node/internal';
import { processTitle } from '@qedjs/plots/internal';
import { BelowThresholdError } from '../setup/initial-state.js';
import { prepareRun } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { atSetting, SettingError } from '../spec/codecs.js';
import { scanValues, type ScanSettings } from '../spec/scan-settings.js';
import type { Checkpoint } from './checkpoint.js';
import { completeRun } from './complete-run.js';
import type { Resources } from './computation.js';
import { formatEstimate, warnAbout, type Outcome } from './outcome.js';
import { printResult, type OutputOptions } from './output.js';
import { checkFiles } from './write-outputs.js';

/** A scan's result, as `--json` prints it. A point below threshold, or closed by cuts, is 0. */
export interface ScanResult {
  format: 'qedjs-scan';
  version: 1;
  process: string;
  over: string;
  /** The unit of each point's `at`. */
  overUnit: string;
  unit: string;
  points: { at: number; value: number; error: number; converged: boolean }[];
}

const energies = ['sqrt-s', 'beam1', 'beam2'];

/** Each point has a seed of its own, so that the errors are independent. */
function settingsAt(settings: Settings, over: string, value: string, i: number): Settings {
  const changed = energies.includes(over)
    ? { [over]: value }
    : { set: { ...settings.set, [over]: value } };
  return { ...settings, ...changed, seed: (settings.seed ?? 1) + i };
}

async function outcomeAt(
  settings: Settings,
  resources: Resources,
  finished: Checkpoint[],
  warnings: boolean,
): Promise<Outcome | BelowThresholdError> {
  try {
    const run = await prepareRun(settings, undefined, { warnings });
    return await completeRun(run, settings, resources, finished);
  } catch (error) {
    if (error instanceof BelowThresholdError || error instanceof ClosedByCutsError) return error;
    throw error;
  }
}

async function saveScan(
  result: ScanResult,
  file: string,
  { title, scale }: ScanSettings,
  force?: boolean,
): Promise<void> {
  const { process, over, overUnit, unit, points } = result;
  if (/\.json$/i.test(file)) return writeWholeFile(file, JSON.stringify(result), { force });
  if (/\.csv$/i.test(file)) {
    const first = `${over}_${overUnit}`.replace(/\W/g, '_').replace(/_$/, '');
    const rows = points.map(({ at, value, error }) => `${at},${value},${error}\n`);
    return writeWholeFile(file, [`${first},value_${unit},error_${unit}\n`, ...rows], { force });
  }
  const { plotCurves } = await import('@qedjs/plots');
  const [x, y, error] = (['at', 'value', 'error'] as const).map((key) =>
    points.map((point) => point[key]),
  );
  const positive = y.filter((value) => value > 0);
  const isSteep = Math.max(...positive) > 30 * Math.min(...positive);
  await plotCurves([{ x, y, error, style: 'points' }], {
    title: title ?? processTitle(process),
    x: { label: over === 'sqrt-s' ? '√s' : over, unit: overUnit, scale },
    y: { label: unit === 'pb' ? 'σ' : 'Γ', unit, scale: isSteep ? 'log' : 'linear' },
  }).save(file, { force });
}

/** Computes the total at each value of an energy or a parameter, and writes the scan's files. */
export async function runScan(
  settings: Settings,
  scan: ScanSettings,
  resources: Resources,
): Promise<ScanResult> {
  const { over = 'sqrt-s', out = [] } = scan;
  const clash = (['events', 'out', 'histograms', 'shard'] as const).find(
    (key) => settings[key] !== undefined,
  );
  if (clash)
    throw new SettingError([clash], 'A scan gives totals only; its files are named under [scan].');
  const { numbers, unit: overUnit } = atSetting('scan', () => scanValues(scan));
  await checkFiles(out, settings);
  const outcomes: (Outcome | BelowThresholdError)[] = [];
  const finished: Checkpoint[] = [];
  for (const [i, at] of numbers.entries()) {
    const progress: Resources['progress'] = (_, done) =>
      resources.progress?.('Scanning', (i + done) / numbers.length);
    const own = settingsAt(settings, over, `${at} ${overUnit}`.trim(), i);
    const isFirst = outcomes.every((earlier) => earlier instanceof Error);
    const outcome = await outcomeAt(own, { ...resources, progress }, finished, isFirst);
    if (!(outcome instanceof Error)) warnAbout(outcome, ` at ${over} = ${at}${overUnit}`);
    outcomes.push(outcome);
  }
  const example = outcomes.find((outcome): outcome is Outcome => !(outcome instanceof Error));
  if (!example)
    throw new InvalidInputError(
      `No point of the scan is possible. ${(outcomes[0] as Error).message}`,
    );
  const points = outcomes.map((outcome, i) => {
    const { value, error, converged } =
      outcome instanceof Error ? { value: 0, error: 0, converged: true } : outcome;
    return { at: numbers[i], value, error, converged };
  });
  const { process, unit } = example;
  const result = {
    format: 'qedjs-scan',
    version: 1,
    process,
    over,
    overUnit,
    unit,
    points,
  } as const;
  for (const file of out) await saveScan(result, file, scan, settings.force);
  for (const checkpoint of finished) checkpoint.remove();
  return result;
}

/** Prints a scan as a table. */
export function printScan(options: OutputOptions, result: ScanResult, files: string[] = []): void {
  const { process, over, overUnit, unit, points } = result;
  const rows = points.map((point) => [
    `${Number(point.at.toPrecision(7))} ${overUnit}`.trim(),
    `${formatEstimate(point)} ${unit}`,
  ]);
  const table = alignColumns([[over, process], ...rows]);
  printResult(options, { ...result, files }, [...table, ...files.map((file) => `Wrote ${file}`)]);
}
