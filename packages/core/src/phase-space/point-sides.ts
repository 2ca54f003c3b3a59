import {
  AbstractFourMomentum,
  AbstractInPhaseSpaceLayout,
  type AbstractModelDefinition,
  AbstractParticleStateful,
  type AbstractParticleType,
  type AbstractPhaseSpaceLayout,
  type AbstractProcessDefinition,
  buildMomenta,
  incoming,
  incomingParticles,
  inPhaseSpaceLayout,
  InvalidInputError,
  LorentzVectorLike,
  momentum,
  numberIncomingParticles,
  outgoing,
  outgoingParticles,
  type ParticleDirection,
  particleDirection,
  particleSpecies,
  phaseSpaceDimension,
  sameSpecies,
} from '@qedjs/base';
import { ParticleStateful } from '../particles/particle-stateful.js';

/** One side of a point as its particles or their momenta, in the order of the process. */
export type SideParticles = readonly AbstractParticleStateful[] | readonly LorentzVectorLike[];

/** One side of a point as its particles, their momenta, or the coordinates of the layout. */
export type SideInput = SideParticles | readonly number[];

type Side = readonly ParticleStateful[];

/** What fixes the meaning of coordinates. */
export interface Setting {
  readonly process: AbstractProcessDefinition;
  readonly model: AbstractModelDefinition;
  readonly layout: AbstractPhaseSpaceLayout;
}

/** A layout's in-layout, which may be itself. */
export function inLayoutOf(layout: AbstractPhaseSpaceLayout): AbstractInPhaseSpaceLayout {
  return layout instanceof AbstractInPhaseSpaceLayout ? layout : inPhaseSpaceLayout(layout);
}

function listed(given: SideInput | number, direction: ParticleDirection): SideInput {
  if (typeof given === 'number') return [given];
  if (Array.isArray(given)) return given;
  if (given instanceof Float64Array) return Array.from(given);
  throw new InvalidInputError(
    `The ${direction} side of a point is a list of particles, momenta or coordinates, not ${given}.`,
  );
}

const areCoordinates = (list: SideInput): list is readonly number[] => typeof list[0] === 'number';

/** A particle of a point from whatever stands at position `n` of its side. */
function particleOf(
  process: AbstractProcessDefinition,
  direction: ParticleDirection,
  species: AbstractParticleType,
  item: unknown,
  n: number,
): ParticleStateful {
  const fits =
    item instanceof AbstractParticleStateful &&
    particleDirection(item).constructor === direction.constructor &&
    sameSpecies(particleSpecies(item), species);
  if (fits) return new ParticleStateful(direction, species, momentum(item));
  if (item instanceof LorentzVectorLike) return new ParticleStateful(direction, species, item);
  throw new InvalidInputError(
    `${process} needs an ${direction} ${species} or its momentum at position ${n}, but got ${item}.`,
  );
}

function matched(
  process: AbstractProcessDefinition,
  direction: ParticleDirection,
  given: SideParticles,
): Side {
  if (given.length === 0) return [];
  const expected = direction === incoming ? incomingParticles(process) : outgoingParticles(process);
  if (given.length !== expected.length)
    throw new InvalidInputError(
      `${process} has ${expected.length} ${direction} particles, but got ${given.length}.`,
    );
  const side = new Array<ParticleStateful>(given.length);
  for (let i = 0; i < given.length; i++) {
    const item = given[i];
    side[i] =
      item instanceof AbstractFourMomentum
        ? new ParticleStateful(direction, expected[i], item)
        : particleOf(process, direction, expected[i], item, i + 1);
  }
  return side;
}

export function incomingSide({ process, model, layout }: Setting, given: SideInput | number): Side {
  const list = listed(given, incoming);
  // An empty list is all the coordinates of a layout that has none, and otherwise an absent side.
  const isComplete =
    list.length === 0 && phaseSpaceDimension(process, model, inLayoutOf(layout)) === 0;
  if (!areCoordinates(list) && !isComplete) return matched(process, incoming, list);
  const coordinates = list as readonly number[];
  return matched(process, incoming, buildMomenta(process, model, inLayoutOf(layout), coordinates));
}

export function outgoingSide(
  { process, model, layout }: Setting,
  before: Side,
  given: SideInput,
): Side {
  const list = listed(given, outgoing);
  if (!areCoordinates(list)) return matched(process, outgoing, list);
  if (layout instanceof AbstractInPhaseSpaceLayout)
    throw new InvalidInputError(`${layout} is an in-layout, so it has no outgoing coordinates.`);
  if (before.length === 0)
    throw new InvalidInputError('Outgoing coordinates need the incoming side of the point.');
  const momenta = before.map((particle) => particle.momentum);
  return matched(process, outgoing, buildMomenta(process, model, momenta, layout, list));
}

/** Cuts one list for both sides, incoming first, in two. */
export function splitSides(
  { process, model, layout }: Setting,
  given: SideInput | number,
): { before: SideInput; after: SideInput } {
  const list = listed(given, incoming);
  const count = areCoordinates(list)
    ? phaseSpaceDimension(process, model, inLayoutOf(layout))
    : numberIncomingParticles(process);
  if (list.length > count) return { before: list.slice(0, count), after: list.slice(count) };
  throw new InvalidInputError(
    'A PhaseSpacePoint needs both sides; for the incoming one alone, use InPhaseSpacePoint.',
  );
}
