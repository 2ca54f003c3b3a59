import { decode, executionCodecs } from '@qedjs/run/internal';
import { mergeDescribed } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { atTerminal } from '../cli/carry-out.js';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';
import { printRun } from '../cli/print-run.js';

/** `qed merge` */
export function define(command: Command): void {
  command
    .argument(
      '<shards...>',
      'the files that --shard wrote, or the --out that they were named after',
    )
    .option('--out <FILE>', 'the event file, in any format (default: the --out of the shards)')
    .addOption(forceOption())
    .addOption(repeatableOption('--plugin <MODULE>', 'where the plugins lie, if they have moved'))
    .addOption(
      parsedOption('--threads <N>', 'for the last points of a total', (text) =>
        decode(executionCodecs.threads, text),
      ),
    );
  addExamples(command, 'qed merge events.lhe', 'qed merge parts/*.shard --out events.hepmc.gz');
  command.action(async (names: string[], { json, ...flags }) => {
    const merged = await atTerminal((options) => mergeDescribed(names, { ...flags, ...options }));
    printRun({ json }, ...merged);
  });
}
