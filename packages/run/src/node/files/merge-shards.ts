import { InvalidInputError } from '@qedjs/base';
import { encodeChunk } from '@qedjs/events/node/internal';
import { emptyHistograms } from '../../chunks/event-output.js';
import { checkIdentity } from '../../chunks/identity.js';
import { resultOf, type ChunkResult } from '../../chunks/task.js';
import { Computation } from '../../driver/computation.js';
import type { Context } from '../../driver/context.js';
import { totalOf, type RunResult } from '../../driver/result.js';
import { pause } from '../../executors/executor.js';
import { Plugins } from '../../plugins/plugins.js';
import { prepareRun } from '../../setup/run.js';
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
  const { format, collect } = eventFiles({ out, force, histograms }, { ...context, onProgress });
  const output = { header, histograms, format };
  async function* results(): AsyncGenerator<ChunkResult> {
    for (const place of places) {
      yield resultOf(readChunk(place), { output, keep: true }, encodeChunk);
      await pause();
      context.signal?.throwIfAborted();
    }
  }
  return collect(total, output, results());
}

/** Adds up the main iteration, and runs here what little the precision may still take. */
async function mergeIntegration(
  { run: record, state, places }: ShardContent,
  { out, plugin = record.description.plugin }: MergeSettings,
  context: Context,
): Promise<RunResult> {
  if (out !== undefined) throw new InvalidInputError('These shards hold no events for --out.');
  const run = await prepareRun({ ...record.description, plugin }, { loader: context.loader });
  if (!isOfVersion1(record.identity)) checkIdentity(run, record.identity);
  const parts = places.flatMap((place) => readChunk(place).integration ?? []);
  const from = state.phase === 'done' ? state : run.integrator.advance(state, parts);
  const final = await new Computation(run, context).integrate(from);
  return totalOf(run.description, run.isDecay, run.integrator.result(final));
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
