import { TraceMismatchError } from '@qedjs/core';
import { host } from '#run/host';
import { checkCombination, filesOf, limitsOfLocalRun } from './driver/combinations.js';
import { runInMemory, setUp } from './driver/complete-run.js';
import { withContext, type Context } from './driver/context.js';
import type { AnyResult } from './driver/host.js';
import { checkOptions, type ExecuteOptions } from './driver/options.js';
import { doubtsAbout, type RunResult, type ShardResult } from './driver/result.js';
import { runScan, type ScanResult } from './driver/scan.js';
import { inline } from './executors/executor.js';
import type { ProcessKind } from './setup/run.js';
import type { Settings } from './spec/card-settings.js';
import { readSpec } from './spec/read-spec.js';
import type { RunSpec, ScanSpec } from './spec/run-spec.js';

const needsFiles = (settings: Settings): boolean =>
  filesOf(settings).length > 0 || Boolean(settings.checkpoint ?? settings.shard ?? settings.slurm);

async function carryOut(settings: Settings, context: Context): Promise<AnyResult> {
  if (needsFiles(settings)) return host.runWithFiles(settings, context);
  if (settings.scan) return runScan(settings, settings.scan, context, runInMemory);
  return runInMemory(await setUp(settings, context), settings, context);
}

/**
 * A run whose compiled amplitude proves wrong starts again on numbers. That is not possible if other
 * shards keep the compiled one, or if the caller has received events.
 */
async function carryOutOrRestart(settings: Settings, context: Context): Promise<AnyResult> {
  try {
    return await carryOut(settings, context);
  } catch (error) {
    if (!(error instanceof TraceMismatchError) || settings.shard || context.onEvents) throw error;
    context.warn(`${error.finding} The run starts again with --tracing off.`);
    return carryOut({ ...settings, tracing: 'off' }, context);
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
): Promise<RunResult | ScanResult | ShardResult>;
export function execute(spec: RunSpec, options?: ExecuteOptions): Promise<AnyResult> {
  return executeOnly(undefined, spec, options);
}
