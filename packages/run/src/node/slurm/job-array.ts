import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Execution } from '../../spec/settings.js';
import { cancel, sbatch, tasksInQueue, type Job } from './slurm-commands.js';

/** How often in a row the controller may fail to answer. */
const PATIENCE = 20;

/** The same for every job: paths reach it as arguments, so no shell ever reads them. */
const script = '#!/bin/sh\ncd -- "$1" && shift && exec "$@"\n';
const taskProgram = fileURLToPath(new URL('./slurm-task.js', import.meta.url));

/** 0,1,2,5 as `0-2,5`. */
export function arrayIndices(tasks: number[]): string {
  const inRun = (i: number): boolean => tasks[i - 1] === tasks[i] - 1;
  const part = (task: number, i: number): string =>
    !inRun(i) ? `,${task}` : inRun(i + 1) ? '' : `-${task}`;
  return tasks.map(part).join('').slice(1);
}

/** The file with the output of a task. */
export const logOf = (folder: string, task: number | string): string =>
  path.join(folder, `task-${task}.log`);

/**
 * Submits some of the `count` tasks that share an iteration. The user's options come after our
 * defaults and before what the run depends on, since the last one holds. A lone task is no array,
 * because a site may forbid those.
 */
export function submit(folder: string, tasks: number[], count: number, execution: Execution): Job {
  const { threads = 1, 'slurm-option': options = [] } = execution;
  const file = path.join(folder, 'job.sh');
  fs.writeFileSync(file, script);
  // In the name of a log, Slurm takes % for a placeholder, and with a backslash it expands none.
  const escaped = folder.replaceAll('%', '%%');
  const log = folder.includes('\\') ? '/dev/null' : logOf(escaped, count > 1 ? '%a' : 0);
  return sbatch([
    ...['--job-name=qed', '--nodes=1', '--ntasks=1', `--cpus-per-task=${threads}`, '--export=ALL'],
    ...options,
    ...(count > 1 ? [`--array=${arrayIndices(tasks)}`] : []),
    ...[`--output=${log}`, `--error=${log}`, '--input=/dev/null'],
    ...[file, process.cwd(), process.execPath, taskProgram, folder, String(count)],
  ]);
}

/** Waits for a job to leave the queue. If the wait ends in any other way, the job is cancelled. */
export async function awaitJob(
  job: Job,
  onWaiting: (tasks: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  const cancelJob = (): void => cancel(job);
  process.on('exit', cancelJob);
  try {
    for (
      let pause = 200, silences = 0, tasks = 1;
      tasks > 0;
      pause = Math.min(1.15 * pause, 30_000)
    ) {
      await sleep(pause, undefined, { signal }).catch(() => signal?.throwIfAborted());
      try {
        [tasks, silences] = [tasksInQueue(job), 0];
      } catch (error) {
        if (error instanceof InvalidInputError || ++silences > PATIENCE) throw error;
        continue;
      }
      onWaiting(tasks);
    }
  } catch (error) {
    cancelJob();
    throw error;
  } finally {
    process.off('exit', cancelJob);
  }
}
