import { InvalidInputError } from '@qedjs/base';
import { formatOfPath } from '@qedjs/events/node/internal';
import { deliver } from '../chunks/event-output.js';
import { prepareRun } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { Computation } from './computation.js';
import { checkFingerprint } from './fingerprint.js';
import { outcomeOf, withEvents, type Outcome } from './outcome.js';
import type { Progress } from './progress.js';
import { readRecord } from './record-file.js';
import { decodeChunkRecord, type RunRecord } from './records.js';
import type { ShardContent } from './shard-files.js';
import type { TaskResult } from './task.js';
import { withThreads } from './threads.js';
import { checkFiles, filesOf, writeOutputs } from './write-outputs.js';

type MergeSettings = Pick<Settings, 'out' | 'force' | 'plugin' | 'threads'>;

async function mergeEvents(
  { run, places }: ShardContent,
  { header, result, histograms }: NonNullable<RunRecord['events']>,
  { out, force }: MergeSettings,
  progress: Progress,
): Promise<Outcome> {
  const files = filesOf(out, histograms);
  if (files.length === 0) throw new InvalidInputError('Give the event file to write: --out FILE.');
  const output = { header, histograms, format: out === undefined ? undefined : formatOfPath(out) };
  await checkFiles(files, { force });
  function* results(): Generator<TaskResult> {
    for (const [i, place] of places.entries()) {
      const [chunk, events] = decodeChunkRecord(readRecord(place));
      progress('Merging', i / places.length);
      yield { chunk, ...(events && deliver(output, events)) };
    }
  }
  const statistics = await writeOutputs(output, results(), { out, force });
  const outcome = outcomeOf(run.description, header.beams.length === 1, result);
  return { ...withEvents(outcome, statistics), files };
}

/** Adds up the main round, and runs here what little the precision may still take. */
async function mergeIntegration(
  { run: record, state, places }: ShardContent,
  settings: MergeSettings,
  progress: Progress,
): Promise<Outcome> {
  if (settings.out !== undefined)
    throw new InvalidInputError('These shards hold no events for --out.');
  const run = await prepareRun({
    ...record.description,
    plugin: settings.plugin ?? record.description.plugin,
  });
  checkFingerprint(run, record);
  const parts = places.flatMap(
    (place) => decodeChunkRecord(readRecord(place))[0].integration ?? [],
  );
  const from = state.phase === 'done' ? state : run.integrator.advance(state, parts);
  const final = await withThreads(settings.threads, (threads) =>
    new Computation(run, { threads, progress }).integrate({ from }),
  );
  return outcomeOf(run.description, run.isDecay, run.integrator.result(final));
}

/** Finishes the run that was cut into these shards, as if it had not been. */
export function mergeShards(
  shards: ShardContent,
  settings: MergeSettings,
  progress: Progress,
): Promise<Outcome> {
  const { events } = shards.run;
  return events
    ? mergeEvents(shards, events, settings, progress)
    : mergeIntegration(shards, settings, progress);
}
