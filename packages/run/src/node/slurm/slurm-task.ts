// The program of one task of a job array: node slurm-task.js CHECKPOINT-FOLDER NUMBER-OF-TASKS
import { rebuildRun } from '../../chunks/build-run.js';
import { chunkCount, everyNth, free } from '../../chunks/task.js';
import { Computation } from '../../driver/computation.js';
import { withContext, type Context } from '../../driver/context.js';
import { whereThrown } from '../../plugins/where-thrown.js';
import { platform } from '../platform.js';
import { Checkpoint } from '../store/checkpoint.js';

const [folder, tasks] = process.argv.slice(2);

async function runOwnChunks(context: Context): Promise<void> {
  const checkpoint = new Checkpoint(folder);
  const { run: record, state } = checkpoint;
  if (!record || !state) throw new Error(`${folder} holds no run.`);
  const run = await rebuildRun(record.description, record.identity, context.loader);
  const task = Number(process.env.SLURM_ARRAY_TASK_ID ?? 0);
  const own = everyNth(task, Number(tasks), chunkCount(run, state));
  const missing = own.filter((index) => !checkpoint.has(state.round, index));
  let done = 0;
  for await (const result of new Computation(run, context, checkpoint).chunks(state, missing)) {
    console.log(`Chunk ${missing[done++]} of iteration ${state.round} is done.`);
    free(result);
  }
  checkpoint.publish();
}

try {
  await withContext(platform, { onWarning: console.error }, undefined, runOwnChunks);
} catch (error) {
  console.error(error instanceof Error ? error.message + whereThrown(error) : error);
  process.exitCode = 1;
}
