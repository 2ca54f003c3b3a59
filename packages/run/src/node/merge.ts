import { InvalidInputError } from '@qedjs/base';
import { withContext } from '../driver/context.js';
import { checkOptions, type ExecuteOptions } from '../driver/options.js';
import { doubtsAbout, type RunResult } from '../setup/result.js';
import { decode, table } from '../spec/codecs.js';
import type { OneOrMany } from '../spec/run-spec.js';
import { executionCodecs, physicsCodecs, type RunDescription } from '../spec/settings.js';
import { joinShards } from './files/merge-shards.js';
import { platform } from './platform.js';
import { expandShards, outOfShardPath, readShards } from './store/shard-files.js';

/** How shards are merged. */
export interface MergeOptions extends ExecuteOptions {
  /** The event file, in any format; by default the `out` that the shards were named after. */
  readonly out?: string;
  /** Whether to replace files that exist. */
  readonly force?: boolean;
  /** Where the plugins lie, if they have moved. */
  readonly plugin?: OneOrMany<string>;
  /** The number of threads for the last points of a total. */
  readonly threads?: number;
}

const { out, force, threads } = executionCodecs;
const mergeCodec = table({ out, force, threads, plugin: physicsCodecs.plugin });

/** The event file that all shards were named after, if there is one. */
function commonOut(files: string[]): string | undefined {
  const [first, ...others] = files.map(outOfShardPath);
  return others.every((other) => other === first) && first !== 'qed' ? first : undefined;
}

/** {@link mergeShards}, with the description of the run. */
export async function mergeDescribed(
  names: OneOrMany<string>,
  options: MergeOptions = {},
): Promise<[RunResult, RunDescription]> {
  const { out, force, plugin, threads, ...steering } = options;
  checkOptions(options, ['out', 'force', 'plugin', 'threads']);
  const settings = decode(mergeCodec, { out, force, plugin, threads });
  const files = [names].flat().flatMap(expandShards);
  if (files.length === 0) throw new InvalidInputError('Name the shards to merge.');
  const shards = readShards(files);
  settings.out ??= shards.run.events && commonOut(files);
  return withContext(platform, steering, settings.threads, async (context) => {
    const result = await joinShards(shards, settings, context);
    doubtsAbout(result).forEach(context.warn);
    return [result, shards.run.description];
  });
}

/**
 * Joins the shards of a run, and writes what the whole run would have. A name is a shard's file, or
 * the `out` that shards were named after.
 *
 * @throws InvalidInputError if shards are missing, repeated, damaged or from another run.
 */
export async function mergeShards(
  names: OneOrMany<string>,
  options?: MergeOptions,
): Promise<RunResult> {
  return (await mergeDescribed(names, options))[0];
}
