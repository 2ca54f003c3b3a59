// An executor decides where the chunks of a run are computed. Since a chunk is the same wherever it
// runs, and results are added in order, no executor can change a bit of the result.

/** The request for one chunk. It is plain data for `performTask`, in a form that may change. */
export type TaskRequest = object;

/** The answer to a {@link TaskRequest}. It is plain data too, with typed arrays. */
export type TaskResult = object;

/** The chunks of one iteration of a run, which may be computed in any order and anywhere. */
export interface TaskBatch {
  /** How many there are. */
  readonly count: number;
  /** Says when the run has been cancelled. */
  readonly signal?: AbortSignal;
  /** The request for task `i`, from 0. It survives `structuredClone` and `v8.serialize`. */
  request(i: number): TaskRequest;
  /** Performs task `i` on this thread. */
  performHere(i: number): TaskResult;
  /** Tells the user of something that does not stop the run. */
  warn(message: string): void;
}

/** Computes the chunks of a run: on this thread, on workers, or on a cluster. */
export interface Executor {
  /** The results of all tasks of a batch, in their order. */
  results(batch: TaskBatch): AsyncIterable<TaskResult>;
}

const soon: (callback: () => void) => unknown = globalThis.setImmediate ?? setTimeout;

const MILLISECONDS_BETWEEN_PAUSES = 20;
let lastPause = 0;

/** Lets the event loop turn now and then, so that signals, timers and workers are heard. */
export async function pause(): Promise<void> {
  if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) return;
  await new Promise<void>((resolve) => soon(resolve));
  lastPause = performance.now();
}

/** Computes everything on the calling thread. */
export const inline: Executor = {
  async *results(batch) {
    for (let i = 0; i < batch.count; i++) yield batch.performHere(i);
  },
};
