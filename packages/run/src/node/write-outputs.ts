import { InvalidInputError } from '@qedjs/base';
import { Histogram, Histogram2D, type UnweightingStatistics } from '@qedjs/events';
import { unweightingMonoid } from '@qedjs/events/internal';
import type { WriteOptions } from '@qedjs/events/node';
import {
  checkWritable,
  type EncodedChunk,
  writeEncodedEvents,
  writeWholeFile,
} from '@qedjs/events/node/internal';
import { processTitle } from '@qedjs/plots/internal';
import path from 'node:path';
import { emptyHistograms, type EventOutput } from '../chunks/event-output.js';
import type { HistogramSettings } from '../spec/histogram-settings.js';
import { exitOnSignals } from './signals.js';
import type { TaskResult } from './task.js';

/** Refuses, before any work is done, files that could not all be written. */
export async function checkFiles(files: string[], options: WriteOptions): Promise<void> {
  const places = files.map((file) => path.resolve(file));
  const twice = files.find((_, i) => places.indexOf(places[i]) < i);
  if (twice) throw new InvalidInputError(`${twice} is named for two results.`);
  for (const file of files) await checkWritable(file, options);
}

/** The event file, if there is one, and the files of the histograms. */
export function filesOf(out: string | undefined, histograms: HistogramSettings[]): string[] {
  return [...(out === undefined ? [] : [out]), ...histograms.flatMap((histogram) => histogram.out)];
}

async function saveHistogram(
  histogram: Histogram | Histogram2D,
  file: string,
  title: string | undefined,
  options: WriteOptions,
): Promise<void> {
  if (/\.csv$/i.test(file)) return writeWholeFile(file, histogram.toCSV(), options);
  if (/\.json$/i.test(file)) return writeWholeFile(file, JSON.stringify(histogram), options);
  const { plotDalitz, plotSpectrum } = await import('@qedjs/plots');
  const figure =
    histogram instanceof Histogram
      ? plotSpectrum(histogram, { title })
      : plotDalitz(histogram, { title });
  await figure.save(file, options);
}

/** Streams a run's chunks, in order, into its event file and its histograms. */
export async function writeOutputs(
  output: EventOutput,
  results: AsyncIterable<TaskResult> | Iterable<TaskResult>,
  { out, ...options }: WriteOptions & { out?: string },
): Promise<UnweightingStatistics> {
  let statistics = unweightingMonoid.empty;
  let sums = emptyHistograms(output.histograms, output.header.legs);
  const absorb = ({ chunk, histograms = [] }: TaskResult): void => {
    if (chunk.events) statistics = unweightingMonoid.concat(statistics, chunk.events.statistics);
    sums = sums.map((sum, i) =>
      sum instanceof Histogram
        ? sum.merge(Histogram.fromJSON(histograms[i]))
        : sum.merge(Histogram2D.fromJSON(histograms[i])),
    );
  };
  async function* body(): AsyncGenerator<EncodedChunk> {
    for await (const result of results) {
      absorb(result);
      if (result.encoded) yield result.encoded;
    }
  }
  if (out === undefined) for await (const result of results) absorb(result);
  else {
    if (options.draftFolder === undefined) exitOnSignals();
    await writeEncodedEvents(out, output.header, body(), options);
  }
  for (const [
    i,
    { out: files, title = processTitle(output.header.process) },
  ] of output.histograms.entries())
    for (const file of files) await saveHistogram(sums[i], file, title, { force: options.force });
  return statistics;
}
