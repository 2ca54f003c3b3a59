import {
  angularTable,
  energyTable,
  type TableGrid,
  type ResultTable,
  type TableUnit,
} from '@qedjs/analysis';
import { gridValues, checkTablePath, sizeOf } from '@qedjs/analysis/internal';
import { InvalidInputError, mass, incomingParticles, numberIncomingParticles } from '@qedjs/base';
import { parseInteger, parseNumber, quoted } from '@qedjs/base/internal';
import { parseEnergy, withWarningsTo } from '@qedjs/core/internal';
import { checkWritable } from '@qedjs/events/node/internal';
import {
  cautionsAbout,
  chooseSingleProcess,
  type ChosenProcess,
  askingForCuts,
  cutsOf,
  type Settings,
  atSetting,
} from '@qedjs/run/internal';
import { loader } from '@qedjs/run/node/internal';
import { type Command, Option } from 'commander';
import { type OutputOptions, printResult, warn } from '../cli/output.js';
import { addDiagramFilters, chooseDiagrams, type DiagramFilters } from '../cli/choose-diagrams.js';
import { addExamples, forceOption, parsedOption, repeatableOption } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';
import { SomeDiagrams } from '../cli/some-diagrams.js';

interface TableFlags extends OutputOptions, DiagramFilters {
  sqrtS?: string;
  cosTheta?: string;
  step?: string;
  points?: number;
  unit?: string;
  csv?: boolean;
  scale?: 'linear' | 'log';
  out?: string[];
  force?: boolean;
}

const isSeveral = (text = ''): boolean => /[:,]/.test(text);

/** The rows that `FROM:TO` or `A,B,C` asks for. A plot has more of them by default. */
function rowsOf(text: string, parse: (text: string) => number, flags: TableFlags): TableGrid {
  const { step, points, out = [] } = flags;
  const ends = text.split(':');
  if (ends.length > 2)
    throw new InvalidInputError(`Write FROM:TO, with --step or --points, not ${quoted(text)}.`);
  if (ends.length === 1) {
    if ((step ?? points) === undefined) return text.split(',').map(parse);
    throw new InvalidInputError('--step and --points need a range, FROM:TO.');
  }
  const [from, to] = ends.map(parse);
  const usual = gridValues({
    from,
    to,
    count: out.some((file) => /\.(svg|png)$/i.test(file)) ? 101 : 21,
  });
  if (step !== undefined)
    return atSetting('step', () => gridValues({ from, to, step: parse(step), count: points }));
  if (points === undefined) return usual;
  return atSetting('points', () => gridValues({ from, to, count: points }));
}

function overEnergy(chosen: ChosenProcess, settings: Settings, flags: TableFlags): ResultTable {
  const { sqrtS = '', cosTheta } = flags;
  if (cosTheta !== undefined) throw new InvalidInputError('--cos-theta needs one energy.');
  const energies = atSetting('sqrt-s', () => rowsOf(sqrtS, parseEnergy, flags));
  const { precision, seed, 'max-points': maxPoints } = settings;
  return askingForCuts(chosen, () =>
    energyTable(chosen.process, chosen.model, energies, {
      cuts: cutsOf(chosen, settings),
      precision,
      seed,
      maxPoints,
    }),
  );
}

function overAngle(
  { process, model }: ChosenProcess,
  settings: Settings,
  flags: TableFlags,
): ResultTable {
  const { sqrtS, cosTheta = '-1:1' } = flags;
  if (settings.cuts ?? settings.cut)
    throw new InvalidInputError(
      'Cuts are for totals against --sqrt-s FROM:TO; choose angles with --cos-theta.',
    );
  const [parent, beam] = incomingParticles(process);
  if (sqrtS === undefined && beam)
    throw new InvalidInputError(
      'Give --sqrt-s E for dσ/dcosθ, or --sqrt-s FROM:TO for σ against √s.',
    );
  const energy =
    sqrtS === undefined ? mass(parent, model) : atSetting('sqrt-s', () => parseEnergy(sqrtS));
  return angularTable(
    process,
    model,
    energy,
    atSetting('cos-theta', () => rowsOf(cosTheta, parseNumber, flags)),
  );
}

async function table(settings: Settings, flags: TableFlags): Promise<void> {
  const { out: files = [], only, require } = flags;
  for (const file of files) {
    checkTablePath(file);
    await checkWritable(file, flags);
  }
  let chosen = await chooseSingleProcess(settings, loader);
  const unit = flags.unit?.normalize('NFKC').replace('μ', 'u').replace(/^b$/, 'barn');
  if (unit !== undefined)
    sizeOf(unit, numberIncomingParticles(chosen.process) === 1 ? 'energy' : 'area');
  if (only ?? require) {
    const diagrams = chooseDiagrams(chosen, flags).map(({ diagram }) => diagram);
    chosen = { ...chosen, process: new SomeDiagrams(chosen.process, diagrams) };
  }
  cautionsAbout(chosen, settings).forEach(warn);
  const tabulate = isSeveral(flags.sqrtS) ? overEnergy : overAngle;
  let result = withWarningsTo(warn, () => tabulate(chosen, settings, flags));
  if (unit) result = result.inUnit(unit as TableUnit);
  for (const file of new Set(files))
    await result.save(file, { force: flags.force, y: flags.scale && { scale: flags.scale } });
  const written = files.map((file) => `Wrote ${file}`);
  const text = flags.csv ? result.toCSV().trimEnd() : written.length > 0 ? written : String(result);
  printResult(flags, { ...result.toJSON(), files }, text);
}

/** `qed table` */
export function define(command: Command): void {
  addProcessArgument(command);
  command
    .description(
      'At one energy: dσ/dcosθ for each diagram and for their coherent sum, without ½ for identical ' +
        'particles. At several: σ against √s. A decay gives Γ, and --sqrt-s is the mass of the parent.',
    )
    .option('--sqrt-s <E|FROM:TO|LIST>', 'as in 500MeV, 1GeV:2GeV or 10GeV,91GeV')
    .option(
      '--cos-theta <FROM:TO|LIST>',
      'of the first final particle, as in -0.9:0.9 or 0,0.5 (default: -1:1)',
    )
    .option('--step <X>', 'the distance between the rows of a range')
    .addOption(
      parsedOption('--points <N>', 'or their number (default: 21, and 101 for a plot)', (n) =>
        parseInteger(n, 1),
      ),
    )
    .option('--unit <UNIT>', 'barn, mb, ub, nb, pb or fb; eV to TeV for a width')
    .option('--csv', 'print CSV')
    .addOption(
      repeatableOption('--out <FILE>', 'the table (.txt, .csv, .json) or a plot (.svg, .png)'),
    )
    .addOption(new Option('--scale <SCALE>', "of a plot's values").choices(['linear', 'log']))
    .addOption(forceOption());
  addDiagramFilters(command);
  addRunOptions(command, 'Cuts', 'Integration');
  addExamples(
    command,
    'qed table "e- e+ -> mu- mu+" --sqrt-s 500MeV --step 0.1',
    'qed table "e- e+ -> e- e+" --sqrt-s 500MeV --cos-theta -0.9:0.9 --out bhabha.svg',
    'qed table "e- e+ -> W- W+" --model sm --sqrt-s 160GeV:300GeV --out ww.csv',
  );
  command.action((_process, flags) => withSettings(command, (settings) => table(settings, flags)));
}
