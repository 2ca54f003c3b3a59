// A process with sets of particles. This module is loaded only for one.
import {
  type AbstractParticleType,
  type AbstractProcessDefinition,
  allStatesOf,
  finalParticles,
  particleSymbol,
  SpeciesSet,
} from '@qedjs/base';
import type { WrittenChain } from '@qedjs/base/internal';
import { antiproton, FlavourSum, Hadron, proton } from '@qedjs/beams';
import { atSetting } from '../spec/codecs.js';
import { spinsOf } from './parse-process.js';

/** An incoming set `p` or `p~` is a hadron with those partons. */
function asHadron(species: AbstractParticleType): AbstractParticleType {
  const hadron = [proton, antiproton].find(({ name }) => name === particleSymbol(species));
  const isPlainSet = species instanceof SpeciesSet && !(species instanceof Hadron);
  return hadron && isPlainSet ? new Hadron(hadron.name, hadron.pdgCode, [species]) : species;
}

/** The sum over the members of the sets, in which plugins' processes serve the subprocesses that they describe. */
export function flavourSumOf(
  written: WrittenChain,
  spinsText: string | undefined,
  processes: readonly AbstractProcessDefinition[],
): AbstractProcessDefinition {
  const { incoming, outgoing, through } = written;
  const before = incoming.map(asHadron);
  if (spinsText === undefined) return new FlavourSum(before, outgoing, { processes, through });
  return atSetting('spins', () => {
    const species = [...incoming, ...finalParticles(outgoing)];
    const settings = spinsOf(written, spinsText)?.flat();
    const spins = settings?.map((one, leg) =>
      one === allStatesOf(species[leg]) ? undefined : one,
    );
    return new FlavourSum(before, outgoing, { processes, spins, through });
  });
}
