import { host } from '#run/host';
import { loaderWith } from './driver/context.js';
import type { ExecuteOptions } from './driver/options.js';
import type { TaskRequest, TaskResult } from './executors/executor.js';
import {
  answer,
  serve,
  type Request,
  type WorkerMeans,
  type WorkerPort,
} from './executors/task-server.js';

/** What a worker is given beside its requests. */
export type WorkerOptions = Pick<ExecuteOptions, 'modules'>;

const meansOf = ({ modules }: WorkerOptions): WorkerMeans => ({
  ...host,
  loader: loaderWith(modules, host.loader),
});

/**
 * Computes the chunk that a request of `TaskBatch` names, in any process that has the same qedjs
 * and plugins. It is the far side of an executor of your own.
 */
export function performTask(
  request: TaskRequest,
  options: WorkerOptions = {},
): Promise<TaskResult> {
  return answer(request as Request, meansOf(options));
}

/** Makes this Web Worker compute chunks for `webWorkers`. Call it before the script awaits anything. */
export function serveTasks(options: WorkerOptions = {}): void {
  serve(globalThis as unknown as WorkerPort, meansOf(options));
}
