// The flags of the commands that compute a process. Each has the name of its key in a run card.
import { InvalidInputError } from '@qedjs/base';
import {
  settingsCodec,
  type Settings,
  decode,
  SettingError,
  cutSettings,
} from '@qedjs/run/internal';
import { Option, type Command } from 'commander';
import { forceOption, repeatableOption } from './options.js';

const option = (flags: string, help: string): Option => new Option(flags, help);

const groups = {
  Model: () => [
    option('--model <NAME|FILE>', "qed, sm, a plugin's model, or a module with one (default: qed)"),
    repeatableOption('--set <NAME=VALUE>', 'a parameter, as in mass.e=0.511MeV'),
    repeatableOption('--plugin <MODULE>', 'your own processes, particles and models'),
    repeatableOption(
      '--max-order <NAME=N>',
      'the highest power of a coupling in a diagram, as in QED=0',
    ),
    repeatableOption('--exclude <PARTICLES>', 'leave out diagrams that exchange these'),
    option('--spins <STATES>', 'one per particle, as in "up x -> all -1" (default: all)'),
    option('--tracing <on|off>', "whether a plugin's own amplitude is compiled (default: on)"),
  ],
  Energy: () => [
    option('--sqrt-s <E>', 'with its unit, as in 91.2GeV or 3me; for a decay, the mass off shell'),
  ],
  Beams: () => [
    option(
      '--beam1 <BEAM>',
      "along +z: an energy, rest (a fixed target), gaussian:E,SPREAD[,ANGLE], thermal:T, maxwell-boltzmann:T, a plugin's distribution, or NAME:E for a plugin's beam",
    ),
    option('--beam2 <BEAM>', 'along −z, likewise'),
  ],
  Cuts: () => [
    ...cutSettings.map(({ key, symbol, help }) =>
      repeatableOption(`--${key} <${symbol}>`, help, false),
    ),
    repeatableOption(
      '--cut <NAME>',
      'a cut that a plugin exports, or one on any observable, as in "pt(gamma[1]) > 5GeV"',
    ),
    option(
      '--cut-frame <cm|lab|mixed>',
      'one frame for all cuts, or each its own (default: mixed)',
    ),
  ],
  Integration: () => [
    option('--precision <R>', 'the relative error to reach (default: 1e-3)'),
    option('--min-points <N>', 'adapt on at least this many points, to find narrow peaks'),
    repeatableOption(
      '--map <NAME>',
      'a further sampling channel: a phase-space map or a layout that a plugin exports',
    ),
    option('--max-points <N>', 'give up after this many points (default: 1e9)'),
    option('--seed <N>', 'fixes the result bit for bit (default: 1)'),
  ],
  Point: () => [option('--seed <N>', 'fixes the random point (default: 1)')],
  Events: () => [option('--events <N>', 'how many unweighted events to make (default: 10000)')],
  Files: () => [
    option(
      '--out <FILE>',
      'the event file (.lhe, .hepmc or .csv, each also .gz; .parquet), or the shard',
    ),
    forceOption(),
  ],
  Scale: () => [
    option('--threads <N>', 'default: all cores, once a run proves long'),
    option(
      '--checkpoint <FOLDER>',
      'where finished chunks wait for a resume (default: FILE.checkpoint)',
    ),
    option('--shard <I/N>', 'do only part I of N, from 1; qed merge joins the parts'),
    option('--slurm', 'submit the work as a job array, and merge the results'),
    option('--slurm-tasks <N>', 'the size of the array (default: 16)'),
    repeatableOption('--slurm-option <OPTION>', 'for sbatch, as in --slurm-option=--time=30'),
  ],
};

const headings: Partial<Record<keyof typeof groups, string>> = {
  Beams: 'Energy',
  Point: 'Energy',
  Events: 'Output',
  Files: 'Output',
  Cuts:
    'Cuts, on every final particle or pair, or on some, as in --min-pt "e-,e+:5GeV" (repeatable).\n' +
    'Those marked (CM) hold in the centre-of-momentum frame, the others in that of the beams',
};

/** Gives a command some groups of flags. */
export function addRunOptions(command: Command, ...names: (keyof typeof groups)[]): void {
  for (const name of names)
    for (const one of groups[name]())
      command.addOption(one.helpGroup(`${headings[name] ?? name}:`));
}

/** Gives a command its first argument, the process, and the flags that choose the model. */
export function addProcessArgument(command: Command): void {
  command.argument(
    '<process>',
    'as in "e- gamma -> e- gamma", with the quotes; or a plugin\'s export',
  );
  addRunOptions(command, 'Model');
}

const cutKeys = cutSettings.map(({ key }) => key);

/** The flags of {@link addRunOptions} that were given, in the shape of a card. */
export function flagsOf(command: Command): Record<string, unknown> & { cuts?: object } {
  const given = command.options
    .filter((one) => one.helpGroupHeading !== undefined)
    .map((one) => [one.name(), command.getOptionValue(one.attributeName())] as const)
    .filter(([, value]) => value !== undefined);
  const cuts = given.filter(([key]) => cutKeys.includes(key));
  const others = Object.fromEntries(given.filter(([key]) => !cutKeys.includes(key)));
  return cuts.length > 0 ? { ...others, cuts: Object.fromEntries(cuts) } : others;
}

/** The error of a setting as that of its flag. */
export function asFlagError({ path, reason }: SettingError): InvalidInputError {
  const key = path[0] === 'cuts' ? path[1] : path[0];
  return new InvalidInputError(key === 'process' ? reason : `--${key}: ${reason}`);
}

/** Hands the process and the flags of a command to `work`, as the settings that a card would give. */
export async function withSettings(
  command: Command,
  work: (settings: Settings) => Promise<unknown>,
): Promise<void> {
  try {
    await work(decode(settingsCodec, { ...flagsOf(command), process: command.args[0] }));
  } catch (error) {
    throw error instanceof SettingError ? asFlagError(error) : error;
  }
}
