import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { parseInUnit } from '@qedjs/core/internal';
import {
  Histogram,
  Histogram2D,
  type Observable,
  parseObservable,
  type RegularBinning,
} from '@qedjs/events';
import { uncertaintyBands } from '@qedjs/events/internal';
import { openEvents } from '@qedjs/events/node';
import { readStored } from '@qedjs/events/node/internal';
import { type AnyHistogram, fillHistogram, scanEvents } from './fill-histogram.js';

const MAX_BYTES = 2 ** 27;

/** An axis as the command line asks for it. */
export interface AxisRequest {
  readonly observable: string;
  readonly bins: number;
  readonly range?: string;
  readonly log?: boolean;
}

function parseRange(text: string, observable: Observable): number[] {
  const ends = text.split(/:|\.\.(?!\.)|,/);
  if (ends.length === 2) return ends.map((end) => parseInUnit(end.trim(), observable.unit));
  throw new InvalidInputError(`A range is MIN:MAX, as in 0GeV:5GeV, not ${quoted(text)}.`);
}

/** A range that holds the values and ends at round numbers, so that the bins tend to have round widths. */
function roundRange(low: number, high: number, log?: boolean): number[] {
  if (low > high) return log ? [1, 10] : [0, 1];
  const flat = high - low <= 1e-9 * Math.abs(high);
  if (flat) return [-0.1, 0.11].map((margin) => high + margin * (Math.abs(high) || 1));
  if (log) return [low * (1 - 1e-9), high * (1 + 1e-9)];
  const step = 10 ** Math.floor(Math.log10((high - low) / 4)) / 2;
  return [Math.floor(low / step) * step, Math.ceil(high / step) * step];
}

/** The bins for all the files. An axis without a range takes one more pass over their events. */
async function binnings(paths: string[], requests: AxisRequest[]): Promise<RegularBinning[]> {
  const first = await openEvents(paths[0]);
  await first.close();
  const observables = requests.map(({ observable }) => parseObservable(observable, first.header));
  const ranges = requests.map(({ range }, i) => range && parseRange(range, observables[i]));
  const seen = requests.map(() => [Infinity, -Infinity]);
  for (const path of ranges.every(Boolean) ? [] : paths) {
    await scanEvents(path, { observables: requests.map((one) => one.observable) }, (entries) => {
      for (const [values] of entries) {
        values.forEach((value, i) => {
          if (!Number.isFinite(value) || (requests[i].log && value <= 0)) return;
          seen[i][0] = Math.min(seen[i][0], value);
          seen[i][1] = Math.max(seen[i][1], value);
        });
      }
    });
  }
  return requests.map(({ bins, log }, i) => {
    const [min, max] = ranges[i] || roundRange(seen[i][0], seen[i][1], log);
    const { label, unit } = observables[i];
    return { bins, min, max, label, unit, scale: log ? 'log' : 'linear' };
  });
}

/** The names of a file's weights, or none if no band follows from them. */
async function bandWeightsOf(path: string): Promise<readonly string[]> {
  const file = await openEvents(path);
  await file.close();
  const { weightNames = [] } = file.header;
  return uncertaintyBands([], weightNames, () => []).length > 0 ? weightNames : [];
}

/** One histogram per event file, in GeV and pb, whose total is the file's cross section. With
 * `withBands`, a spectrum also sums the named weights, if they stand for an uncertainty. */
export async function histogramsOfEvents(
  paths: string[],
  requests: AxisRequest[],
  weight?: string,
  withBands = false,
): Promise<AnyHistogram[]> {
  const [x, y] = await binnings(paths, requests);
  const histograms: AnyHistogram[] = [];
  const observables = requests.map(({ observable }) => observable);
  for (const path of paths) {
    const weightNames = withBands && !y && weight === undefined ? await bandWeightsOf(path) : [];
    const empty = y ? new Histogram2D(x, y) : new Histogram(x, { weightNames });
    histograms.push(await fillHistogram(path, empty, { observables, weight }));
  }
  return histograms;
}

/** Reads what `JSON.stringify` makes of a histogram. */
export const readHistogram = (path: string): Promise<AnyHistogram> =>
  readStored(path, MAX_BYTES, (json) => {
    const { axes } = Object(json) as { axes?: unknown[] };
    return (axes?.length === 2 ? Histogram2D : Histogram).fromJSON(json);
  });
