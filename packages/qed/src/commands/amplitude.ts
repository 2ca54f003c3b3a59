import {
  averagingNorm,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  particleSymbol,
  processString,
  squaredMatrixElementBatch,
} from '@qedjs/base';
import { GeV } from '@qedjs/core';
import { readText } from '@qedjs/events/node/internal';
import type { Command } from 'commander';
import { parsePoints } from '../cards/point-file.js';
import { addExamples } from '../cli/options.js';
import { printResult, warn } from '../cli/output.js';
import { addProcessArgument, withSettings } from '../cli/run-options.js';
import { chooseProcess, type ChosenProcess } from '../run/choose-process.js';
import { samplePoints } from '../run/sample-points.js';

const MAX_FILE_BYTES = 2 ** 26;

/** |M|², averaged over incoming and summed over outgoing states, in GeV^(8 − 2n). */
async function valuesAt(file: string, chosen: ChosenProcess): Promise<number[]> {
  const { process, model } = chosen;
  const sides = [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => ({ symbol: particleSymbol(species), mass: mass(species, model) })),
  );
  const evaluate = squaredMatrixElementBatch(samplePoints(chosen, 1)[0]);
  const text = await readText(file, { maxBytes: MAX_FILE_BYTES });
  const { momenta, count, mismatch } = parsePoints(text, file, sides);
  if (mismatch)
    warn(
      `Momenta miss their mass shell or their sum by up to ${mismatch.toPrecision(1)}, which limits the digits.`,
    );
  const values = new Float64Array(count);
  evaluate(momenta, values, count);
  const singular = values.findIndex((value) => !Number.isFinite(value));
  if (singular >= 0)
    throw new InvalidInputError(
      `${file}, point ${singular + 1}: the amplitude is ${values[singular]}; is a propagator on shell?`,
    );
  const factor = averagingNorm(process, model) / GeV ** (8 - 2 * sides.flat().length);
  return Array.from(values, (value) => value * factor);
}

/** `qed amplitude` */
export function define(command: Command): void {
  addProcessArgument(command);
  command
    .description(
      'Prints |M|² at each point, in GeV^(8−2n) for n particles: summed over all spins and colours, ' +
        'averaged over the incoming ones, and without 1/k! for identical particles.',
    )
    .requiredOption(
      '--points <FILE>',
      'a JSON list of {"incoming", "outgoing"}, with momenta [E, px, py, pz] in GeV',
    );
  addExamples(
    command,
    'qed amplitude "e- gamma -> e- gamma" --points examples/compton-points.json',
  );
  command.action((_process, options) =>
    withSettings(command, async (settings) => {
      const chosen = await chooseProcess(settings);
      const values = await valuesAt(options.points, chosen);
      const data = { process: processString(chosen.process), model: chosen.modelName, values };
      printResult(options, data, values.map(String));
    }),
  );
}
