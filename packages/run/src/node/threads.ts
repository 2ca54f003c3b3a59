import { availableParallelism } from 'node:os';
import type { TaskBatch, TaskResult } from '../executors/executor.js';
import type { WorkerExecutor } from '../executors/web-workers.js';
import { WorkerPool, type StartWorker } from '../executors/worker-pool.js';
import { threadFlags } from './plugins/thread-flags.js';

/** Less work than this is over before threads would have paid for their start. */
const WORTHWHILE_MILLISECONDS = 1500;

const allowedThreads = (): number =>
  Math.min(availableParallelism(), Number(process.env.SLURM_CPUS_PER_TASK) || Infinity);

const startThread: StartWorker = (onReply, onDeath) => {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    execArgv: threadFlags(),
    // V8 would let this grow fourfold in a long run, to no gain.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  worker.on('message', onReply);
  worker.on('error', (error: Error) => onDeath(error.message));
  worker.on('exit', (code) => onDeath(`It ended with code ${code}.`));
  return { send: (request) => worker.postMessage(request), end: () => worker.terminate() };
};

/** Performs tasks on this thread, and on a pool of threads once a run proves long. */
class Threads implements WorkerExecutor {
  private readonly pool: WorkerPool;
  private warmUp?: Promise<unknown>;
  private busyMilliseconds = 0;

  /** If the pool `isReady`, it takes the tasks from the start. */
  constructor(
    count: number,
    private isReady: boolean,
  ) {
    this.pool = new WorkerPool(startThread, count);
  }

  async *results(batch: TaskBatch): AsyncGenerator<TaskResult> {
    const { count } = batch;
    let next = 0;
    for (let spent = 0; next < count && (!this.isReady || count === 1);) {
      const began = performance.now();
      const result = batch.performHere(next++);
      const took = performance.now() - began;
      this.busyMilliseconds += took;
      // The first task also compiles, so it says little about the others.
      if (next > 1) spent += took;
      const ahead = next > 2 ? Math.min(took, spent / (next - 1)) * (count - next) : 0;
      if (2 * this.busyMilliseconds + ahead > WORTHWHILE_MILLISECONDS)
        this.warmUp ??= this.pool
          .warmUp(batch, { ...batch.request(0), task: undefined })
          .then(() => (this.isReady = true));
      yield result;
    }
    yield* this.pool.results(batch, next);
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}

/** The threads that are `asked` for, up to four per core; by default all cores, once they pay. */
export function threads(asked?: number): WorkerExecutor | undefined {
  const count = Math.min(asked ?? allowedThreads(), 4 * availableParallelism());
  return count > 1 ? new Threads(count, asked !== undefined) : undefined;
}
