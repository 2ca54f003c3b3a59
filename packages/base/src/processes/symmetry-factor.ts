import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import { definiteStates } from '../particles/definite-states.js';
import { incoming, outgoing } from '../particles/direction.js';
import { sameSpecies, spinStates } from '../particles/particle.js';
import {
  type AbstractSpinOrPolarization,
  Helicity,
  isIndefinite,
  isSynced,
} from '../particles/spin-pol.js';
import { AbstractProcessDefinition, allStatesOf, outgoingParticles } from './process.js';
import { processString, spinPols } from './sides.js';

type Setting = AbstractSpinOrPolarization;

/**
 * The product of 1/k! over each k final particles of equal species and spin setting. Totals and
 * event weights carry it; squared amplitudes and differential cross sections do not.
 *
 * @throws InvalidInputError if two identical particles have different settings with a state in
 * common. No factor is right then, since some final states would count twice and others once.
 */
export const symmetryFactor =
  generic<(process: AbstractProcessDefinition) => number>('symmetryFactor');

/** The outgoing settings, with "all" for each that leaves its particle free. */
function effectiveSettings(process: AbstractProcessDefinition): Setting[] {
  const species = outgoingParticles(process);
  const all = [...spinPols(process, incoming), ...spinPols(process, outgoing)].map(String);
  return spinPols(process, outgoing).map((setting, i) => {
    const isTied = isSynced(setting) && all.filter((one) => one === String(setting)).length > 1;
    const isFree = (isIndefinite(setting) && !isTied) || spinStates(species[i]) === 1;
    return isFree ? allStatesOf(species[i]) : setting;
  });
}

/**
 * Whether two different settings have no state in common. A sum overlaps with everything, and a
 * helicity with the states of another basis, except that helicity 0 is orthogonal to X and Y.
 */
function areOrthogonal(a: Setting, b: Setting): boolean {
  if (isIndefinite(a) || isIndefinite(b)) return false;
  const helicities = [a, b].filter((one) => one instanceof Helicity);
  return helicities.length !== 1 || helicities[0].value === 0;
}

function overlapError(process: AbstractProcessDefinition, i: number, j: number): Error {
  const species = outgoingParticles(process)[i];
  const settings = spinPols(process, outgoing);
  return new InvalidInputError(
    `The spin settings of ${processString(process)} are ambiguous. Outgoing particles ${i + 1} and ` +
      `${j + 1} are identical, and "${settings[i]}" overlaps with "${settings[j]}", so some final ` +
      'states would be counted twice. Give them the same setting, or each a definite state of one ' +
      `basis (${definiteStates(species).join(', ')}), and add the totals of the unordered ` +
      'combinations that you want.',
  );
}

defineMethod(symmetryFactor, [AbstractProcessDefinition], (process) => {
  const [species, settings] = [outgoingParticles(process), effectiveSettings(process)];
  let permutations = 1;
  for (let j = 0; j < species.length; j++) {
    // The k-th of its kind contributes the factor k of k!.
    let k = 1;
    for (let i = 0; i < j; i++) {
      if (!sameSpecies(species[i], species[j])) continue;
      if (String(settings[i]) === String(settings[j])) k++;
      else if (!areOrthogonal(settings[i], settings[j])) throw overlapError(process, i, j);
    }
    permutations *= k;
  }
  return 1 / permutations;
});
