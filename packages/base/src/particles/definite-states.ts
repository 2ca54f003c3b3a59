import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import { AbstractModelDefinition } from './model.js';
import { AbstractParticleType, isFermion, spinStates } from './particle.js';
import {
  type AbstractSpinOrPolarization,
  Helicity,
  polX,
  polY,
  spinDown,
  spinUp,
} from './spin-pol.js';

/**
 * The states that a sum over a species' spin runs through: up and down, or X and Y, if it has two,
 * and otherwise the helicities from +j to −j.
 */
export const definiteStates =
  generic<
    (
      species: AbstractParticleType,
      model?: AbstractModelDefinition,
    ) => readonly AbstractSpinOrPolarization[]
  >('definiteStates');

function standardStates(
  species: AbstractParticleType,
  count: number,
): AbstractSpinOrPolarization[] {
  if (!Number.isInteger(count) || count < 1) {
    throw new InvalidInputError(
      `spinStates of ${species} must be a positive whole number, not ${count}.`,
    );
  }
  if (count === 2) return isFermion(species) ? [spinUp, spinDown] : [polX, polY];
  return Array.from({ length: count }, (_, i) => new Helicity((count - 1) / 2 - i));
}

defineMethod(definiteStates, [AbstractParticleType], (species) =>
  standardStates(species, spinStates(species)),
);

defineMethod(definiteStates, [AbstractParticleType, AbstractModelDefinition], (species, model) => {
  const count = spinStates(species, model);
  return count === spinStates(species) ? definiteStates(species) : standardStates(species, count);
});
