import { InvalidInputError } from '@qedjs/base';
import { orChoose, quoted } from '@qedjs/base/internal';
import {
  type EventRecord,
  Histogram,
  type Histogram2D,
  parseObservable,
  type RunHeader,
} from '@qedjs/events';
import {
  continuesGroup,
  crossSectionUnit,
  isNormalisedBySubprocess,
  normalise,
  WeightTally,
} from '@qedjs/events/internal';
import { openEvents } from '@qedjs/events/node';
import { warn } from '../cli/output.js';

export type AnyHistogram = Histogram | Histogram2D;

/** The values of the observables in the units of files, a weight, and the event's named weights. */
type Entry = [values: number[], weight: number, namedWeights?: readonly number[]];

/** What is read of the events of a file. */
export interface Reading {
  readonly observables: readonly string[];
  /** The name of the weight to use in place of the main one. */
  readonly weight?: string;
  readonly onWarning?: (message: string) => void;
}

function weightReader(path: string, run: RunHeader, name?: string): (event: EventRecord) => number {
  if (name === undefined) return ({ weight }) => weight;
  const { weightNames = [] } = run;
  const index = weightNames.indexOf(name);
  if (index >= 0) return ({ namedWeights }) => namedWeights?.[index] ?? NaN;
  const choices =
    weightNames.length > 0
      ? orChoose(name, weightNames.slice(0, 30))
      : '; it has only its main weight.';
  throw new InvalidInputError(`${path} has no weight ${quoted(name)}${choices}`);
}

/**
 * Calls `visit` for each group of events, with those of them that have all the observables. Groups
 * with the same `part` have the same normalisation.
 */
export async function scanEvents(
  path: string,
  { observables: names, weight, onWarning }: Reading,
  visit: (entries: Entry[], part: number) => void,
): Promise<[RunHeader, WeightTally]> {
  const file = await openEvents(path, { onWarning });
  const tally = new WeightTally();
  let used = 0;
  try {
    const observables = names.map((name) => parseObservable(name, file.header));
    const weightOf = weightReader(path, file.header, weight);
    const bySubprocess = isNormalisedBySubprocess(file.header);
    let [entries, group]: [Entry[], number?] = [[]];
    const closeGroup = (): void => {
      if (entries.length > 0) visit(entries, bySubprocess ? tally.subprocess : 1);
      used += entries.length;
      entries = [];
    };
    for await (const event of file) {
      if (!continuesGroup(event, group)) closeGroup();
      group = event.group;
      tally.add(event);
      const values = observables.map((one) => (one.evaluate(event) ?? NaN) / one.unitSize);
      if (!values.some(Number.isNaN)) entries.push([values, weightOf(event), event.namedWeights]);
    }
    closeGroup();
  } finally {
    await file.close();
  }
  if (used === 0) throw new InvalidInputError(`No event of ${path} has ${names.join(' and ')}.`);
  if (used < tally.events)
    onWarning?.(`${tally.events - used} events of ${path} lack the observable and are left out.`);
  return [file.header, tally];
}

/** The events of a file in the bins of `empty`, scaled so that all of them sum to the file's total. */
export async function fillHistogram(
  path: string,
  empty: AnyHistogram,
  reading: Reading,
): Promise<AnyHistogram> {
  const parts = new Map<number, AnyHistogram>();
  const [run, tally] = await scanEvents(path, { ...reading, onWarning: warn }, (entries, part) => {
    const histogram = parts.get(part) ?? empty.empty();
    parts.set(part, histogram);
    if (histogram instanceof Histogram)
      histogram.fillGroup(entries.map(([[x], w, named]) => [x, w, named]));
    else histogram.fillGroup(entries.map(([[x, y], w]) => [x, y, w]));
  });
  const found = normalise(run, tally, (message) => warn(`${path}: ${message}`));
  const caption = found
    ? { label: run.beams.length === 1 ? 'Γ' : 'σ', unit: crossSectionUnit(run)[0] }
    : { label: 'Weight', unit: '' };
  return [...parts]
    .map(([part, histogram]) => histogram.scaled(found?.factorOf(part) ?? 1, caption))
    .reduce((sum, histogram) => sum.merge(histogram as Histogram & Histogram2D));
}
