import { decode, executionCodecs } from '@qedjs/run/internal';
import {
  withProgressBar,
  mergeShards,
  printOutcome,
  expandShards,
  outOfShardPath,
  readShards,
} from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';

/** The event file that all shards were named after, if there is one. */
function commonOut(files: string[]): string | undefined {
  const [first, ...others] = files.map(outOfShardPath);
  return others.every((other) => other === first) && first !== 'qed' ? first : undefined;
}

/** `qed merge` */
export function define(command: Command): void {
  command
    .argument(
      '<shards...>',
      'the files that --shard wrote, or the --out that they were named after',
    )
    .option('--out <FILE>', 'the event file, in any format (default: the --out of the shards)')
    .addOption(forceOption())
    .addOption(
      repeatableOption('--plugin <MODULE>', 'where the plugins of a total lie now, if they moved'),
    )
    .addOption(
      parsedOption('--threads <N>', 'for the last points of a total', (text) =>
        decode(executionCodecs.threads, text),
      ),
    );
  addExamples(command, 'qed merge events.lhe', 'qed merge parts/*.shard --out events.hepmc.gz');
  command.action(async (names: string[], options) => {
    const files = names.flatMap(expandShards);
    const shards = readShards(files);
    const out = options.out ?? (shards.run.events && commonOut(files));
    const outcome = await withProgressBar((progress) =>
      mergeShards(shards, { ...options, out }, progress),
    );
    printOutcome(options, shards.run.description, outcome);
  });
}
