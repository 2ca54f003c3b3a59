import { type Estimate, GeV, pb } from '@qedjs/core';
import type { RunResult } from '@qedjs/run';
import {
  laserCodecs,
  physicsCodecs,
  settingsCodec,
  type Settings,
  decode,
  SettingError,
} from '@qedjs/run/internal';
import { readCard } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { carryOut } from '../cli/carry-out.js';
import { addExamples } from '../cli/options.js';
import { warn } from '../cli/output.js';
import { formatEstimate } from '../cli/print-run.js';
import { addRunOptions, asFlagError, flagsOf } from '../cli/run-options.js';

/** Flags replace the card's values; within the tables of cuts and parameters, one by one. */
function overridden(card: Settings, flags: Settings): Settings {
  const tables = (['cuts', 'set', 'max-order'] as const).filter((key) => card[key] && flags[key]);
  const joined = tables.map((key) => [key, { ...card[key], ...flags[key] }]);
  return decode(settingsCodec, { ...card, ...flags, ...Object.fromEntries(joined) });
}

/** The settings that may differ from those of an event file, and leave its total as it is. */
const SAME_TOTAL = ['plugin', 'seed', 'events', 'precision', 'min-points', 'max-points'];

/** A header names plugins and a program's own objects, but cannot hold them, so they may differ. */
function compareTotals(file: string, stated: Estimate, result: RunResult): void {
  const size = result.unit === 'pb' ? pb : GeV;
  const first = { value: stated.value / size, error: stated.error / size };
  const tolerance = 5 * Math.hypot(first.error, result.error) + 1e-9 * Math.abs(first.value);
  if (Math.abs(first.value - result.value) <= tolerance) return;
  warn(
    `This is not the run of ${file}, which found ${formatEstimate(first)} ${result.unit}. ` +
      'That one had a plugin, a process or a model which differs here.',
  );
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
    const result = await carryOut(overridden(settings, given), command.opts());
    const isRepeat = Object.keys(flags).every(
      (key) => !(key in { ...physicsCodecs, ...laserCodecs }) || SAME_TOTAL.includes(key),
    );
    if (isRepeat && card.crossSection && 'value' in result)
      compareTotals(file, card.crossSection, result);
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
    'Sums',
    'Energy',
    'Beams',
    'Colliders',
    'Events',
    'Content',
    'Files',
    'Cuts',
    'Integration',
    'Laser',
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
