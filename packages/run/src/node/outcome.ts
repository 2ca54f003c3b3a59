import { alignColumns } from '@qedjs/base/internal';
import { GeV, pb, type IntegrationResult } from '@qedjs/core';
import type { UnweightingStatistics } from '@qedjs/events';
import type { RunDescription } from '../spec/settings.js';
import { printResult, warn, type OutputOptions } from './output.js';

/** What a run found, as `--json` prints it. */
export interface Outcome extends IntegrationResult {
  process: string;
  model?: string;
  unit: 'pb' | 'GeV';
  events?: number;
  /** The share of trial points that became events. */
  efficiency?: number;
  /** How many events have a weight above that of the others, and the largest ratio. */
  overweights?: number;
  largestWeight?: number;
  files?: string[];
}

/** An integral in pb, or in GeV for a decay. */
export function outcomeOf(
  { process, model }: RunDescription,
  isDecay: boolean,
  result: IntegrationResult,
): Outcome {
  const [unit, size] = isDecay ? (['GeV', GeV] as const) : (['pb', pb] as const);
  const { converged, points, invalidPoints } = result;
  const [value, error, roundingError] = [result.value, result.error, result.roundingError].map(
    (x) => x / size,
  );
  return { process, model, value, error, unit, converged, points, invalidPoints, roundingError };
}

/** The outcome of a run that has also made events. */
export function withEvents(outcome: Outcome, statistics: UnweightingStatistics): Outcome {
  const { events, trials, overweights, largestWeight } = statistics;
  const invalidPoints = outcome.invalidPoints + statistics.invalidPoints;
  return {
    ...outcome,
    invalidPoints,
    events,
    efficiency: events / trials,
    overweights,
    largestWeight,
  };
}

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

/** Warns of what the user must know about a number. One that misses its precision sets exit code 1. */
export function warnAbout(outcome: Outcome, where = ''): void {
  const { value, error, points, invalidPoints, converged, roundingError } = outcome;
  if (invalidPoints > 0)
    warn(`The amplitude was NaN or infinite at ${invalidPoints} points${where}, which count as 0.`);
  if (value === 0 && error === 0)
    warn(
      `None of ${points} points contributes${where}: the cuts remove them, or the amplitude vanishes.`,
    );
  if (converged) return;
  const reached = (error / Math.abs(value)).toPrecision(2);
  const advice =
    roundingError > error / 2
      ? 'The amplitude loses digits to rounding here, or is 0; cut away its sharpest peak.'
      : 'Raise --max-points, or add cuts.';
  warn(`The precision was missed${where}: ${points} points reached ${reached}. ${advice}`);
  process.exitCode = 1;
}

function titleOf({ process, model, beam1, beam2, 'sqrt-s': sqrtS }: RunDescription): string {
  const energy = beam1 ? `, ${beam1} on ${beam2}` : sqrtS ? `, √s = ${sqrtS}` : '';
  return `${process} (${model}${energy})`;
}

/** The rows that tell of an outcome. */
export function rowsOf(description: RunDescription, outcome: Outcome): string[][] {
  const { unit, events, efficiency = 0, overweights, largestWeight = 1, files = [] } = outcome;
  return [
    ['Process', titleOf(description)],
    [unit === 'pb' ? 'Cross section' : 'Width', `${formatEstimate(outcome)} ${unit}`],
    ...(events
      ? [['Events', `${events}, at an efficiency of ${(100 * efficiency).toPrecision(3)}%`]]
      : []),
    ...(overweights
      ? [
          [
            'Overweights',
            `${overweights}, up to ${largestWeight.toPrecision(3)} times the usual weight`,
          ],
        ]
      : []),
    ...files.map((file) => ['Wrote', file]),
  ];
}

/** Prints an outcome and its warnings. */
export function printOutcome(
  options: OutputOptions,
  description: RunDescription,
  outcome: Outcome,
): void {
  printResult(options, outcome, alignColumns(rowsOf(description, outcome)));
  warnAbout(outcome);
}
