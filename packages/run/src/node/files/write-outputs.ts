import { InvalidInputError } from '@qedjs/base';
import type { Histogram, Histogram2D } from '@qedjs/events';
import type { WriteOptions } from '@qedjs/events/node';
import {
  checkWritable,
  formatOfPath,
  writeEncodedEvents,
  writeTogether,
  writeWholeFile,
} from '@qedjs/events/node/internal';
import path from 'node:path';
import { collectEvents, type EventWriter } from '../../driver/collect-events.js';
import { filesOf } from '../../driver/combinations.js';
import type { EventDestination } from '../../driver/complete-run.js';
import type { Context } from '../../driver/context.js';
import type { HistogramSettings } from '../../spec/histogram-settings.js';
import type { Execution } from '../../spec/settings.js';

/** Refuses, before any work is done, files that could not all be written. */
export async function checkFiles(files: string[], options: WriteOptions): Promise<void> {
  const places = files.map((file) => path.resolve(file));
  const twice = files.find((_, i) => places.indexOf(places[i]) < i);
  if (twice) throw new InvalidInputError(`${twice} is named for two results.`);
  for (const file of files) await checkWritable(file, options);
}

async function saveHistogram(
  histogram: Histogram | Histogram2D,
  file: string,
  title: string | undefined,
  process: string | undefined,
  options: WriteOptions,
): Promise<void> {
  if (/\.csv$/i.test(file)) return writeWholeFile(file, histogram.toCSV(), options);
  if (/\.json$/i.test(file)) return writeWholeFile(file, JSON.stringify(histogram), options);
  const { histogramFigure } = await import('./figures.js');
  await histogramFigure(histogram, title, process).save(file, options);
}

/** The event file and the files of the histograms, which appear together or not at all. */
export async function eventFiles(
  { out, force, histograms = [] }: Execution & { histograms?: HistogramSettings[] },
  context: Context,
): Promise<EventDestination> {
  const format = out === undefined ? undefined : formatOfPath(out);
  const files = filesOf({ out, histograms });
  await checkFiles(files, { force });
  return {
    format,
    collect: (total, output, results) =>
      writeTogether({ force, onWarning: context.warn }, async (options) => {
        const { header } = output;
        const write: EventWriter | undefined =
          out === undefined ? undefined : (body) => writeEncodedEvents(out, header, body, options);
        const result = await collectEvents(total, output, results, context, write);
        for (const [i, histogram] of (result.histograms ?? []).entries())
          for (const file of histograms[i].out ?? [])
            await saveHistogram(histogram, file, histograms[i].title, header.process, options);
        return { ...result, files };
      }),
  };
}
