import { move, transferableSymbol, valueSymbol } from 'piscina';
import { prepareRun, type Run } from '../setup/run.js';
import type { RunDescription } from '../spec/settings.js';
import { buffersOf, perform, type Task } from './task.js';

/** What a worker thread is asked; without a task it only gets ready. */
export interface Request {
  description: RunDescription;
  task?: Task;
}

// What a plugin logs on this thread must not mix with the result.
console.log = console.info = console.debug = console.error;

let latest: { key: string; run: Promise<Run>; state?: Task['state'] } | undefined;

/** The entry point of a worker thread. */
export default async function respond({ description, task }: Request): Promise<unknown> {
  const key = JSON.stringify(description);
  if (latest?.key !== key) latest = { key, run: prepareRun(description) };
  const known = latest;
  const run = await known.run;
  if (!task) return undefined;
  // Each task brings a copy of its state; what is prepared for one object serves the whole round.
  if (known.state?.round !== task.state.round) known.state = task.state;
  const result = perform(run, { ...task, state: known.state });
  return move({ [transferableSymbol]: buffersOf(result), [valueSymbol]: result });
}
