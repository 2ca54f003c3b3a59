import {
  averagingNorm,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  particleSymbol,
  processString,
} from '@qedjs/base';
import { alignColumns, runEvaluator } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { readText } from '@qedjs/events/node/internal';
import {
  chooseSingleProcess,
  type ChosenProcess,
  flatMomenta,
  samplePoints,
  type Settings,
} from '@qedjs/run/internal';
import { parsePoints, type ExpectedParticle, loader } from '@qedjs/run/node/internal';
import type { Command } from 'commander';
import { printResult, warn } from '../cli/output.js';
import { addExamples } from '../cli/options.js';
import { addProcessArgument, addRunOptions, withSettings } from '../cli/run-options.js';

const MAX_FILE_BYTES = 2 ** 26;

type Report = [data: object, lines: string[]];

const sidesOf = ({ process, model }: ChosenProcess): ExpectedParticle[][] =>
  [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => ({ symbol: particleSymbol(species), mass: mass(species, model) })),
  );

/** |M|², averaged over incoming and summed over outgoing states, in GeV^(8 − 2n). */
function valuesAt(momenta: Float64Array, count: number, chosen: ChosenProcess): number[] {
  const values = new Float64Array(count);
  runEvaluator(samplePoints(chosen, 1)[0])(momenta, values, count);
  const singular = values.findIndex((value) => !Number.isFinite(value));
  if (singular >= 0)
    throw new InvalidInputError(
      `At point ${singular + 1} the amplitude is ${values[singular]}; is a propagator on shell?`,
    );
  const legs = sidesOf(chosen).flat().length;
  const factor = averagingNorm(chosen.process, chosen.model) / GeV ** (8 - 2 * legs);
  return Array.from(values, (value) => value * factor);
}

async function atPointsOf(file: string, chosen: ChosenProcess): Promise<Report> {
  const text = await readText(file, { maxBytes: MAX_FILE_BYTES });
  const { momenta, count, mismatch } = parsePoints(text, file, sidesOf(chosen));
  if (mismatch)
    warn(
      `Momenta miss their mass shell or their sum by up to ${mismatch.toPrecision(1)}, which limits the digits.`,
    );
  const values = valuesAt(momenta, count, chosen);
  return [{ values }, values.map(String)];
}

function atRandomPoint(chosen: ChosenProcess, settings: Settings): Report {
  const flat = flatMomenta(samplePoints(chosen, 1, settings));
  const values = valuesAt(flat, 1, chosen);
  const [entering, leaving] = sidesOf(chosen);
  const symbols = [...entering, ...leaving].map(({ symbol }) => symbol);
  const momenta = symbols.map((_, i) =>
    Array.from(flat.subarray(4 * i, 4 * i + 4), (x) => x / GeV),
  );
  const point = {
    incoming: momenta.slice(0, entering.length),
    outgoing: momenta.slice(entering.length),
  };
  const rows = momenta.map((p, i) => [
    symbols[i],
    ...p.map((x) => (x < 0 ? '' : ' ') + x.toExponential(14)),
  ]);
  const power = 8 - 2 * symbols.length;
  const lines = [
    ...alignColumns([['GeV', ' E', ' px', ' py', ' pz'], ...rows]),
    '',
    `|M|² = ${values[0]}${power === 0 ? '' : ` GeV^${power}`}`,
  ];
  return [{ values, points: [point] }, lines];
}

/** `qed amplitude` */
export function define(command: Command): void {
  addProcessArgument(command);
  addRunOptions(command, 'Energy', 'Point');
  command
    .description(
      'Prints |M|² at each point, in GeV^(8−2n) for n particles: summed over all spins and colours, ' +
        'averaged over the incoming ones, and without 1/k! for identical particles.',
    )
    .option(
      '--points <FILE>',
      'a JSON list of {"incoming", "outgoing"}, with momenta [E, px, py, pz] in GeV (default: one random point)',
    );
  addExamples(
    command,
    'qed amplitude "e- gamma -> e- gamma" --points examples/compton-points.json',
    'qed amplitude "g g -> t t~" --model sm --sqrt-s 1TeV',
  );
  command.action((_process, options) =>
    withSettings(command, async (settings) => {
      if (options.points !== undefined && (settings['sqrt-s'] ?? settings.seed) !== undefined)
        throw new InvalidInputError('--points gives the momenta: leave out --sqrt-s and --seed.');
      const chosen = await chooseSingleProcess(settings, loader);
      const [data, lines] =
        options.points === undefined
          ? atRandomPoint(chosen, settings)
          : await atPointsOf(options.points, chosen);
      const process = processString(chosen.process);
      printResult(options, { process, model: chosen.modelName, ...data }, lines);
    }),
  );
}
