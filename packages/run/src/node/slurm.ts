import { InvalidInputError } from '@qedjs/base';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Execution } from '../spec/settings.js';
import type { Checkpoint } from './checkpoint.js';
import { warn } from './output.js';
import { exitOnSignals } from './signals.js';

const DEFAULT_TASKS = 16;
const ATTEMPTS = 3;
/** How often in a row the controller may fail to answer. */
const PATIENCE = 20;

/** The same for every job: paths reach it as arguments, so no shell ever reads them. */
const script = '#!/bin/sh\ncd -- "$1" && shift && exec "$@"\n';
const taskProgram = fileURLToPath(new URL('./slurm-task.js', import.meta.url));

/** It blocks, so that no signal is heard between a submission and the means to cancel it. */
function slurm(program: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new InvalidInputError(`--slurm needs Slurm's ${program}, which is not on the PATH.`);
  throw new Error(`${program} failed: ${error?.message ?? stderr.trim()}`);
}

/** 0,1,2,5 as `0-2,5`. */
function arrayIndices(tasks: number[]): string {
  const inRun = (i: number): boolean => tasks[i - 1] === tasks[i] - 1;
  const part = (task: number, i: number): string =>
    !inRun(i) ? `,${task}` : inRun(i + 1) ? '' : `-${task}`;
  return tasks.map(part).join('').slice(1);
}

function submit(
  folder: string,
  tasks: number[],
  count: number,
  { threads, ...execution }: Execution,
): string {
  const job = path.join(folder, 'job.sh');
  fs.writeFileSync(job, script);
  const answer = slurm('sbatch', [
    '--job-name=qed',
    `--cpus-per-task=${threads ?? 1}`,
    ...(execution['slurm-option'] ?? []),
    '--parsable',
    `--array=${arrayIndices(tasks)}`,
    `--output=${folder.replaceAll('%', '%%')}/task-%a.log`,
    ...[job, process.cwd(), process.execPath, taskProgram, folder, String(count)],
  ]);
  const id = /^\d+/m.exec(answer)?.[0];
  if (id === undefined) throw new Error(`sbatch gave no job number: ${answer.trim()}`);
  return id;
}

/** Waits for a job to leave the queue, and cancels it if this process is interrupted. */
async function awaitJob(id: string, onWaiting: (tasks: number) => void): Promise<void> {
  const cancel = (): unknown => spawnSync('scancel', [id], { timeout: 10_000 });
  process.on('exit', cancel);
  for (let pause = 200, silences = 0; ; pause = Math.min(1.15 * pause, 30_000)) {
    await sleep(pause);
    try {
      const queue = slurm('squeue', ['--noheader', '--array', '--format=%i', `--jobs=${id}`]);
      if (queue.trim() === '') break;
      onWaiting(queue.trim().split('\n').length);
      silences = 0;
    } catch (error) {
      if (/Invalid job id/.test(String(error))) break; // Slurm has forgotten it.
      if (error instanceof InvalidInputError || ++silences > PATIENCE) throw error;
    }
  }
  process.off('exit', cancel);
}

function failure(folder: string, task: number): Error {
  const log = path.join(folder, `task-${task}.log`);
  const text = fs.existsSync(log) ? fs.readFileSync(log, 'utf8').trim().slice(-1000) : '';
  const cause = text
    ? `${log} ends:\n${text}`
    : `It left nothing in ${log}; do the nodes share that folder?`;
  return new Error(`Slurm task ${task} failed ${ATTEMPTS} times. ${cause}`);
}

/** Has a job array put the chunks of the checkpoint's round into it. Failed tasks are run again. */
export async function runOnSlurm(
  checkpoint: Checkpoint,
  { round, chunks }: { round: number; chunks: number },
  execution: Execution,
  progress: (fraction: number) => void,
): Promise<void> {
  const folder = path.resolve(checkpoint.folder);
  const count = Math.min(execution['slurm-tasks'] ?? DEFAULT_TASKS, chunks);
  for (let attempt = 0; ; attempt++) {
    const unfinished = new Set<number>();
    for (let index = 0; index < chunks; index++)
      if (!checkpoint.find(round, index)) unfinished.add(index % count);
    const tasks = [...unfinished].sort((a, b) => a - b);
    if (tasks.length === 0) return;
    if (attempt === ATTEMPTS) throw failure(folder, tasks[0]);
    if (attempt > 0) warn(`Running failed Slurm tasks again: ${arrayIndices(tasks)}.`);
    exitOnSignals();
    const id = submit(folder, tasks, count, execution);
    await awaitJob(id, (waiting) => progress(1 - waiting / count));
    checkpoint.refresh();
  }
}
