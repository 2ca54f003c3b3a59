import { fileURLToPath } from 'node:url';
import { start } from '../../../../scripts/test/repositories.js';

const main = fileURLToPath(new URL('main.js', import.meta.url));

/** Starts `qed ci` in a folder. */
export const startCi = (args, folder, env = {}) =>
  start([process.execPath, main, ...args], folder, env);
