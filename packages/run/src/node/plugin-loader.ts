import type { PluginLoader } from '../plugins/plugins.js';

/** The digests of each loaded module's files. The machinery is loaded with the first plugin. */
const loaded = new Map<string, () => string[]>();

/** Loads TypeScript and JavaScript files, folders and installed packages. */
export const loader: PluginLoader = {
  async load(module) {
    const { importPlugin } = await import('./plugins/import-plugin.js');
    const { checkUnchanged, digestOf } = await import('./plugins/file-digests.js');
    const { exports, files } = await importPlugin(module);
    checkUnchanged(files());
    loaded.set(module, () => files().map(digestOf).sort());
    return exports;
  },
  pdfReader: () => import('@qedjs/beams/node'),
  digests: (modules) => modules.flatMap((module) => loaded.get(module)?.() ?? []),
};
