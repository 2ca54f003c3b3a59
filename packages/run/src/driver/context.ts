import type { WorkerMeans } from '../executors/task-server.js';
import { inline, type Executor } from '../executors/executor.js';
import type { WorkerExecutor } from '../executors/web-workers.js';
import type { ModuleExports, PluginLoader } from '../plugins/plugins.js';
import type { ProcessKind } from '../setup/run.js';
import type { ExecuteOptions } from './options.js';

/** What the steps of one call of `execute` share. */
export interface Context extends ExecuteOptions, WorkerMeans {
  executor: Executor;
  warn(message: string): void;
  /** The objects of the spec, by the names that stand for them in its settings. */
  objects?: ModuleExports;
  /** The names of whatever exists in this program alone, so that no other process can rebuild the run. */
  local?: string[];
  only?: ProcessKind;
}

/** What differs between Node and a browser, apart from files. */
export interface Platform extends WorkerMeans {
  /** So many threads, or by default as many as pay; undefined if there are none. */
  threads(count?: number): WorkerExecutor | undefined;
}

/** A loader that tries the modules in memory first. */
export function loaderWith(modules: ExecuteOptions['modules'], loader: PluginLoader): PluginLoader {
  if (!modules) return loader;
  return {
    ...loader,
    load: async (name) => (Object.hasOwn(modules, name) ? modules[name] : loader.load(name)),
    digests: (names) => loader.digests(names.filter((name) => !Object.hasOwn(modules, name))),
  };
}

/** Lends `work` a context, and ends the threads afterwards. An executor of the caller's stays open. */
export async function withContext<T>(
  platform: Platform,
  options: ExecuteOptions & Partial<Context>,
  threadCount: number | undefined,
  work: (context: Context) => Promise<T>,
): Promise<T> {
  options.signal?.throwIfAborted();
  const threads = options.executor ? undefined : platform.threads(threadCount);
  try {
    return await work({
      ...options,
      executor: options.executor ?? threads ?? inline,
      loader: loaderWith(options.modules, platform.loader),
      encoder: platform.encoder,
      warn: (message) => options.onWarning?.(message),
    });
  } finally {
    await threads?.close();
  }
}
