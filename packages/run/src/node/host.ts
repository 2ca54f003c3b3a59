import type { Host } from '../driver/host.js';
import { platform } from './platform.js';

/** Node, as `execute` sees it. */
export const host: Host = {
  ...platform,
  runWithFiles: async (settings, context) =>
    (await import('./files/run-with-files.js')).runWithFiles(settings, context),
};
