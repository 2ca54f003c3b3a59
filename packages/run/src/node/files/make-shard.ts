import type { IntegrationState } from '@qedjs/core/internal';
import { writeWholeFile } from '@qedjs/events/node/internal';
import { identityOf } from '../../chunks/identity.js';
import { chunkCount, everyNth, free } from '../../chunks/task.js';
import { Computation } from '../../driver/computation.js';
import type { Context } from '../../driver/context.js';
import type { ShardResult } from '../../setup/result.js';
import { headerOf, type Run } from '../../setup/run.js';
import type { Settings } from '../../spec/card-settings.js';
import { parseShard, type Shard } from '../../spec/settings.js';
import { encodeRecord, SIGNATURE } from '../store/record-file.js';
import { encodeChunkRecord, type RunRecord } from '../store/records.js';
import { shardPath } from '../store/shard-files.js';
import { withCheckpoints } from '../store/with-checkpoint.js';
import { checkFiles } from './write-outputs.js';

/** Whether the coming iteration measures with nearly all points that the precision still takes. */
function isMainIteration({ integrator }: Run, state: IntegrationState): boolean {
  const spent = state.adapted.points + state.measured.points;
  const remaining = spent / integrator.progress(state) - spent;
  return (
    state.phase === 'measuring' &&
    (state.measured.points > 0 || state.roundPoints > 0.8 * remaining)
  );
}

async function* bytesOf(
  computation: Computation,
  state: IntegrationState,
  shard: Shard,
  { histograms = [] }: Settings,
): AsyncGenerator<Uint8Array> {
  const { run, context } = computation;
  const chunks = chunkCount(run, state);
  const record: RunRecord = {
    kind: 'run',
    description: run.description,
    identity: identityOf(run),
    shard: { ...shard, chunks },
    events: run.generator && {
      header: headerOf(run, state),
      total: run.result(state),
      histograms,
    },
  };
  yield* [SIGNATURE, ...encodeRecord(record), ...encodeRecord({ kind: 'state', state })];
  const own = everyNth(shard.number - 1, shard.count, chunks);
  let done = 0;
  for await (const result of computation.chunks(state, own, { keep: true })) {
    yield* encodeChunkRecord(state.round, own[done++], result);
    if (result.events) context.onProgress?.({ stage: 'generating', fraction: done / own.length });
    free(result);
  }
}

/**
 * Writes one shard. Every shard repeats the iterations up to the events, or without events up to
 * the main iteration of the integration, and then takes each N-th chunk of that.
 */
export async function makeShard(
  run: Run,
  settings: Settings & { shard: string },
  context: Context,
): Promise<ShardResult> {
  const { force } = settings;
  const shard = parseShard(settings.shard);
  const out = shardPath(settings.out ?? 'qed', shard);
  await checkFiles([out], { force });
  await withCheckpoints({ ...settings, out }, context, async (open) => {
    const checkpoint = open(run);
    const computation = new Computation(run, context, checkpoint);
    const state = await computation.integrate(
      undefined,
      (next) => !run.generator && isMainIteration(run, next),
    );
    await writeWholeFile(out, bytesOf(computation, state, shard, settings), {
      force,
      draftFolder: checkpoint?.draftFolderFor(out),
    });
  });
  return { shard: settings.shard, files: [out] };
}
