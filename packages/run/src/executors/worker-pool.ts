import type { Executor, TaskBatch, TaskRequest, TaskResult } from './executor.js';

/** What a worker answers to each request, in the order of the requests. */
export type Reply = { result: TaskResult } | { failure: string };

/** A running worker of any kind. */
export interface WorkerLink {
  send(request: TaskRequest): void;
  end(): unknown;
}

/** Starts a worker, which reports its replies, and its death if it dies. */
export type StartWorker = (
  onReply: (reply: Reply) => void,
  onDeath: (cause: string) => void,
) => WorkerLink;

interface Job {
  batch: TaskBatch;
  request: TaskRequest;
  settle(reply: Reply): void;
}

/** With a second task in hand, a worker does not idle while its reply travels. */
const JOBS_PER_WORKER = 2;

/** Settles like `promise`, unless the signal comes first. */
function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Shares tasks among workers. One that fails there is run again here, where a true fault shows as itself. */
export class WorkerPool implements Executor {
  /** Each living worker, with the jobs that it has in hand. */
  private readonly workers = new Map<WorkerLink, Job[]>();
  private queue: Job[] = [];
  private hasStarted = false;
  private hasWarned = false;
  private lastDeath = 'it was closed';

  constructor(
    private readonly startWorker: StartWorker,
    private readonly size: number,
  ) {}

  async *results(batch: TaskBatch, first = 0): AsyncGenerator<TaskResult> {
    const ahead: Promise<Reply>[] = [];
    try {
      for (let i = first, next = first; i < batch.count; i++) {
        while (next < batch.count && ahead.length < (JOBS_PER_WORKER + 1) * this.size)
          ahead.push(this.submit(batch, batch.request(next++)));
        const reply = await unlessAborted(ahead.splice(0, 1)[0], batch.signal);
        yield 'result' in reply ? reply.result : this.retry(batch, i, reply.failure);
      }
    } finally {
      this.queue = this.queue.filter((job) => job.batch !== batch);
    }
  }

  /** Starts the workers, and has each set itself up for the run of this request. */
  async warmUp(batch: TaskBatch, request: TaskRequest): Promise<void> {
    await Promise.all(Array.from({ length: this.size }, () => this.submit(batch, request)));
  }

  /** Ends the workers. Later tasks start new ones. */
  async close(): Promise<void> {
    const workers = [...this.workers.keys()];
    for (const worker of workers) this.bury(worker, 'it was closed');
    this.hasStarted = this.hasWarned = false;
    await Promise.all(workers.map((worker) => worker.end()));
  }

  private retry(batch: TaskBatch, i: number, failure: string): TaskResult {
    const result = batch.performHere(i);
    if (!this.hasWarned)
      batch.warn(`A thread failed, and its work was done again. Cause: ${failure}`);
    this.hasWarned = true;
    return result;
  }

  private submit(batch: TaskBatch, request: TaskRequest): Promise<Reply> {
    if (!this.hasStarted) for (let i = 0; i < this.size; i++) this.addWorker();
    this.hasStarted = true;
    return new Promise((settle) => {
      this.queue.push({ batch, request, settle });
      this.handOut();
    });
  }

  private addWorker(): void {
    const jobs: Job[] = [];
    const worker: WorkerLink = this.startWorker(
      (reply) => {
        jobs.shift()?.settle(reply);
        this.handOut();
      },
      (cause) => {
        this.bury(worker, cause);
        worker.end();
      },
    );
    this.workers.set(worker, jobs);
  }

  private bury(worker: WorkerLink, failure: string): void {
    const jobs = this.workers.get(worker);
    if (!jobs) return;
    this.workers.delete(worker);
    this.lastDeath = failure;
    for (const job of jobs.splice(0)) job.settle({ failure });
    this.handOut();
  }

  /** Gives the waiting jobs to the workers that have the fewest. */
  private handOut(): void {
    if (this.workers.size === 0)
      for (const job of this.queue.splice(0)) job.settle({ failure: this.lastDeath });
    for (let load = 0; load < JOBS_PER_WORKER; load++)
      for (const [worker, jobs] of this.workers) {
        const job = jobs.length === load && this.queue.shift();
        if (!job) continue;
        jobs.push(job);
        worker.send(job.request);
      }
  }
}
