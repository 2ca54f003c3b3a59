import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import { definiteStates } from '../particles/definite-states.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import type { AbstractParticleType } from '../particles/particle.js';
import { AbstractSpinOrPolarization, isIndefinite, isSynced } from '../particles/spin-pol.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition } from './process.js';
import { numberIncomingParticles, particles, spinPols } from './sides.js';

/** One definite setting for each incoming particle, and one for each outgoing particle. */
export type SpinCombination = readonly [
  incoming: readonly AbstractSpinOrPolarization[],
  outgoing: readonly AbstractSpinOrPolarization[],
];

/** A particle's states, and which counter of the sum picks among them. */
interface Slot {
  readonly states: readonly AbstractSpinOrPolarization[];
  readonly counter: number;
}

/** The slots of the given sides, and the range of each counter. A synced group shares a counter. */
function slotsOf(
  process: AbstractProcessDefinition,
  sides: readonly ParticleDirection[],
  model: AbstractModelDefinition | undefined,
): { slots: Slot[]; ranges: number[] } {
  const ranges: number[] = [];
  let groups: Map<string, number> | undefined;
  const slotOf = (species: AbstractParticleType, setting: AbstractSpinOrPolarization): Slot => {
    if (!isIndefinite(setting)) return { states: [setting], counter: ranges.push(1) - 1 };
    const states = model ? definiteStates(species, model) : definiteStates(species);
    if (!isSynced(setting)) return { states, counter: ranges.push(states.length) - 1 };
    groups ??= new Map();
    const counter = groups.get(String(setting)) ?? ranges.push(states.length) - 1;
    groups.set(String(setting), counter);
    if (ranges[counter] === states.length) return { states, counter };
    throw new InvalidInputError(`The particles with ${setting} differ in their number of states.`);
  };
  const slots: Slot[] = [];
  for (const side of sides) {
    const species = particles(process, side);
    spinPols(process, side).forEach((setting, i) => slots.push(slotOf(species[i], setting)));
  }
  return { slots, ranges };
}

const product = (factors: number[]): number => factors.reduce((a, b) => a * b, 1);

/**
 * The spin combinations of a process, in the order of its amplitudes: up before down, X before Y,
 * the earliest free particle varying fastest, and a synced group ranked by its first member.
 */
export function spinPolsIter(
  process: AbstractProcessDefinition,
  model?: AbstractModelDefinition,
): SpinCombination[] {
  const { slots, ranges } = slotsOf(process, [incoming, outgoing], model);
  const strides = ranges.map((_, counter) => product(ranges.slice(0, counter)));
  const split = numberIncomingParticles(process);
  return Array.from({ length: product(ranges) }, (_, n) => {
    const chosen = slots.map(
      ({ states, counter }) => states[Math.floor(n / strides[counter]) % states.length],
    );
    return [chosen.slice(0, split), chosen.slice(split)];
  });
}

/** The number of spin combinations of a process, or of states in a two-state setting. Colour is not counted. */
export const multiplicity =
  generic<
    (
      subject: AbstractProcessDefinition | AbstractSpinOrPolarization,
      model?: AbstractModelDefinition,
    ) => number
  >('multiplicity');

function countBothSides(
  process: AbstractProcessDefinition,
  model?: AbstractModelDefinition,
): number {
  return product(slotsOf(process, [incoming, outgoing], model).ranges);
}

defineMethod(multiplicity, [AbstractSpinOrPolarization], (setting) =>
  isIndefinite(setting) ? 2 : 1,
);
defineMethod(multiplicity, [AbstractProcessDefinition], countBothSides);
defineMethod(multiplicity, [AbstractProcessDefinition, AbstractModelDefinition], countBothSides);

/** The number of spin combinations of the incoming particles. */
export function incomingMultiplicity(
  process: AbstractProcessDefinition,
  model?: AbstractModelDefinition,
): number {
  return product(slotsOf(process, [incoming], model).ranges);
}

/** The number of spin combinations of the outgoing particles. */
export function outgoingMultiplicity(
  process: AbstractProcessDefinition,
  model?: AbstractModelDefinition,
): number {
  return product(slotsOf(process, [outgoing], model).ranges);
}
