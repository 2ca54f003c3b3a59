// Which wave functions a spin setting stands for.
import {
  AbstractDefinitePolarization,
  AbstractDefiniteSpin,
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractSpinOrPolarization,
  AllPolarization,
  allPols,
  AllSpin,
  allSpins,
  Helicity,
  InvalidInputError,
  isFermion,
  isSynced,
  PolarizationX,
  spinDown,
  spinIndex,
  spinStates,
  spinUp,
} from '@qedjs/base';
import type { Basis } from './state-formulas.js';

/** One state of a basis, counted from 0, or a list of them. */
export interface Selection {
  readonly basis: Basis;
  readonly index: number | readonly number[];
}

const FIRST: Selection = { basis: 'spin', index: 0 };
const SECOND: Selection = { basis: 'spin', index: 1 };
const BOTH: Selection = { basis: 'spin', index: [0, 1] };

/** The place of a helicity among those of a particle. */
export function helicityIndex(spin: number, mass: number, helicity: number): number {
  const name = Number.isInteger(spin) ? String(spin) : `${2 * spin}/2`;
  const index = spin - helicity;
  if (!(Number.isInteger(index) && index >= 0 && index <= 2 * spin)) {
    const range = spin === 1 / 2 ? '±1/2' : spin === 0 ? '0' : `−${name} to ${name} in steps of 1`;
    throw new InvalidInputError(
      `A particle of spin ${name} has helicity ${range}, not ${helicity}.`,
    );
  }
  if (Math.abs(helicity) === spin) return mass === 0 ? Math.min(index, 1) : index;
  if (typeof mass !== 'number' || mass > 0) return index;
  throw new InvalidInputError(
    `At spin ${name}, helicity ${helicity} needs a positive mass; got ${mass}.`,
  );
}

function noState(species: AbstractParticleType, setting: AbstractSpinOrPolarization): Error {
  const advice = isSynced(setting) ? '; spinPolsIter turns it into definite settings' : '';
  return new InvalidInputError(`The ${species} has no state for "${setting}"${advice}.`);
}

const countOf = (species: AbstractParticleType, model?: AbstractModelDefinition): number =>
  model ? spinStates(species, model) : spinStates(species);

/** A sum runs through the states of `spinPolsIter`: two by their names, and more by their helicities. */
function anySelection(
  species: AbstractParticleType,
  spin: number,
  mass: number,
  setting: AbstractSpinOrPolarization,
  model?: AbstractModelDefinition,
): Selection {
  const helicities = (values: readonly number[]): Selection => ({
    basis: 'helicity',
    index: values.map((value) => helicityIndex(spin, mass, value)),
  });
  const helicity = (value: number): Selection => ({
    basis: 'helicity',
    index: helicityIndex(spin, mass, value),
  });
  if (setting instanceof Helicity) return helicity(setting.value);

  const isBoson = Number.isInteger(spin);
  const hasTwo = spin === 1 / 2 || (spin > 0 && countOf(species, model) === 2);
  const isAll =
    setting instanceof AllSpin
      ? !isBoson || spin === 0
      : setting instanceof AllPolarization && !isFermion(species);
  if (isAll && !hasTwo) return helicities(Array.from({ length: 2 * spin + 1 }, (_, i) => spin - i));
  if (isAll) return isBoson || spin === 1 / 2 ? BOTH : helicities([spin, -spin]);
  if (isBoson && hasTwo && setting instanceof AbstractDefinitePolarization)
    return setting instanceof PolarizationX ? FIRST : SECOND;
  if (isBoson || !hasTwo || !(setting instanceof AbstractDefiniteSpin))
    throw noState(species, setting);
  const isUp = spinIndex(setting) === 1;
  if (spin === 1 / 2) return isUp ? FIRST : SECOND;
  return helicity(isUp ? spin : -spin);
}

/** The states that a setting means for a species of this spin and mass. The usual ones come first, for speed. */
export function selectionOf(
  species: AbstractParticleType,
  spin: number,
  mass: number,
  setting: AbstractSpinOrPolarization,
  model?: AbstractModelDefinition,
): Selection {
  if (spin === 1 / 2) {
    if (setting === allSpins) return BOTH;
    if (setting === spinUp) return FIRST;
    if (setting === spinDown) return SECOND;
  } else if (spin === 1) {
    if (setting === allPols && countOf(species, model) === 2) return BOTH;
    if (setting instanceof AbstractDefinitePolarization)
      return setting instanceof PolarizationX ? FIRST : SECOND;
  }
  return anySelection(species, spin, mass, setting, model);
}
