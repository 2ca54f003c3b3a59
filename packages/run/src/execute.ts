import { TraceMismatchError } from '@qedjs/core';
import { host } from '#run/host';
import { ExactMethodError } from '@qedjs/processes';
import { checkCombination, filesOf, limitsOfLocalRun } from './driver/combinations.js';
import { runInMemory, setUp } from './driver/complete-run.js';
import { withContext, type Context } from './driver/context.js';
import type { AnyResult } from './driver/host.js';
import { checkOptions, type ExecuteOptions } from './driver/options.js';
import { doubtsAbout, type LaserResult, type RunResult, type ShardResult } from './setup/result.js';
import { type GridResult, runScan, type ScanResult } from './driver/scan.js';
import { inline } from './executors/executor.js';
import type { ProcessKind } from './setup/run.js';
import type { Settings } from './spec/card-settings.js';
import { readSpec } from './spec/read-spec.js';
import type { GridSpec, RunSpec, ScanSpec } from './spec/run-spec.js';

const needsFiles = (settings: Settings): boolean =>
  filesOf(settings).length > 0 || Boolean(settings.checkpoint ?? settings.shard ?? settings.slurm);

async function carryOut(settings: Settings, context: Context): Promise<AnyResult> {
  if (needsFiles(settings)) return host.runWithFiles(settings, context);
  if (settings.scan) return runScan(settings, settings.scan, context, runInMemory);
  return runInMemory(await setUp(settings, context), settings, context);
}

/** The change of settings that gets past an error, and what the user is told of it. */
function remedyFor(error: unknown, settings: Settings): [Partial<Settings>, string] | undefined {
  // Other shards would keep the compiled amplitude.
  if (error instanceof TraceMismatchError && !settings.shard)
    return [{ tracing: 'off' }, `${error.finding} The run starts again with --tracing off.`];
  if (error instanceof ExactMethodError && settings.pulse && !settings.method)
    return [
      { method: 'lma' },
      `${error.reason} This is the locally monochromatic approximation instead.`,
    ];
  return undefined;
}

/** A run that fails for a reason with a remedy starts again, unless the caller has received events. */
async function carryOutOrRestart(settings: Settings, context: Context): Promise<AnyResult> {
  const { onEvents } = context;
  let hasDelivered = false;
  const delivering: typeof onEvents = (...events) => ((hasDelivered = true), onEvents?.(...events));
  try {
    return await carryOut(settings, { ...context, onEvents: onEvents && delivering });
  } catch (error) {
    const remedy = !hasDelivered && remedyFor(error, settings);
    if (!remedy) throw error;
    context.warn(remedy[1]);
    return carryOut({ ...settings, ...remedy[0] }, context);
  }
}

/** {@link execute}, for a command that takes only collisions or only decays. */
export async function executeOnly(
  only: ProcessKind | undefined,
  spec: RunSpec,
  options: ExecuteOptions = {},
): Promise<AnyResult> {
  checkOptions(options);
  const { settings, objects } = readSpec(spec);
  checkCombination(settings, options);
  const { executor, modules = {} } = options;
  const inMemory = (settings.plugin ?? []).filter((name) => Object.hasOwn(modules, name));
  const local = [...Object.keys(objects), ...inMemory];
  // The workers of the caller's executor may have the same modules, but never the same objects.
  const staysHere = executor ? local.length > inMemory.length : local.length > 0;
  const asksForWorkers = executor !== undefined || (settings.threads ?? 1) > 1;
  for (const limit of limitsOfLocalRun(settings, local, staysHere && asksForWorkers))
    options.onWarning?.(limit);
  const shared = { ...options, only, objects, local, executor: staysHere ? inline : executor };
  // On Slurm, `threads` is each task's share, and what remains for this machine is brief.
  return withContext(host, shared, settings.slurm ? 1 : settings.threads, async (context) => {
    const result = await carryOutOrRestart(settings, context);
    if ('value' in result) doubtsAbout(result).forEach(context.warn);
    return result;
  });
}

/** Computes the totals of a scan over several settings. */
export function execute(
  spec: RunSpec & { scan: GridSpec },
  options?: ExecuteOptions,
): Promise<GridResult>;
/** Computes the totals of a scan. */
export function execute(
  spec: RunSpec & { scan: ScanSpec },
  options?: ExecuteOptions,
): Promise<ScanResult>;
/** Computes one shard of a run, and writes its file. */
export function execute(
  spec: RunSpec & { shard: string },
  options?: ExecuteOptions,
): Promise<ShardResult>;
/** Computes the probability of emission or pair creation in a laser, and its events if it has any. */
export function execute(
  spec: RunSpec & { polarization: string; scan?: undefined; shard?: undefined },
  options?: ExecuteOptions,
): Promise<LaserResult>;
/**
 * Carries out a run: its total, and its events and histograms if it has any. It prints nothing.
 * A total that misses its precision is returned with `converged: false`, and a warning.
 *
 * @throws InvalidInputError for a spec that is wrong; a `SettingError` also names the key.
 */
export function execute(
  spec: RunSpec & { scan?: undefined; shard?: undefined },
  options?: ExecuteOptions,
): Promise<RunResult>;
/** Carries out a spec of any kind, such as one that was read from a card. */
export function execute(
  spec: RunSpec,
  options?: ExecuteOptions,
): Promise<RunResult | ScanResult | GridResult | ShardResult>;
export function execute(spec: RunSpec, options?: ExecuteOptions): Promise<AnyResult> {
  return executeOnly(undefined, spec, options);
}
