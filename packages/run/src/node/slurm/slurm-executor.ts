import type { IntegrationState } from '@qedjs/core/internal';
import fs from 'node:fs';
import path from 'node:path';
import { everyNth } from '../../chunks/task.js';
import type { Context } from '../../driver/context.js';
import type { Executor } from '../../executors/executor.js';
import type { Run } from '../../setup/run.js';
import type { Execution } from '../../spec/settings.js';
import type { Checkpoint } from '../store/checkpoint.js';
import { arrayIndices, awaitJob, logOf, submit } from './job-array.js';
import { ArrayTooLargeError, type Job } from './slurm-commands.js';

const DEFAULT_TASKS = 16;
/** How many jobs in a row may end without a new chunk. */
const ATTEMPTS = 3;
/** Slurm's default MaxArraySize allows so many tasks. */
const USUAL_MAX_TASKS = 1001;
/** An iteration that would take longer than this here is worth a wait in the queue. */
const LONG_ITERATION_MILLISECONDS = 60_000;

function failure(folder: string, task: number): Error {
  const log = logOf(folder, task);
  const text = fs.existsSync(log) ? fs.readFileSync(log, 'utf8').trim().slice(-1000) : '';
  const cause = text
    ? `${log} ends:\n${text}`
    : `It left nothing in ${log}; do the nodes share that folder?`;
  return new Error(`Slurm task ${task} failed ${ATTEMPTS} times. ${cause}`);
}

/**
 * An executor that has job arrays put chunks into the checkpoint, and then reads them from there.
 * It submits the events (for a total, the measuring iterations), and any other iteration that is
 * expected to take over a minute here.
 */
export function onSlurm(
  run: Run,
  checkpoint: Checkpoint,
  execution: Execution,
  context: Context,
): Executor {
  const folder = path.resolve(checkpoint.folder);
  let maxTasks = execution['slurm-tasks'] ?? DEFAULT_TASKS;
  let millisecondsPerPoint = 0;

  /** Task t takes the chunks t, t + count, …. An array that the site refuses is made smaller. */
  function submitFor(missing: number[], chunks: number): { job: Job; tasks: number[] } {
    for (let isReduced = false; ; isReduced = true) {
      const count = Math.min(maxTasks, chunks);
      const tasks = [...new Set(missing.map((index) => index % count))].sort((a, b) => a - b);
      try {
        const job = submit(folder, tasks, count, execution);
        if (isReduced)
          context.warn(`Slurm refused a larger array, so the number of tasks is ${count}.`);
        return { job, tasks };
      } catch (error) {
        if (!(error instanceof ArrayTooLargeError) || count === 1) throw error;
        maxTasks = count > USUAL_MAX_TASKS ? USUAL_MAX_TASKS : Math.ceil(count / 2);
      }
    }
  }

  /** A task that fails or runs out of time is submitted again, for as long as chunks get done. */
  async function fill(round: number, chunks: number): Promise<void> {
    const isMissing = (index: number): boolean => !checkpoint.has(round, index);
    let missing = everyNth(0, 1, chunks).filter(isMissing);
    for (let jobs = 0, failures = 0; missing.length > 0; jobs++) {
      context.onProgress?.({ stage: 'waiting', fraction: 0 });
      context.signal?.throwIfAborted();
      checkpoint.publish();
      const { job, tasks } = submitFor(missing, chunks);
      const onWaiting = (waiting: number): void =>
        context.onProgress?.({
          stage: 'waiting',
          fraction: Math.max(0, 1 - waiting / tasks.length),
        });
      if (jobs > 0) context.warn(`Running failed Slurm tasks again: ${arrayIndices(tasks)}.`);
      await awaitJob(job, onWaiting, context.signal);
      checkpoint.refresh();
      const left = missing.filter(isMissing);
      failures = left.length < missing.length ? 0 : failures + 1;
      if (failures === ATTEMPTS) throw failure(folder, tasks[0]);
      missing = left;
    }
  }

  return {
    async *results(batch) {
      const { round, phase, roundPoints } = checkpoint.state as IntegrationState;
      const isSubmitted =
        phase === (run.generator ? 'done' : 'measuring') ||
        millisecondsPerPoint * roundPoints > LONG_ITERATION_MILLISECONDS;
      if (isSubmitted) await fill(round, batch.count);
      const began = performance.now();
      yield* context.executor.results(batch);
      if (!isSubmitted) millisecondsPerPoint = (performance.now() - began) / roundPoints;
    },
  };
}
