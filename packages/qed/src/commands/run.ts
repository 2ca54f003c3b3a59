import { settingsCodec, type Settings, decode, SettingError } from '@qedjs/run/internal';
import { readCard } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { addRunOptions, asFlagError, flagsOf } from '../cli/run-options.js';

/** Flags replace the card's values; within the tables of cuts and parameters, one by one. */
function overridden(card: Settings, flags: Settings): Settings {
  const tables = (['cuts', 'set', 'max-order'] as const).filter((key) => card[key] && flags[key]);
  const joined = tables.map((key) => [key, { ...card[key], ...flags[key] }]);
  return decode(settingsCodec, { ...card, ...flags, ...Object.fromEntries(joined) });
}

async function runCard(file: string, command: Command): Promise<void> {
  const card = await readCard(file);
  const flags = flagsOf(command);
  const isFlag = ([key, cut]: readonly string[]): boolean =>
    key === 'cuts' ? Object.hasOwn(flags.cuts ?? {}, cut) : Object.hasOwn(flags, key);
  let settings: Settings | undefined;
  try {
    settings = decode(settingsCodec, card.content);
    const given = decode(settingsCodec, { ...flags, process: settings.process });
    await carryOut(overridden(settings, given), command.opts());
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    throw settings && isFlag(error.path) ? asFlagError(error) : card.locate(error);
  }
}

/** `qed run` */
export function define(command: Command): void {
  command.argument(
    '<card>',
    'a TOML or JSON file whose keys are these flags, or an event file to repeat',
  );
  addRunOptions(
    command,
    'Model',
    'Energy',
    'Beams',
    'Events',
    'Files',
    'Cuts',
    'Integration',
    'Scale',
  );
  addExamples(
    command,
    'qed run examples/compton.toml',
    'qed run examples/compton.toml --seed 2 --force     # flags override the card',
    'qed run compton.lhe --out again.lhe                # the same events again',
  );
  command.action((file: string) => runCard(file, command));
}
