// The program of one task of a job array: node slurm-task.js CHECKPOINT-FOLDER NUMBER-OF-TASKS
import { prepareRun } from '../setup/run.js';
import { Checkpoint } from './checkpoint.js';
import { chunkCount, Computation, everyNth } from './computation.js';
import { exitCodeOf } from './failure.js';
import { checkFingerprint } from './fingerprint.js';
import { withThreads, type Threads } from './threads.js';

const [folder, tasks] = process.argv.slice(2);

async function runOwnChunks(threads: Threads): Promise<void> {
  const checkpoint = new Checkpoint(folder);
  const { run: record, state } = checkpoint;
  if (!record || !state) throw new Error(`${folder} holds no run.`);
  const run = await prepareRun(record.description);
  checkFingerprint(run, record);
  const own = everyNth(
    Number(process.env.SLURM_ARRAY_TASK_ID),
    Number(tasks),
    chunkCount(run, state),
  );
  const missing = own.filter((index) => !checkpoint.find(state.round, index));
  for await (const { chunk } of new Computation(run, { threads, checkpoint }).chunks(
    state,
    missing,
  ))
    console.log(`Chunk ${chunk.index} of round ${chunk.round} is done.`);
}

process.exitCode = await exitCodeOf(() => withThreads(undefined, runOwnChunks));
