import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Import } from './module-hooks.js';
import { isFile } from './source-files.js';
import type { Read } from './watch-reads.js';

/** Whether Node itself made the call, as it does to load qedjs's own modules. */
const isByNode = (stack: string): boolean => /[( ]node:/.test(stack.split('\n')[2] ?? '');

/**
 * What each module imported or read. It is kept for the life of the process, because Node runs a
 * module only once, however many plugins import it.
 */
export class ImportGraph {
  private readonly imports = new Map<string, Set<string>>();

  add([importer, imported]: Import): void {
    this.imports.set(importer, (this.imports.get(importer) ?? new Set()).add(imported));
  }

  /** Counts a data file as an import of each module under `root` that is on the stack of its read. */
  addReads(root: string, reads: readonly Read[]): void {
    const modules = this.filesUnder(root).map((file) => [file, pathToFileURL(file).href]);
    for (const { file, stack } of reads) {
      if (isByNode(stack) || !isFile(file)) continue;
      for (const [module, url] of modules) {
        if (stack.includes(module) || stack.includes(url))
          this.add([url, pathToFileURL(file).href]);
      }
    }
  }

  /** The files that `root` imports or reads, directly or not. */
  filesUnder(root: string): string[] {
    const reached = new Set([root]);
    for (const url of reached) for (const next of this.imports.get(url) ?? []) reached.add(next);
    return [...reached].filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url));
  }
}
