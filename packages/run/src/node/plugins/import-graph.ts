import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Import } from './module-hooks.js';
import { isFile } from './source-files.js';
import type { Read } from './watch-reads.js';

/** Whether Node itself made the call, as it does to load qedjs's own modules. */
const isByNode = (stack: string): boolean => /[( ]node:/.test(stack.split('\n')[2] ?? '');

/**
 * What each module imported or read. It is kept for the life of the process, because Node runs a
 * module only once, however many plugins import it. A file that was seen to load imports itself.
 */
export class ImportGraph {
  private readonly imports = new Map<string, Set<string>>();

  add([importer, imported]: Import): void {
    this.imports.set(importer, (this.imports.get(importer) ?? new Set()).add(imported));
  }

  /** Counts a data file as an import of each module that is on the stack of its read. */
  addRead({ file, stack }: Read): void {
    if (isByNode(stack)) return;
    const data = pathToFileURL(file).href;
    const readers = [...this.imports.keys()].filter(
      (url) =>
        url.startsWith('file:') && (stack.includes(url) || stack.includes(fileURLToPath(url))),
    );
    if (readers.length === 0 || !isFile(file)) return;
    for (const url of [...readers, data]) this.add([url, data]);
  }

  /** All imports and reads of `root`, direct or not. */
  edgesUnder(root: string): Import[] {
    return this.under(root).flatMap((url) =>
      [...(this.imports.get(url) ?? [])].map((next): Import => [url, next]),
    );
  }

  /** The files that `root` imports or reads, directly or not. */
  filesUnder(root: string): string[] {
    return this.under(root).flatMap((url) => (url.startsWith('file:') ? fileURLToPath(url) : []));
  }

  /** Whether a module under `root` had run before the hooks were there to see its imports. */
  hasGapsUnder(root: string): boolean {
    return this.under(root).some(
      (url) => url.startsWith('file:') && !this.imports.get(url)?.has(url),
    );
  }

  private under(root: string): string[] {
    const reached = new Set([root]);
    for (const url of reached) for (const next of this.imports.get(url) ?? []) reached.add(next);
    return [...reached];
  }
}
