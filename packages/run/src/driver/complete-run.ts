import { buildRun } from '../chunks/build-run.js';
import { emptyHistograms, type EventOutput } from '../chunks/event-output.js';
import type { ChunkResult } from '../chunks/task.js';
import { headerOf, type QuadratureRun, type Run } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { SettingError } from '../spec/codecs.js';
import { collectEvents } from './collect-events.js';
import { Computation } from './computation.js';
import type { Context } from './context.js';
import type { RunResult } from '../setup/result.js';

/** Where the events of a run go, if not into histograms and callbacks alone. */
export interface EventDestination {
  format: EventOutput['format'];
  collect(
    total: RunResult,
    output: EventOutput,
    results: AsyncIterable<ChunkResult>,
  ): Promise<RunResult>;
}

/** Sets a run up, and refuses a bad histogram before the work. */
export async function setUp(settings: Settings, context: Context): Promise<Run | QuadratureRun> {
  const run = await buildRun(settings, context);
  if (!('integrator' in run)) {
    const key = (['shard', 'slurm'] as const).find((one) => settings[one]);
    if (key)
      throw new SettingError(
        [key],
        'This run samples no points, so there is nothing to share out.',
      );
  } else if (settings.histograms?.length)
    emptyHistograms(settings.histograms, headerOf(run, run.integrator.start()));
  return run;
}

/** Integrates, and then makes the events and histograms, if the run has any. */
export async function completeRun(
  computation: Computation,
  { histograms = [] }: Settings,
  destination?: EventDestination,
): Promise<RunResult> {
  const { run, context } = computation;
  const state = await computation.integrate();
  const total = run.result(state);
  if (!run.generator) return total;
  const output = { header: headerOf(run, state), format: destination?.format, histograms };
  const results = computation.iteration(state, { output, keep: context.onEvents !== undefined });
  return destination
    ? destination.collect(total, output, results)
    : collectEvents(total, output, results, context);
}

/** A whole run that touches no file. */
export const runInMemory = async (
  run: Run | QuadratureRun,
  settings: Settings,
  context: Context,
): Promise<RunResult> =>
  'integrator' in run ? completeRun(new Computation(run, context), settings) : run.result();
