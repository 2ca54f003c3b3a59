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
    repeatableOption('--set <NAME=VALUE>', 'a parameter, as in mass.e=0.511MeV or width.H=auto'),
    option('--width-scheme <fixed|complex-mass>', 'how widths enter amplitudes (default: fixed)'),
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
      "along +z: an energy, rest (a fixed target), gaussian:E,SPREAD[,ANGLE], thermal:T, maxwell-boltzmann:T, momentum:E,PX,PY,PZ, a plugin's distribution, or NAME:E for a plugin's beam",
    ),
    option('--beam2 <BEAM>', 'along −z, likewise'),
  ],
  Colliders: () => [
    option(
      '--pdf <NAME|PATH>',
      'the parton densities: an LHAPDF 6 set, or NAME/3 for its member 3 (default: built-in)',
    ),
    option('--isr', 'lepton beams radiate photons before they collide'),
    option(
      '--isr-photons <on|off>',
      'whether events list those photons, or leave them to a shower (default: on)',
    ),
    option('--polarization1 <P>', 'the longitudinal polarisation of beam 1, from -1 to 1'),
    option('--polarization2 <P>', 'that of beam 2'),
    option(
      '--photons1 <LEPTON:Q>',
      'photon 1 is an equivalent photon of this lepton, up to this Q, as in e-:1GeV',
    ),
    option('--photons2 <LEPTON:Q>', 'likewise for photon 2'),
  ],
  Sums: () => [
    repeatableOption(
      '--define <NAME=PARTICLES>',
      'a set of particles like p, j, l+ and nu, as in "q=u,d,s"',
    ),
    option(
      '--scale <SCALE>',
      "of α_s and the parton densities: an energy, ht/2, sqrt-s-hat, or a plugin's function (default with hadrons: ht/2)",
    ),
  ],
  Content: () => [
    option(
      '--helicities <auto|all|none>',
      'which events get sampled helicities (default: auto, where that is quick or a decay needs them)',
    ),
    option('--resonances <on|off>', 'whether events list their resonances (default: on)'),
    option('--equal-weights', 'give all events exactly the same weight, which takes longer'),
    option(
      '--scale-variations',
      'give each event six further weights, for halved and doubled scales',
    ),
    option('--pdf-variations', 'give each event a further weight for each member of the set'),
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
  Laser: () => [
    option('--polarization <KIND>', 'of the laser, which must have one').choices([
      'circular',
      'linear',
    ]),
    option('--a0 <A>', 'the peak of eA/m'),
    option('--intensity <I>', 'instead: the peak, as in 1e19W/cm2'),
    option('--wavelength <LENGTH>', 'as in 800nm'),
    option('--wave-vector <E,PX,PY,PZ>', 'instead: the momentum of a laser photon, with units'),
    option('--pulse <SHAPE>', "cos2, gauss or a plugin's pulse (default: an endless wave)"),
    option('--pulse-length <L>', 'in radians of phase'),
    option('--duration <TIME>', 'instead: the FWHM of the intensity, as in 30fs'),
    option('--eta <H>', 'k·p/m² of the electron or photon'),
    option('--chi <X>', 'instead: the quantum parameter χ = a0 η'),
    option(
      '--beam <BEAM>',
      "instead: an energy, gaussian:E,SPREAD[,ANGLE], or a plugin's distribution",
    ),
    option('--angle <ANGLE>', 'by which the collision misses head-on, as in 17deg'),
    option(
      '--method <NAME>',
      'Volkov integrals, or locally monochromatic (default: exact where possible)',
    ).choices(['exact', 'lma']),
    option('--tolerance <R>', 'of the quadratures alone (default: the precision)'),
    option('--harmonics <N>', 'list and draw the first N open harmonics'),
    option('--spectrum <FILE>', 'dP/ds as a picture (.svg, .png) or a table (.csv)'),
  ],
  Method: () => [
    repeatableOption('--plugin <MODULE>', 'your own pulses and distributions'),
    option('--precision <R>', 'relative (default: 1e-7; 1e-4 in a pulse; 5e-3 for a distribution)'),
    option('--seed <N>', 'fixes the events bit for bit (default: 1)'),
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
  Colliders: 'Hadron and lepton beams',
  Sums: 'Model',
  Content: 'Output',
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
