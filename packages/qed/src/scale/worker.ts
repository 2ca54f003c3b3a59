import { move, transferableSymbol, valueSymbol } from 'piscina';
import { prepareRun, type Run } from '../run/run.js';
import type { RunDescription } from '../settings/settings.js';
import { perform, type Task } from './task.js';

/** What a worker thread is asked; without a task it only gets ready. */
export interface Request {
  description: RunDescription;
  task?: Task;
}

let latest: { key: string; run: Promise<Run> } | undefined;

/** The entry point of a worker thread. */
export default async function respond({ description, task }: Request): Promise<unknown> {
  const key = JSON.stringify(description);
  if (latest?.key !== key) latest = { key, run: prepareRun(description) };
  const run = await latest.run;
  if (!task) return undefined;
  const result = perform(run, task);
  const buffers = [result.record, result.bytes].flatMap((bytes) => (bytes ? [bytes.buffer] : []));
  return move({ [transferableSymbol]: buffers, [valueSymbol]: result });
}
