// Loads users' modules into the running program. Hooks on `import` and `require` compile TypeScript,
// lead every import of qedjs to the copy that is running, and note each file that is loaded, so
// that a run can tell later whether its plugins have changed.
import { InvalidInputError } from '@qedjs/base';
import { once } from 'node:events';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  isMainThread,
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { whereThrown } from '../../plugins/where-thrown.js';
import { hookRequire } from './hook-require.js';
import { ImportGraph } from './import-graph.js';
import { type Import, initialize, load, requestFor, resolve } from './module-hooks.js';
import { readSource } from './source-files.js';
import { threadFlags } from './thread-flags.js';
import { type Read, watchReads } from './watch-reads.js';

/** A user's module that has run. */
export interface Plugin {
  readonly exports: Record<string, unknown>;
  /** The absolute paths of the module, of all that it imports and of the data that these have read. */
  files(): string[];
  /** The imports and reads behind `files`. */
  edges(): Import[];
}

const graph = new ImportGraph();
let importsPort: MessagePort | undefined;
/** The number of plugins that are loading, and the reads that wait until their modules are known. */
let loading = 0;
const earlyReads: Read[] = [];

/** Later, a plugin counts as the reader only if it is running, and not if it merely awaits qedjs. */
function noteRead({ file, stack }: Read): void {
  if (loading > 0) earlyReads.push({ file, stack });
  else graph.addRead({ file, stack: stack.replace(/^\s*at async .*/gm, '') });
}

/** Returns the port at which the hooks' reports of imports arrive. */
function installHooks(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  // Node 26 deprecates `register` for `registerHooks`.
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };
  if (registerHooks && parseInt(process.versions.node) >= 26) {
    initialize(port2);
    registerHooks({ resolve, load });
  } else {
    Module.register('./module-hooks.js', import.meta.url, { data: port2, transferList: [port2] });
  }
  hookRequire((edge) => graph.add(edge));
  watchReads(noteRead);
  process.setSourceMapsEnabled(true);
  return port1;
}

const inFolder = (folder: string): string => pathToFileURL(path.join(folder, 'package.json')).href;

function entryOfFolder(folder: string): string {
  const manifest = path.join(folder, 'package.json');
  const { name, exports } = fs.existsSync(manifest)
    ? JSON.parse(readSource(manifest))
    : ({} as Record<string, string>);
  if (name && exports) return name;
  const index = path.join(folder, 'index.ts');
  return pathToFileURL(fs.existsSync(index) ? index : createRequire(manifest).resolve(folder)).href;
}

function requestOf(plugin: string): string {
  const file = path.resolve(plugin);
  const entry = fs.statSync(file, { throwIfNoEntry: false });
  if (entry?.isDirectory()) return requestFor(entryOfFolder(file), inFolder(file));
  if (!entry && (path.isAbsolute(plugin) || /^\.|\\|\.[cm]?[jt]s$/i.test(plugin)))
    throw new Error('there is no such file.');
  return requestFor(entry ? pathToFileURL(file).href : plugin, inFolder(process.cwd()));
}

async function importWatched(request: string, port: MessagePort): Promise<Record<string, unknown>> {
  loading++;
  try {
    return await import(request);
  } finally {
    for (let report; (report = receiveMessageOnPort(port));) graph.add(report.message);
    for (const read of --loading === 0 ? earlyReads.splice(0) : earlyReads) graph.addRead(read);
  }
}

/** What a plugin imports and reads, learnt by loading it on a new thread. */
async function edgesOnNewThread(plugin: string): Promise<Import[]> {
  const options = { workerData: plugin, execArgv: threadFlags(), stdout: true, stderr: true };
  const worker = new Worker(new URL('./list-imports.js', import.meta.url), options);
  try {
    return (await once(worker, 'message'))[0];
  } catch {
    return []; // Then no worker can load it either, and each will say why.
  } finally {
    await worker.terminate();
  }
}

/** Runs a user's module: a TypeScript or JavaScript file, a folder, or an installed package. */
export async function importPlugin(plugin: string): Promise<Plugin> {
  importsPort ??= installHooks();
  try {
    const request = requestOf(plugin);
    const module = await importWatched(request, importsPort);
    // The program may have imported the plugin, or a part of it, by itself.
    if (isMainThread && graph.hasGapsUnder(request))
      for (const edge of await edgesOnNewThread(plugin)) graph.add(edge);
    // A CommonJS module's exports, or `export default { … }`.
    const isBundle = module.default && Object.getPrototypeOf(module.default) === Object.prototype;
    const exports = isBundle ? { ...(module.default as object), ...module } : module;
    return {
      exports,
      files: () => graph.filesUnder(request),
      edges: () => graph.edgesUnder(request),
    };
  } catch (error) {
    const cause = error instanceof Error ? error.message + whereThrown(error) : String(error);
    throw new InvalidInputError(`Cannot load the plugin ${plugin}: ${cause}`, { cause: error });
  }
}
