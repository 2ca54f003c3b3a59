import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition, incomingParticles } from '../processes/process.js';
import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  type BuildMomentaMethods,
  phaseSpaceDimension,
  unsafeBuildMomenta,
} from './layout.js';
import type { AbstractPhaseSpaceLayout } from './point.js';

/**
 * Momenta from coordinates; a lone in-coordinate may be a bare number.
 * @throws InvalidInputError unless there is one finite number for each coordinate of the layout.
 */
export const buildMomenta =
  generic<BuildMomentaMethods<readonly number[] | number>>('buildMomenta');

function checked(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  layout: AbstractPhaseSpaceLayout,
  coordinates: readonly unknown[],
): readonly number[] {
  const dimension = phaseSpaceDimension(process, model, layout);
  let isValid = coordinates.length === dimension;
  for (let i = 0; i < dimension && isValid; i++) isValid = Number.isFinite(coordinates[i]);
  if (isValid) return coordinates as readonly number[];
  throw new InvalidInputError(faultOf(process, layout, dimension, coordinates));
}

function faultOf(
  process: AbstractProcessDefinition,
  layout: AbstractPhaseSpaceLayout,
  dimension: number,
  coordinates: readonly unknown[],
): string {
  return coordinates.length === dimension
    ? `Coordinates must be finite numbers, but got [${coordinates.join(', ')}].`
    : `${layout} takes ${dimension} coordinate${dimension === 1 ? '' : 's'} for ${process}, not ${coordinates.length}.`;
}

defineMethod(
  buildMomenta,
  [AbstractProcessDefinition, AbstractModelDefinition, AbstractInPhaseSpaceLayout, Array],
  (process, model, layout, coordinates) =>
    unsafeBuildMomenta(process, model, layout, checked(process, model, layout, coordinates)),
);

defineMethod(
  buildMomenta,
  [AbstractProcessDefinition, AbstractModelDefinition, AbstractInPhaseSpaceLayout, Number],
  (process, model, layout, coordinate) => buildMomenta(process, model, layout, [coordinate]),
);

defineMethod(
  buildMomenta,
  [AbstractProcessDefinition, AbstractModelDefinition, Array, AbstractOutPhaseSpaceLayout, Array],
  (process, model, incoming, layout, coordinates) => {
    const count = incomingParticles(process).length;
    if (incoming.length !== count) {
      throw new InvalidInputError(
        `${process} has ${count} incoming momenta, not ${incoming.length}.`,
      );
    }
    const given = incoming as readonly AbstractFourMomentum[];
    return unsafeBuildMomenta(
      process,
      model,
      given,
      layout,
      checked(process, model, layout, coordinates),
    );
  },
);
