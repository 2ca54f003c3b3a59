import { InvalidInputError } from '@qedjs/base';
import type { IntegrationState } from '@qedjs/core/internal';
import { writeWholeFile } from '@qedjs/events/node/internal';
import { headerOf, type Run } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { parseShard } from '../spec/settings.js';
import { chunkCount, Computation, everyNth, type Resources } from './computation.js';
import { fingerprintOf } from './fingerprint.js';
import { encodeRecord, SIGNATURE } from './record-file.js';
import type { RunRecord, StateRecord } from './records.js';
import { shardPath } from './shard-files.js';
import { draftFolderFor, withCheckpoint } from './with-checkpoint.js';
import { checkFiles } from './write-outputs.js';

/** Whether the coming round measures with nearly all points that the precision still takes. */
function isMainRound({ integrator }: Run, state: IntegrationState): boolean {
  const spent = state.adapted.points + state.measured.points;
  const remaining = spent / integrator.progress(state) - spent;
  return (
    state.phase === 'measuring' &&
    (state.measured.points > 0 || state.roundPoints > 0.8 * remaining)
  );
}

/**
 * Writes one shard and returns its file. Every shard repeats the rounds up to the events, or without
 * events up to the main round of the integration, and then takes each N-th chunk of that.
 */
export async function makeShard(
  run: Run,
  settings: Settings & { shard: string },
  resources: Resources,
): Promise<string> {
  const { force, histograms = [] } = settings;
  if (settings.slurm)
    throw new InvalidInputError('--slurm shares the work out itself: leave out --shard.');
  const shard = parseShard(settings.shard);
  const out = shardPath(settings.out ?? 'qed', shard);
  await checkFiles([out], { force });
  await withCheckpoint(run, { ...settings, out }, async (checkpoint) => {
    const computation = new Computation(run, { ...resources, checkpoint });
    const state = await computation.integrate({
      stop: (next) => !run.generator && isMainRound(run, next),
    });
    const chunks = chunkCount(run, state);
    const head: [RunRecord, StateRecord] = [
      {
        kind: 'run',
        description: run.description,
        fingerprint: fingerprintOf(run),
        shard: { ...shard, chunks },
        events: run.generator && {
          header: headerOf(run, state),
          result: run.integrator.result(state),
          histograms,
        },
      },
      { kind: 'state', state },
    ];
    async function* content(): AsyncGenerator<string | Uint8Array> {
      yield* [SIGNATURE, ...head.map((record) => encodeRecord(record))];
      const own = everyNth(shard.number - 1, shard.count, chunks);
      for await (const { record } of computation.chunks(state, own, { keep: true }))
        if (record) yield record;
    }
    await writeWholeFile(out, content(), { force, draftFolder: draftFolderFor(out, checkpoint) });
  });
  return out;
}
