import {
  type AbstractProcessDefinition,
  type AbstractSpinOrPolarization,
  Helicity,
  incoming,
  InvalidInputError,
  isIndefinite,
  isSynced,
  outgoing,
  particleSymbol,
  PolarizationX,
  PolarizationY,
  SpinDown,
  spinPols,
  spinPolsIter,
  spinStates,
  SpinUp,
} from '@qedjs/base';
import type { StateBasis } from '@qedjs/core/internal';
import type { Leg } from '../currents/legs.js';
import type { FeynmanModel } from '../model/feynman-model.js';

/** One state of an external particle. */
export interface State {
  readonly basis: StateBasis;
  readonly index: number;
}

/** The spin combinations that a kernel computes. */
export interface SpinSelection {
  /** The states that each leg takes. */
  readonly states: readonly (readonly State[])[];
  /** For each combination, which of its states each leg has. */
  readonly choices: readonly (readonly number[])[];
}

function stateOf(
  setting: AbstractSpinOrPolarization,
  { particle }: Leg,
  model: FeynmanModel,
): State {
  const { spin } = particle.entry.field;
  const count = spinStates(particle.species, model);
  if (setting instanceof Helicity) {
    if (count === 1 && Math.abs(setting.value) <= spin) return { basis: 'helicity', index: 0 };
    const index = count === 2 ? [spin, -spin].indexOf(setting.value) : spin - setting.value;
    if (Number.isInteger(index) && index >= 0 && index < count) return { basis: 'helicity', index };
  } else if (count === 2 || spin === 1) {
    const kinds = particle.isFermion ? [SpinUp, SpinDown] : [PolarizationX, PolarizationY];
    const index = kinds.findIndex((kind) => setting instanceof kind);
    if (index >= 0) return { basis: 'spin', index };
  }
  throw new InvalidInputError(
    `${particleSymbol(particle.species)} has no state "${setting}" in ${model}.`,
  );
}

/**
 * The combinations of a process in the order of `spinPolsIter`. With `summedBasis`, a particle that
 * is summed on its own takes the states of that basis.
 */
export function selectSpins(
  process: AbstractProcessDefinition,
  model: FeynmanModel,
  legs: readonly Leg[],
  summedBasis?: StateBasis,
): SpinSelection {
  const settings = [...spinPols(process, incoming), ...spinPols(process, outgoing)];
  const taken: AbstractSpinOrPolarization[][] = legs.map(() => []);
  const choices = spinPolsIter(process, model).map((sides) =>
    sides.flat().map((setting, leg) => {
      if (!taken[leg].includes(setting)) taken[leg].push(setting);
      return taken[leg].indexOf(setting);
    }),
  );
  const states = taken.map((definite, leg) => {
    const isFree = isIndefinite(settings[leg]) && !isSynced(settings[leg]);
    return definite.map((setting, index) =>
      isFree && summedBasis ? { basis: summedBasis, index } : stateOf(setting, legs[leg], model),
    );
  });
  return { states, choices };
}

/**
 * Half of the combinations, if the others give the same sum. In a real theory with real
 * polarisations, flipping every fermion's spin conjugates the amplitude (PT invariance).
 */
export function halved(selection: SpinSelection, legs: readonly Leg[]): SpinSelection | undefined {
  const { states, choices } = selection;
  const isClosedUnderFlip = states.every((taken, leg) =>
    legs[leg].particle.isFermion
      ? taken.length === 2 && taken[0].basis === 'any'
      : taken.every(({ basis }) => basis !== 'helicity'),
  );
  const fermion = legs.findIndex(({ particle }) => particle.isFermion);
  if (!isClosedUnderFlip || fermion < 0) return undefined;
  return { states, choices: choices.filter((choice) => choice[fermion] === 0) };
}
