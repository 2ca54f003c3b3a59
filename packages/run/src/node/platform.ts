import type { Platform } from '../driver/context.js';
import { loader } from './plugin-loader.js';
import { threads } from './threads.js';

/** What Node offers to any run. The parts that few runs need are loaded on demand. */
export const platform: Platform = {
  loader,
  threads,
  encoder: async () => (await import('./encoder.js')).encodeChunk,
};
