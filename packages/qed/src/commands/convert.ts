import type { EventRecord } from '@qedjs/events';
import { openEvents, writeEvents } from '@qedjs/events/node';
import { checkWritable, formatOfPath } from '@qedjs/events/node/internal';
import type { Command } from 'commander';
import { addExamples, forceOption } from '../cli/options.js';
import { type OutputOptions, printResult, warn } from '../cli/output.js';

async function convert(
  input: string,
  out: string,
  flags: OutputOptions & { force?: boolean },
): Promise<void> {
  const options = { force: flags.force, onWarning: warn };
  const format = formatOfPath(out);
  await checkWritable(out, options);
  const file = await openEvents(input, { onWarning: warn });
  let events = 0;
  async function* counted(): AsyncGenerator<EventRecord> {
    for await (const event of file) {
      events++;
      yield event;
    }
  }
  try {
    await writeEvents(out, file.header, counted(), options);
  } finally {
    await file.close();
  }
  const text = `Wrote ${events} ${events === 1 ? 'event' : 'events'} to ${out}`;
  printResult(flags, { out, format, events }, text);
}

export function define(command: Command): void {
  command
    .argument(
      '<in>',
      'Les Houches, HepMC2 or HepMC3 of any generator, or a table in CSV or Parquet',
    )
    .argument('<out>', 'ends in .lhe, .hepmc or .csv, each also with .gz, or in .parquet')
    .addOption(forceOption())
    .action(convert);
  addExamples(
    command,
    'qed convert events.hepmc events.lhe.gz',
    'qed convert events.lhe events.parquet',
  );
}
