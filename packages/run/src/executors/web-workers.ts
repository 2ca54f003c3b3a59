import { InvalidInputError } from '@qedjs/base';
import type { Executor } from './executor.js';
import { WorkerPool } from './worker-pool.js';

const MAX_WORKERS = 256;

/** What {@link webWorkers} needs of a browser's `Worker`. */
export interface WebWorker {
  /** Sends it a message. */
  postMessage(message: unknown): void;
  /** Listens to its messages and errors. */
  addEventListener(type: 'message' | 'error', listener: (event: object) => void): void;
  /** Ends it. */
  terminate(): void;
}

/** An executor whose workers serve one run after another, until it is closed. */
export interface WorkerExecutor extends Executor {
  /** Ends the workers, even in the middle of a chunk. A later run starts new ones. */
  close(): Promise<void>;
}

/**
 * An executor on Web Workers. `start` makes one worker, whose script calls `serveTasks`. By default
 * there is one for each core.
 */
export function webWorkers(
  start: () => WebWorker,
  count: number = globalThis.navigator?.hardwareConcurrency ?? 2,
): WorkerExecutor {
  if (typeof start !== 'function')
    throw new InvalidInputError(
      'webWorkers takes a function that starts one: () => new Worker(…).',
    );
  if (!(Number.isInteger(count) && count >= 1 && count <= MAX_WORKERS))
    throw new InvalidInputError(`The number of workers is 1 to ${MAX_WORKERS}, not ${count}.`);
  return new WorkerPool((onReply, onDeath) => {
    const worker = start();
    worker.addEventListener('message', (event) => onReply((event as MessageEvent).data));
    worker.addEventListener('error', (event) =>
      onDeath((event as ErrorEvent).message ?? 'Its script could not be loaded.'),
    );
    return { send: (request) => worker.postMessage(request), end: () => worker.terminate() };
  }, count);
}
