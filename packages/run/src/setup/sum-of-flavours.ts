// A process with sets of particles. This module is loaded only for one.
import {
  type AbstractParticleType,
  type AbstractProcessDefinition,
  allStatesOf,
  particleSymbol,
  SpeciesSet,
} from '@qedjs/base';
import type { Sides } from '@qedjs/base/internal';
import { antiproton, FlavourSum, Hadron, proton } from '@qedjs/beams';
import { atSetting } from '../spec/codecs.js';
import { parseSpins } from '../spec/spins-text.js';

/** An incoming set `p` or `p~` is a hadron with those partons. */
function asHadron(species: AbstractParticleType): AbstractParticleType {
  const hadron = [proton, antiproton].find(({ name }) => name === particleSymbol(species));
  const isPlainSet = species instanceof SpeciesSet && !(species instanceof Hadron);
  return hadron && isPlainSet ? new Hadron(hadron.name, hadron.pdgCode, [species]) : species;
}

/** The sum over the members of the sets, in which plugins' processes serve the subprocesses that they describe. */
export function flavourSumOf(
  { incoming, outgoing }: Sides<AbstractParticleType>,
  spinsText: string | undefined,
  processes: readonly AbstractProcessDefinition[],
): AbstractProcessDefinition {
  const before = incoming.map(asHadron);
  if (spinsText === undefined) return new FlavourSum(before, outgoing, { processes });
  return atSetting('spins', () => {
    const species = [...incoming, ...outgoing];
    const settings = parseSpins(spinsText, incoming, outgoing).flat();
    const spins = settings.map((one, leg) => (one === allStatesOf(species[leg]) ? undefined : one));
    return new FlavourSum(before, outgoing, { processes, spins });
  });
}
