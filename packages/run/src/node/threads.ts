import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import type { Run } from '../setup/run.js';
import { warn } from './output.js';
import { buffersOf, perform, type Task, type TaskResult } from './task.js';
import type { Request } from './worker.js';

/** Less work than this is over before threads would have paid for their start. */
const WORTHWHILE_MILLISECONDS = 1500;

const allowedThreads = (): number =>
  Math.min(availableParallelism(), Number(process.env.SLURM_CPUS_PER_TASK) || Infinity);

let drain: MessagePort | undefined;

/**
 * Frees a result's buffers by sending them to a closed port. Left to the collector, they cause a
 * full collection every few chunks, which costs two threads a fifth of their time.
 */
function free(result: TaskResult): void {
  const buffers = buffersOf(result);
  if (buffers.length === 0) return;
  if (!drain) (drain = new MessageChannel().port1).close();
  drain.postMessage(null, buffers);
}

/** Performs tasks on this thread, and on a pool of workers once a run proves long. */
export class Threads {
  private readonly count: number;
  private pool?: Promise<Piscina>;
  private ready?: Piscina;
  private busyMilliseconds = 0;
  private hasWarned = false;

  /** If a number is `asked` for, that many work from the start, up to four per core. */
  constructor(private readonly asked?: number) {
    this.count = Math.min(asked ?? allowedThreads(), 4 * availableParallelism());
  }

  /** The results of `count` tasks in their order. The bytes of one last until the next is asked for. */
  async *results(run: Run, count: number, taskAt: (i: number) => Task): AsyncGenerator<TaskResult> {
    if (this.asked) await this.start(run);
    let next = 0;
    for (let spent = 0; next < count && (!this.ready || count === 1);) {
      const began = performance.now();
      const result = perform(run, taskAt(next++));
      const took = performance.now() - began;
      this.busyMilliseconds += took;
      // The first task also compiles, so it says little about the others.
      if (next > 1) spent += took;
      const ahead = next > 2 ? Math.min(took, spent / (next - 1)) * (count - next) : 0;
      if (2 * this.busyMilliseconds + ahead > WORTHWHILE_MILLISECONDS) void this.start(run);
      yield result;
      free(result);
      await new Promise(setImmediate); // Lets signals and the workers be heard.
    }
    const running: (() => Promise<TaskResult>)[] = [];
    while (next < count || running.length > 0) {
      while (next < count && running.length < 3 * this.count)
        running.push(this.submit(run, taskAt(next++)));
      const result = await running.splice(0, 1)[0]();
      yield result;
      free(result);
    }
  }

  /** Ends the workers. */
  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async start({ description }: Run): Promise<void> {
    if (this.count === 1 || this.pool) return;
    this.pool = import('piscina').then(
      ({ Piscina }) =>
        new Piscina({
          filename: new URL('./worker.js', import.meta.url).href,
          minThreads: this.count,
          maxThreads: this.count,
          concurrentTasksPerWorker: 2,
          // V8 would let this grow fourfold in a long run, to no gain.
          resourceLimits: { maxYoungGenerationSizeMb: 12 },
        }).on('error', () => {}), // The tasks of a worker that dies fail, and that is handled.
    );
    const pool = await this.pool;
    const greetings = Array.from({ length: this.count }, () => pool.run({ description }));
    await Promise.allSettled(greetings);
    this.ready = pool;
  }

  /** A task that fails in a worker is run again here, where a true fault shows as itself. */
  private submit(run: Run, task: Task): () => Promise<TaskResult> {
    const request: Request = { description: run.description, task };
    const outcome = this.ready?.run(request).catch((error: unknown) => ({ error }));
    return async () => {
      const result: TaskResult | { error: unknown } = await outcome;
      if (!('error' in result)) return result;
      const retried = perform(run, task);
      if (!this.hasWarned) warn(`A thread failed (${result.error}); its work was done again.`);
      this.hasWarned = true;
      return retried;
    };
  }
}

/** Lends threads to `work`, and ends them afterwards. */
export async function withThreads<T>(
  asked: number | undefined,
  work: (threads: Threads) => Promise<T>,
): Promise<T> {
  const threads = new Threads(asked);
  try {
    return await work(threads);
  } finally {
    await threads.close();
  }
}
