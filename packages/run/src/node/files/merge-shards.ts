import { InvalidInputError } from '@qedjs/base';
import { encodeChunk, writeTogether } from '@qedjs/events/node/internal';
import { rebuildRun } from '../../chunks/build-run.js';
import { emptyHistograms, type EventOutput } from '../../chunks/event-output.js';
import { resultOf, type ChunkResult } from '../../chunks/task.js';
import { Computation } from '../../driver/computation.js';
import type { Context } from '../../driver/context.js';
import type { RunResult } from '../../setup/result.js';
import { pause } from '../../executors/executor.js';
import { Plugins } from '../../plugins/plugins.js';
import type { Settings } from '../../spec/card-settings.js';
import { readChunk, type RunRecord } from '../store/records.js';
import type { ShardContent } from '../store/shard-files.js';
import { isOfVersion1 } from '../store/version-1.js';
import { checkEventFiles, eventFiles } from './write-outputs.js';

type MergeSettings = Pick<Settings, 'out' | 'force' | 'plugin'>;

async function mergeEvents(
  { run, places }: ShardContent,
  { header, total, histograms }: NonNullable<RunRecord['events']>,
  { out, force, plugin = run.description.plugin ?? [] }: MergeSettings,
  context: Context,
): Promise<RunResult> {
  if (out === undefined && histograms.length === 0 && !context.onEvents)
    throw new InvalidInputError('Give the event file to write: --out FILE.');
  try {
    emptyHistograms(histograms, header);
  } catch {
    await Plugins.load(plugin, context.loader); // They define an observable of the histograms.
  }
  const onProgress: Context['onProgress'] = (progress) =>
    context.onProgress?.({ ...progress, stage: 'merging' });
  await checkEventFiles({ out, force, histograms });
  async function* results(output: EventOutput): AsyncGenerator<ChunkResult> {
    for (const place of places) {
      yield resultOf(readChunk(place), { output, keep: true }, encodeChunk);
      await pause();
      context.signal?.throwIfAborted();
    }
  }
  return writeTogether({ force, onWarning: context.warn }, (options) => {
    const { format, collect } = eventFiles(
      { out, histograms },
      { ...context, onProgress },
      options,
    );
    const output = { header, histograms, format };
    return collect(total, output, results(output));
  });
}

/** Adds up the main iteration, and runs here what little the precision may still take. */
async function mergeIntegration(
  { run: record, state, places }: ShardContent,
  { out, plugin = record.description.plugin }: MergeSettings,
  context: Context,
): Promise<RunResult> {
  if (out !== undefined) throw new InvalidInputError('These shards hold no events for --out.');
  const identity = isOfVersion1(record.identity) ? undefined : record.identity;
  const run = await rebuildRun({ ...record.description, plugin }, identity, context.loader);
  const parts = places.flatMap((place) => readChunk(place).integration ?? []);
  const from = state.phase === 'done' ? state : run.advance(state, parts);
  const final = await new Computation(run, context).integrate(from);
  return run.result(final);
}

/** Finishes the run that was cut into these shards, as if it had not been. */
export function joinShards(
  shards: ShardContent,
  settings: MergeSettings,
  context: Context,
): Promise<RunResult> {
  const { events } = shards.run;
  return events
    ? mergeEvents(shards, events, settings, context)
    : mergeIntegration(shards, settings, context);
}
