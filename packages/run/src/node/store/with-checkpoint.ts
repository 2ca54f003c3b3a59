import { AbstractInvalidInputException } from '@qedjs/base';
import fs from 'node:fs';
import path from 'node:path';
import type { Context } from '../../driver/context.js';
import type { Run } from '../../setup/run.js';
import type { Execution } from '../../spec/settings.js';
import type { Checkpoint } from './checkpoint.js';
import { openCheckpoint } from './open-checkpoint.js';

/** A run that fails sooner than this has nothing worth keeping. */
const WORTH_KEEPING_MILLISECONDS = 2000;

/** Opens the checkpoint of a run, or of a point of a scan. A run that has local objects gets none. */
export type OpenCheckpoint = (run: Run) => Checkpoint | undefined;

/** Does `work`, and removes its checkpoints afterwards unless finished chunks would be lost. */
export async function withCheckpoints<T>(
  execution: Execution,
  { warn, onResume, signal, local = [] }: Context,
  work: (open: OpenCheckpoint) => Promise<T>,
): Promise<T> {
  const began = performance.now();
  const opened: Checkpoint[] = [];
  let isResumed = false;
  const open: OpenCheckpoint = (run) => {
    if (local.length > 0) return undefined;
    opened.at(-1)?.close();
    const checkpoint = openCheckpoint(run, execution, warn);
    opened.push(checkpoint);
    if (checkpoint.state && !isResumed) onResume?.(checkpoint.folder);
    isResumed ||= checkpoint.state !== undefined;
    return checkpoint;
  };
  let result: T;
  try {
    result = await work(open);
  } catch (error) {
    const isLong = performance.now() - began > WORTH_KEEPING_MILLISECONDS;
    const hasLogs = execution.slurm && !(error instanceof AbstractInvalidInputException);
    const last = opened.at(-1);
    last?.close();
    if (!(isResumed || isLong || hasLogs || signal?.aborted))
      for (const checkpoint of opened) checkpoint.remove();
    else if (last && !signal?.aborted)
      warn(`The finished chunks stay in ${last.folder}; the same run resumes from them.`);
    throw error;
  }
  for (const checkpoint of opened) checkpoint.remove();
  const around = opened.length > 0 && path.dirname(opened[0].folder);
  if (around && execution.checkpoint === undefined && execution.out && fs.existsSync(around))
    warn(`${around} holds another unfinished run. Delete it if you do not need it.`);
  return result;
}
