import { formatOfPath } from '@qedjs/events/node/internal';
import { headerOf, type Run } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import type { Checkpoint } from './checkpoint.js';
import { Computation, type Resources } from './computation.js';
import { outcomeOf, withEvents, type Outcome } from './outcome.js';
import { draftFolderFor, withCheckpoint } from './with-checkpoint.js';
import { checkFiles, filesOf, writeOutputs } from './write-outputs.js';

/** Integrates, and then makes the events and histograms, if the run has any. */
export async function completeRun(
  run: Run,
  settings: Settings,
  resources: Resources,
  finished?: Checkpoint[],
): Promise<Outcome> {
  const { out, force, histograms = [] } = settings;
  const format = out === undefined ? undefined : formatOfPath(out);
  const files = filesOf(out, histograms);
  await checkFiles(files, { force });

  async function work(checkpoint?: Checkpoint): Promise<Outcome> {
    const slurm = settings.slurm ? settings : undefined;
    const computation = new Computation(run, { ...resources, checkpoint, slurm });
    const state = await computation.integrate();
    const outcome = outcomeOf(run.description, run.isDecay, run.integrator.result(state));
    if (!run.generator) return outcome;
    const output = { header: headerOf(run, state), format, histograms };
    const draftFolder = out && checkpoint && draftFolderFor(out, checkpoint);
    const statistics = await writeOutputs(output, computation.round(state, output), {
      out,
      force,
      draftFolder,
    });
    return { ...withEvents(outcome, statistics), files };
  }

  const keepsChunks = files.length > 0 || settings.checkpoint !== undefined || settings.slurm;
  return keepsChunks ? withCheckpoint(run, { ...settings, out: files[0] }, work, finished) : work();
}
