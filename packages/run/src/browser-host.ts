import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import type { Host } from './driver/host.js';

/** A platform without files, threads or a loader of modules. */
export const host: Host = {
  loader: {
    load(module) {
      throw new InvalidInputError(
        `Only Node loads a plugin by its path. Import ${quoted(module)} yourself, and give it in the option modules.`,
      );
    },
    digests: () => [],
  },
  encoder: async () => undefined,
  threads: () => undefined,
  runWithFiles() {
    throw new InvalidInputError(
      'Files, checkpoints, shards and Slurm need Node. Here, leave out those keys, and take the ' +
        'histograms from the result and the events from the option onEvents.',
    );
  },
};
