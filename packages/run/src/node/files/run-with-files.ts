import type { WriteOptions } from '@qedjs/events/node';
import { writeTogether, writeWholeFile } from '@qedjs/events/node/internal';
import { filesOf } from '../../driver/combinations.js';
import { completeRun, setUp } from '../../driver/complete-run.js';
import { Computation } from '../../driver/computation.js';
import type { Context } from '../../driver/context.js';
import type { AnyResult } from '../../driver/host.js';
import { runScan, type Completion, type GridResult, type ScanResult } from '../../driver/scan.js';
import type { RunResult } from '../../setup/result.js';
import type { Run } from '../../setup/run.js';
import type { Settings } from '../../spec/card-settings.js';
import type { ScanSettings } from '../../spec/scan-settings.js';
import { onSlurm } from '../slurm/slurm-executor.js';
import type { Checkpoint } from '../store/checkpoint.js';
import { withCheckpoints } from '../store/with-checkpoint.js';
import { makeShard } from './make-shard.js';
import { checkEventFiles, checkFiles, eventFiles } from './write-outputs.js';
import { writeScan } from './write-scan.js';

function computationOf(
  run: Run,
  settings: Settings,
  context: Context,
  checkpoint?: Checkpoint,
): Computation {
  const executor =
    settings.slurm && checkpoint ? onSlurm(run, checkpoint, settings, context) : context.executor;
  return new Computation(run, { ...context, executor }, checkpoint);
}

async function scanWithFiles(
  settings: Settings,
  scan: ScanSettings,
  context: Context,
): Promise<ScanResult | GridResult> {
  const { force, checkpoint, slurm } = settings;
  await checkFiles(filesOf(settings), { force });
  return withCheckpoints(settings, context, async (open) => {
    const complete: Completion = async (run, own, point) =>
      'integrator' in run
        ? completeRun(
            computationOf(run, own, point, checkpoint || slurm ? open(run) : undefined),
            own,
          )
        : run.result();
    return writeScan(await runScan(settings, scan, context, complete), scan, { force });
  });
}

/** Carries out a run that writes files, keeps a checkpoint or uses Slurm. */
export async function runWithFiles(settings: Settings, context: Context): Promise<AnyResult> {
  const { scan, shard } = settings;
  if (scan) return scanWithFiles(settings, scan, context);
  const run = await setUp(settings, context);
  if (shard !== undefined) return makeShard(run as Run, { ...settings, shard }, context);
  await checkEventFiles(settings);
  const files = filesOf(settings);
  const { spectrum, force, out = files[0] } = settings;
  const spectrumContent = spectrum && (await run.spectrum?.());
  return withCheckpoints({ ...settings, out }, context, (open) =>
    writeTogether({ force, onWarning: context.warn }, async (options) => {
      const result = 'integrator' in run ? await complete(run, open(run), options) : run.result();
      if (spectrum && spectrumContent) await writeWholeFile(spectrum, spectrumContent, options);
      return result.files ? { ...result, files } : result;
    }),
  );

  function complete(
    sampled: Run,
    checkpoint: Checkpoint | undefined,
    options: WriteOptions,
  ): Promise<RunResult> {
    const computation = computationOf(sampled, settings, context, checkpoint);
    return completeRun(computation, settings, eventFiles(settings, context, options, checkpoint));
  }
}
