import { alignColumns } from '@qedjs/base/internal';
import { NonlinearBreitWheeler, NonlinearCompton } from '@qedjs/processes';
import type { GridResult, LaserResult, RunResult, ScanResult, ShardResult } from '@qedjs/run';
import { asGrid, type RunDescription } from '@qedjs/run/internal';
import { printResult, type OutputOptions } from './output.js';

/** `(1.4455 ± 0.0012)e+11`: the error to two digits, and the value to the same place. */
export function formatEstimate({ value, error }: { value: number; error: number }): string {
  if (value === 0 && error === 0) return '0';
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(value), error)));
  const exponent = magnitude >= -3 && magnitude < 5 && error < 100 ? 0 : magnitude;
  const [v, e] = [value / 10 ** exponent, error / 10 ** exponent];
  const decimals = Math.max(0, Math.min(1 - Math.floor(Math.log10(e)), 12 - magnitude + exponent));
  const text = `${v.toFixed(decimals)} ± ${e.toFixed(decimals)}`;
  return exponent === 0 ? text : `(${text})e${exponent > 0 ? '+' : ''}${exponent}`;
}

type Energies = Pick<RunDescription, 'sqrt-s' | 'beam1' | 'beam2'>;

function titleOf(
  { process, model }: RunResult,
  { beam1, beam2, 'sqrt-s': sqrtS }: Energies,
): string {
  const energy = beam1 ? `, ${beam1} on ${beam2}` : sqrtS ? `, √s = ${sqrtS}` : '';
  return `${process} (${model}${energy})`;
}

const short = (value: number): number => Number(value.toPrecision(5));

function laserRows(result: LaserResult): string[][] {
  const { process, laser, a0, eta, chi, unit, method, harmonics = [], events, files = [] } = result;
  const how = method === 'lma' ? ' (locally monochromatic approximation)' : '';
  return [
    ['Process', String(process === 'pair' ? new NonlinearBreitWheeler() : new NonlinearCompton())],
    ['Laser', laser],
    ['Invariants', `a0 = ${short(a0)}, η = ${short(eta)}, χ = ${short(chi)}`],
    ['Probability', `${formatEstimate(result)} ${unit}${how}`],
    ...harmonics.map(({ n, rate }) => [`Harmonic ${n}`, rate.toExponential(5)]),
    ...(events === undefined ? [] : [['Events', String(events)]]),
    ...files.map((file) => ['Wrote', file]),
  ];
}

const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;

/** Of more subprocesses than this, the largest are printed, and `--json` has all. */
const MAX_SHARES = 20;

function shareRows({ subprocesses = [], value, unit }: RunResult): string[][] {
  const rowOf = (one: (typeof subprocesses)[number]): string[] => [
    `  ${one.process}`,
    `${percent(one.value / value || 0).padStart(6)}  ${formatEstimate(one)} ${unit}`,
  ];
  if (subprocesses.length <= MAX_SHARES) return subprocesses.map(rowOf);
  const sorted = subprocesses.toSorted((a, b) => b.value - a.value);
  const others = sorted.splice(MAX_SHARES);
  const rest = others.reduce((sum, one) => sum + one.value, 0);
  return [
    ...sorted.map(rowOf),
    [`  ${others.length} others`, percent(rest / value || 0).padStart(6)],
  ];
}

/** A table of decays is exact to more digits than tree level deserves. */
function decayRows(result: RunResult, energies: Energies): string[][] {
  const { value, unit, channels = [] } = result;
  const inUnit = (width: number): string =>
    `${width < 1e-3 ? width.toExponential(5) : width.toPrecision(6)} ${unit}`;
  const share = (ratio: number): string =>
    `${ratio < 1e-4 ? (100 * ratio).toExponential(1) : (100 * ratio).toFixed(3)}%`.padStart(8);
  return [
    ['Particle', titleOf(result, energies)],
    [
      'Total width',
      value > 0 ? inUnit(value) : '0: no decay into two or three particles at tree level',
    ],
    ...channels.map((one) => [
      `  ${one.process}`,
      `${share(one.branchingRatio)}  ${inUnit(one.value)}`,
    ]),
  ];
}

/** The rows that tell of a result. */
export function rowsOf(result: RunResult, energies: Energies): string[][] {
  if ('laser' in result) return laserRows(result as LaserResult);
  if (result.channels) return decayRows(result, energies);
  const { unit, events, efficiency = 0, overweights, largestWeight = 1, files = [] } = result;
  const rows = [
    ['Process', titleOf(result, energies)],
    [unit === 'pb' ? 'Cross section' : 'Width', `${formatEstimate(result)} ${unit}`],
    ...shareRows(result),
    ...(result.uncertainties ?? []).map(({ source, lower, upper }) => [
      `From the ${source}`,
      `+${percent(upper / result.value - 1)} -${percent(1 - lower / result.value)}`,
    ]),
  ];
  if (events)
    rows.push(['Events', `${events}, at an efficiency of ${(100 * efficiency).toPrecision(3)}%`]);
  if (overweights)
    rows.push([
      'Overweights',
      `${overweights}, up to ${largestWeight.toPrecision(3)} times the usual weight`,
    ]);
  return [...rows, ...files.map((file) => ['Wrote', file])];
}

function scanLines({ process, axes, unit, points, files }: GridResult): string[] {
  const rows = points.map((point) => [
    ...point.at.map((at, k) => `${Number(at.toPrecision(7))} ${axes[k].unit}`.trim()),
    `${formatEstimate(point)} ${unit}`,
  ]);
  return [
    ...alignColumns([[...axes.map(({ over }) => over), process], ...rows]),
    ...files.map((file) => `Wrote ${file}`),
  ];
}

/** Prints what a run returned. A total that misses its precision sets exit code 1. */
export function printRun(
  options: OutputOptions,
  result: RunResult | ScanResult | GridResult | ShardResult,
  energies: Energies,
): void {
  if ('shard' in result)
    return printResult(
      options,
      result,
      `Wrote shard ${result.shard} to ${result.files[0]}. Join all shards with qed merge.`,
    );
  if ('format' in result) printResult(options, result, scanLines(asGrid(result)));
  else
    printResult(
      options,
      { ...result, histograms: undefined },
      alignColumns(rowsOf(result, energies)),
    );
  const totals = 'format' in result ? result.points : [result];
  if (totals.some(({ converged }) => !converged)) process.exitCode = 1;
}
