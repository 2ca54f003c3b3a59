import {
  AbstractModelDefinition,
  finalParticles,
  InvalidInputError,
  modelParticles,
  particleSymbol,
} from '@qedjs/base';
import { hasResonances, parseChain, ParticleNames, type WrittenChain } from '@qedjs/base/internal';
import { DecayChain, qed, ScatteringProcess } from '@qedjs/processes';
import { parseSpins } from '../spec/spins-text.js';

type Spins = ReturnType<typeof parseSpins>;

/** The settings that a text for `--spins` gives the legs of a process. */
export const spinsOf = ({ incoming, outgoing }: WrittenChain, text?: string): Spins | undefined =>
  text === undefined ? undefined : parseSpins(text, [...incoming], finalParticles(outgoing));

/** The sum of the tree diagrams of a written process. */
export function treeProcessOf(written: WrittenChain, spins?: Spins): ScatteringProcess {
  const { incoming, outgoing, through } = written;
  const [incomingSpinPols, outgoingSpinPols] = spins ?? [];
  return hasResonances(written)
    ? new DecayChain(incoming, outgoing, { through, incomingSpinPols, outgoingSpinPols })
    : new ScatteringProcess(incoming, finalParticles(outgoing), incomingSpinPols, outgoingSpinPols);
}

/**
 * The sum of the tree diagrams of a process that is written as for the command, such as
 * `e+ e- -> mu+ mu-` or a decay chain. The model gives the particles their names; `spins` is written as for `--spins`.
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
  const written = parseChain(text, new ParticleNames(modelParticles(model), particleSymbol));
  return treeProcessOf(written, spinsOf(written, spins));
}
