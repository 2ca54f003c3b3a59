import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Import } from './module-hooks.js';
import { runningCopyOf } from './running-copy.js';
import { compile, isRelative, sourceFileFor } from './source-files.js';

/** The methods of a CommonJS module that Node's types leave out. */
interface Compilable {
  _compile(source: string, file: string): void;
}

/** Does for `require` what the module hooks do for `import`. */
export function hookRequire(report: (edge: Import) => void): void {
  const { extensions, cache } = createRequire(import.meta.url);
  for (const extension of ['.ts', '.cts', '.mts']) {
    extensions[extension] ??= (module, file) =>
      (module as unknown as Compilable)._compile(compile(file, 'cjs'), file);
  }
  const original = Module.prototype.require;
  Module.prototype.require = function (this: Module, specifier: string) {
    const own = runningCopyOf(specifier);
    if (own || !this?.filename || Module.isBuiltin(specifier))
      return original.call(this, own ?? specifier);
    const file = fileRequired(specifier, this.filename);
    if (file) {
      const url = pathToFileURL(file).href;
      report([pathToFileURL(this.filename).href, url]);
      if (!cache[file]) report([url, url]);
    }
    return original.call(this, file ?? specifier);
  } as typeof original;
}

function fileRequired(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    if (!isRelative(specifier)) return undefined;
    return sourceFileFor(path.resolve(importer, '..', specifier));
  }
}
