import { emptyHistograms } from '../chunks/event-output.js';
import { headerOf, prepareRun, type ProcessKind } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { SettingError } from '../spec/codecs.js';
import { completeRun } from './complete-run.js';
import type { Resources } from './computation.js';
import { printOutcome } from './outcome.js';
import { printResult, type OutputOptions } from './output.js';
import { withProgressBar } from './progress.js';
import { withThreads } from './threads.js';

/** Lends `work` the threads and the progress bar that the settings allow. */
export function withResources<T>(
  settings: Settings,
  work: (resources: Resources) => Promise<T>,
): Promise<T> {
  // With --slurm, --threads is each task's share, and what remains for this machine is brief.
  const asked = settings.slurm ? 1 : settings.threads;
  return withProgressBar((progress) =>
    withThreads(asked, (threads) => work({ threads, progress })),
  );
}

function checkCombination(settings: Settings): void {
  const { events, out, histograms = [], shard, slurm } = settings;
  const refuseIf = (wrong: unknown, key: string, message: string): void => {
    if (wrong) throw new SettingError([key], message);
  };
  refuseIf(
    !events && histograms.length,
    'histograms',
    'Say how many events fill them: events = 100000.',
  );
  refuseIf(!events && out && !shard, 'out', 'This file is for events, and none are asked for.');
  refuseIf(
    events && !out && !histograms.length,
    'out',
    'Name the file for the events, such as events.lhe.',
  );
  for (const key of ['slurm-tasks', 'slurm-option'] as const)
    refuseIf(settings[key] && !slurm, key, 'This has an effect only with slurm.');
}

/** Does all that the settings ask, and prints the result. */
export async function carryOut(
  settings: Settings,
  options: OutputOptions,
  only?: ProcessKind,
): Promise<void> {
  const { scan, shard, histograms = [] } = settings;
  if (scan) {
    const { printScan, runScan } = await import('./scan.js');
    return printScan(
      options,
      await withResources(settings, (means) => runScan(settings, scan, means)),
      scan.out,
    );
  }
  checkCombination(settings);
  const run = await prepareRun(settings, only, { warnings: true });
  // A bad histogram is refused before the work.
  if (histograms.length > 0)
    emptyHistograms(histograms, headerOf(run, run.integrator.start()).legs);
  if (shard === undefined) {
    const outcome = await withResources(settings, (means) => completeRun(run, settings, means));
    return printOutcome(options, run.description, outcome);
  }
  const { makeShard } = await import('./make-shard.js');
  const file = await withResources(settings, (means) =>
    makeShard(run, { ...settings, shard }, means),
  );
  printResult(
    options,
    { shard, files: [file] },
    `Wrote shard ${shard} to ${file}. Join all shards with qed merge.`,
  );
}
