import { defineMethod, generic } from '../dispatch/generic.js';
import { incoming, outgoing } from '../particles/direction.js';
import { sameSpecies, spinStates } from '../particles/particle.js';
import { isSynced } from '../particles/spin-pol.js';
import { AbstractProcessDefinition, allStatesOf, outgoingParticles } from './process.js';
import { spinPols } from './sides.js';

/**
 * The product of 1/k! over each k final particles of equal species and spin setting. Totals and
 * event weights carry it; squared amplitudes and differential cross sections do not.
 */
export const symmetryFactor =
  generic<(process: AbstractProcessDefinition) => number>('symmetryFactor');

defineMethod(symmetryFactor, [AbstractProcessDefinition], (process) => {
  const species = outgoingParticles(process);
  const all = [...spinPols(process, incoming), ...spinPols(process, outgoing)].map(String);
  const settings = spinPols(process, outgoing).map((setting, i) => {
    const syncedToNothing =
      isSynced(setting) && all.filter((s) => s === String(setting)).length === 1;
    return String(
      syncedToNothing || spinStates(species[i]) === 1 ? allStatesOf(species[i]) : setting,
    );
  });
  const alike = (i: number, j: number): boolean =>
    sameSpecies(species[i], species[j]) && settings[i] === settings[j];
  // The k-th of its kind contributes the factor k of k!.
  const ranks = species.map((_, i) => species.filter((_, j) => j <= i && alike(i, j)).length);
  return 1 / ranks.reduce((a, b) => a * b, 1);
});
