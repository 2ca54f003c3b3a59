import { InvalidInputError } from '@qedjs/base';
import type { Histogram, Histogram2D } from '@qedjs/events';
import type { WriteOptions } from '@qedjs/events/node';
import {
  checkWritable,
  formatOfPath,
  writeEncodedEvents,
  writeWholeFile,
} from '@qedjs/events/node/internal';
import path from 'node:path';
import { collectEvents, type EventWriter } from '../../driver/collect-events.js';
import { filesOf } from '../../driver/combinations.js';
import type { EventDestination } from '../../driver/complete-run.js';
import type { Context } from '../../driver/context.js';
import type { HistogramSettings } from '../../spec/histogram-settings.js';
import type { Execution } from '../../spec/settings.js';
import type { Checkpoint } from '../store/checkpoint.js';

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

type EventFiles = Execution & { histograms?: HistogramSettings[] };

/** Refuses now what {@link eventFiles} would refuse after the integration. */
export async function checkEventFiles(settings: EventFiles): Promise<void> {
  if (settings.out !== undefined) formatOfPath(settings.out);
  await checkFiles(filesOf(settings), { force: settings.force });
}

/** The event file and the files of the histograms. Given the options of `writeTogether`, they appear together. */
export function eventFiles(
  { out, histograms = [] }: EventFiles,
  context: Context,
  options: WriteOptions,
  checkpoint?: Checkpoint,
): EventDestination {
  return {
    format: out === undefined ? undefined : formatOfPath(out),
    async collect(total, output, results) {
      const { header } = output;
      const write: EventWriter | undefined =
        out === undefined
          ? undefined
          : (body) =>
              writeEncodedEvents(out, header, body, {
                ...options,
                draftFolder: checkpoint?.draftFolderFor(out),
              });
      const result = await collectEvents(total, output, results, context, write);
      for (const [i, histogram] of (result.histograms ?? []).entries())
        for (const file of histograms[i].out ?? [])
          await saveHistogram(histogram, file, histograms[i].title, header.process, options);
      return { ...result, files: filesOf({ out, histograms }) };
    },
  };
}
