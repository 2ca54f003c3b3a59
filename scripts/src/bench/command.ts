import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The `qed` program of this checkout. */
export const qed = fileURLToPath(new URL('../../../dist/command/cli.js', import.meta.url));

export const compton = ['e- gamma -> e- gamma', '--sqrt-s=3me'];

// Reading extra certificates would triple the time of `node -e 0`, and flatter every ratio to it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs Node with these arguments, and gives its wall time in seconds and its standard error. */
export function runNode(...args: string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1e3, stderr };
}

/** The seconds that each command line of Node takes: the best of some interleaved rounds. */
export function bestSeconds(commands: string[][], rounds: number, tidy?: () => void): number[] {
  const times = Array.from({ length: rounds }, () =>
    commands.map((args) => {
      const { seconds } = runNode(...args);
      tidy?.();
      return seconds;
    }),
  );
  return commands.map((_, i) => Math.min(...times.map((round) => round[i])));
}
