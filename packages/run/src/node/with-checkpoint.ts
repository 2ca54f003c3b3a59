import { AbstractInvalidInputException } from '@qedjs/base';
import fs from 'node:fs';
import path from 'node:path';
import type { Run } from '../setup/run.js';
import type { Execution } from '../spec/settings.js';
import { Checkpoint } from './checkpoint.js';
import { fingerprintOf } from './fingerprint.js';
import { warn } from './output.js';

/** A run that fails sooner than this has nothing worth keeping. */
const WORTH_KEEPING_MILLISECONDS = 2000;

/** The checkpoint of a run: a folder of its own within `--checkpoint`, or beside the output. */
function openCheckpoint(run: Run, { checkpoint, out, shard }: Execution): Checkpoint {
  const fingerprint = fingerprintOf(run);
  const name = shard ? `${fingerprint}-${shard.replace(/\D+/, '-of-')}` : fingerprint;
  const folder = path.join(checkpoint ?? `${out ?? 'qed'}.checkpoint`, name);
  const opened = new Checkpoint(folder, { kind: 'run', description: run.description, fingerprint });
  opened.removeDrafts();
  return opened;
}

/** The folder for the draft of `file`, where a kill leaves it to be found; if a rename can reach it. */
export function draftFolderFor(file: string, { folder }: Checkpoint): string | undefined {
  const deviceOf = (place: string): number | undefined =>
    fs.statSync(place, { throwIfNoEntry: false })?.dev;
  return (deviceOf(file) ?? deviceOf(path.dirname(file))) === deviceOf(folder) ? folder : undefined;
}

/**
 * Does a run's work. Its checkpoint stays when work would be lost. On success it is removed, or for
 * a run that is one of several, added to the list of those that are `finished`.
 */
export async function withCheckpoint<T>(
  run: Run,
  execution: Execution,
  work: (checkpoint: Checkpoint) => Promise<T>,
  finished?: Checkpoint[],
): Promise<T> {
  const checkpoint = openCheckpoint(run, execution);
  const [isResumed, began] = [checkpoint.state !== undefined, performance.now()];
  if (isResumed && !finished?.length) console.error(`qed: resuming from ${checkpoint.folder}.`);
  let result: T;
  try {
    result = await work(checkpoint);
  } catch (error) {
    const isLong = performance.now() - began > WORTH_KEEPING_MILLISECONDS;
    const hasLogs = execution.slurm && !(error instanceof AbstractInvalidInputException);
    if (isResumed || isLong || hasLogs)
      warn(`The finished chunks stay in ${checkpoint.folder}; the same command resumes from them.`);
    else checkpoint.remove();
    throw error;
  } finally {
    checkpoint.close();
  }
  if (finished) finished.push(checkpoint);
  else checkpoint.remove();
  const around = path.dirname(checkpoint.folder);
  if (execution.checkpoint === undefined && execution.out && fs.existsSync(around))
    warn(`${around} holds an unfinished run with other settings. Delete it if you do not need it.`);
  return result;
}
