// The far side of an executor: it builds the run from its description, and performs tasks.
import { rebuildRun } from '../chunks/build-run.js';
import type { EventEncoder } from '../chunks/event-output.js';
import type { RunIdentity } from '../chunks/identity.js';
import { buffersOf, perform, type ChunkResult, type Task } from '../chunks/task.js';
import type { PluginLoader } from '../plugins/plugins.js';
import type { Run } from '../setup/run.js';
import type { RunDescription } from '../spec/settings.js';
import type { Reply } from './worker-pool.js';

/** The content of a `TaskRequest`. Without a task the worker only sets itself up. */
export interface Request {
  description: RunDescription;
  identity: RunIdentity;
  task?: Task;
}

/** What a worker needs of its platform. */
export interface WorkerMeans {
  loader: PluginLoader;
  encoder(): Promise<EventEncoder | undefined>;
}

let latest: { key: string; run: Promise<Run>; state?: Task['state'] } | undefined;

/** Performs a request. The run that it names is kept for the next one. */
export async function answer(request: Request, means: WorkerMeans): Promise<ChunkResult> {
  const { description, identity, task } = request;
  const key = JSON.stringify([description, identity]);
  if (latest?.key !== key) latest = { key, run: rebuildRun(description, identity, means.loader) };
  const known = latest;
  const run = await known.run;
  if (!task) return {};
  const encode = task.output?.format && (await means.encoder());
  // Each task brings a copy of its state; what is prepared for one copy serves the whole iteration.
  if (known.state?.round !== task.state.round) known.state = task.state;
  return perform(run, { ...task, state: known.state }, encode);
}

/** The end of a channel that a worker holds. */
export interface WorkerPort {
  addEventListener(type: 'message', listener: (event: object) => void): void;
  postMessage(reply: Reply, transfer: ArrayBuffer[]): void;
}

/** Answers the requests that arrive at a port, one after the other. */
export function serve(port: WorkerPort, means: WorkerMeans): void {
  let turn = Promise.resolve();
  async function reply(request: Request): Promise<void> {
    try {
      const result = await answer(request, means);
      port.postMessage({ result }, buffersOf(result));
    } catch (error) {
      port.postMessage({ failure: error instanceof Error ? error.message : String(error) }, []);
    }
  }
  port.addEventListener('message', (event) => {
    const request = (event as MessageEvent<Request>).data;
    turn = turn.then(() => reply(request));
  });
}
