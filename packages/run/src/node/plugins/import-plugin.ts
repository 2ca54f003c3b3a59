import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs';
import Module, { createRequire, register } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { whereThrown } from '../../plugins/where-thrown.js';
import { runningCopyOf } from './running-copy.js';

/** `require` bypasses the module hooks, so CommonJS plugins are redirected here. */
function redirectRequire(): void {
  const loader = Module as unknown as { _resolveFilename(...args: [string, ...unknown[]]): string };
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = (specifier, ...rest) => {
    try {
      if (runningCopyOf(specifier)) return fileURLToPath(import.meta.resolve(specifier));
    } catch {
      // It is another package of the scope @qedjs.
    }
    return resolveFilename.call(Module, specifier, ...rest);
  };
}

let hooked = false;

function installHooks(): void {
  if (hooked) return;
  hooked = true;
  register('./module-hooks.js', import.meta.url);
  redirectRequire();
  process.setSourceMapsEnabled(true);
}

function packageFrom(name: string, folder: string): string {
  const from = pathToFileURL(path.join(folder, 'package.json')).href;
  return `qed-plugin:?${new URLSearchParams({ name, from })}`;
}

function entryOfFolder(folder: string): string {
  const manifest = path.join(folder, 'package.json');
  const { name, exports } = fs.existsSync(manifest)
    ? JSON.parse(fs.readFileSync(manifest, 'utf8'))
    : ({} as Record<string, string>);
  if (name && exports) return packageFrom(name, folder);
  const index = path.join(folder, 'index.ts');
  return pathToFileURL(fs.existsSync(index) ? index : createRequire(manifest).resolve(folder)).href;
}

function specifierOf(plugin: string): string {
  const file = path.resolve(plugin);
  const entry = fs.statSync(file, { throwIfNoEntry: false });
  if (entry) return entry.isDirectory() ? entryOfFolder(file) : pathToFileURL(file).href;
  if (/^[./]|\.[cm]?[jt]s$/i.test(plugin)) throw new Error('there is no such file.');
  return packageFrom(plugin, process.cwd());
}

/** Runs a user's module: a TypeScript or JavaScript file, a folder, or an installed package. */
export async function importPlugin(plugin: string): Promise<Record<string, unknown>> {
  installHooks();
  try {
    const module = await import(specifierOf(plugin));
    // A CommonJS module's exports, or `export default { … }`.
    const isBundle = module.default && Object.getPrototypeOf(module.default) === Object.prototype;
    return isBundle ? { ...module.default, ...module } : module;
  } catch (error) {
    const cause = error instanceof Error ? error.message + whereThrown(error) : String(error);
    throw new InvalidInputError(`Cannot load the plugin ${plugin}: ${cause}`, { cause: error });
  }
}
