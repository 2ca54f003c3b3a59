// Loads users' modules into the running program. Hooks on `import` and `require` compile TypeScript,
// lead every import of qedjs to the copy that is running, and note each file that is loaded, so
// that a run can tell later whether its plugins have changed.
import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { whereThrown } from '../../plugins/where-thrown.js';
import { hookRequire } from './hook-require.js';
import { ImportGraph } from './import-graph.js';
import { initialize, load, requestFor, resolve } from './module-hooks.js';
import { readSource } from './source-files.js';
import { watchReads } from './watch-reads.js';

/** A user's module that has run. */
export interface Plugin {
  readonly exports: Record<string, unknown>;
  /** The absolute paths of the module, of all that it imports and of the data that these read. */
  readonly files: readonly string[];
}

const graph = new ImportGraph();
let importsPort: MessagePort | undefined;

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

/** Runs a user's module: a TypeScript or JavaScript file, a folder, or an installed package. */
export async function importPlugin(plugin: string): Promise<Plugin> {
  importsPort ??= installHooks();
  try {
    const request = requestOf(plugin);
    const [module, reads] = await watchReads(() => import(request));
    for (let report; (report = receiveMessageOnPort(importsPort));) graph.add(report.message);
    graph.addReads(request, reads);
    // A CommonJS module's exports, or `export default { … }`.
    const isBundle = module.default && Object.getPrototypeOf(module.default) === Object.prototype;
    const exports = isBundle ? { ...module.default, ...module } : module;
    return { exports, files: graph.filesUnder(request) };
  } catch (error) {
    const cause = error instanceof Error ? error.message + whereThrown(error) : String(error);
    throw new InvalidInputError(`Cannot load the plugin ${plugin}: ${cause}`, { cause: error });
  }
}
