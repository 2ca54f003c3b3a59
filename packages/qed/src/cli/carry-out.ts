import type {
  ExecuteOptions,
  GridResult,
  RunProgress,
  RunResult,
  RunSpec,
  ScanResult,
  ShardResult,
} from '@qedjs/run';
import { executeOnly, SettingError, type ProcessKind, type Settings } from '@qedjs/run/internal';
import { warn, type OutputOptions } from './output.js';
import { printRun } from './print-run.js';
import { withProgressBar } from './progress.js';
import { withInterruptions } from './signals.js';

const labels: Record<RunProgress['stage'], string> = {
  integrating: 'Integrating',
  generating: 'Generating',
  scanning: 'Scanning',
  waiting: 'Waiting for Slurm',
  merging: 'Merging',
};

/** Lends `work` the options that tie a run to the terminal: warnings, a progress bar and Ctrl-C. */
export function atTerminal<T>(work: (options: ExecuteOptions) => Promise<T>): Promise<T> {
  return withInterruptions((signal, listen) =>
    withProgressBar((showProgress) =>
      work({
        signal,
        onWarning: warn,
        onResume: (folder) => console.error(`qed: resuming from ${folder}.`),
        onProgress({ stage, fraction }) {
          // A signal that is heard waits for the chunk in hand, so only stages that must tidy up listen.
          if (stage !== 'integrating' && stage !== 'scanning') listen();
          showProgress(labels[stage], fraction);
        },
      }),
    ),
  );
}

/** Does all that the settings ask, and prints the result. */
export async function carryOut(
  settings: Settings,
  output: OutputOptions,
  only?: ProcessKind,
): Promise<RunResult | ScanResult | GridResult | ShardResult> {
  const unseen = settings.histograms?.findIndex(({ out }) => out === undefined) ?? -1;
  if (unseen >= 0)
    throw new SettingError(['histograms', String(unseen)], 'The key "out" is missing.');
  const result = await atTerminal((options) => executeOnly(only, settings as RunSpec, options));
  printRun(output, result, settings);
  return result;
}
