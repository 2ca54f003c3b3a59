import {
  AbstractModelDefinition,
  InvalidInputError,
  modelParticles,
  particleSymbol,
} from '@qedjs/base';
import { ParticleNames, parseProcess as parseSides } from '@qedjs/base/internal';
import { qed, ScatteringProcess } from '@qedjs/processes';
import { parseSpins } from '../spec/spins-text.js';

/**
 * The sum of the tree diagrams of a process that is written as for the command, such as
 * `e+ e- -> mu+ mu-`. The model gives the particles their names; `spins` is written as for `--spins`.
 */
export function parseProcess(
  text: string,
  model: AbstractModelDefinition = qed,
  spins?: string,
): ScatteringProcess {
  if (typeof text !== 'string' || !(model instanceof AbstractModelDefinition))
    throw new InvalidInputError(
      "parseProcess takes text and a model, as in parseProcess('e+ e- -> Z H', sm).",
    );
  const { incoming, outgoing } = parseSides(
    text,
    new ParticleNames(modelParticles(model), particleSymbol),
  );
  if (spins === undefined) return new ScatteringProcess(incoming, outgoing);
  return new ScatteringProcess(incoming, outgoing, ...parseSpins(spins, incoming, outgoing));
}
