import { defineMethod, generic } from '../dispatch/generic.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import { InvalidInputError } from '../errors.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import { phaseSpaceFactor } from '../phase-space/layout.js';
import { AbstractPhaseSpacePoint, modelOf, processOf } from '../phase-space/point.js';
import { particles } from '../processes/sides.js';
import {
  averagingNorm,
  incidentFlux,
  isInPhaseSpace,
  squaredMatrixElement,
  totalProbability,
} from './hooks.js';

/** A number that belongs to a phase-space point. */
export type PointFunction = GenericFunction<(point: AbstractPhaseSpacePoint) => number>;

function derived(
  name: string,
  sides: readonly ParticleDirection[],
  formula: (point: AbstractPhaseSpacePoint) => number,
): PointFunction {
  const f: PointFunction = generic(name);
  defineMethod(f, [AbstractPhaseSpacePoint], (point) => {
    const absent = sides.find(
      (side) => particles(point, side).length < particles(processOf(point), side).length,
    );
    if (absent) throw new InvalidInputError(`${name} needs a point with ${absent} momenta.`);
    return formula(point);
  });
  return f;
}

const both = [incoming, outgoing];

/** N·Σ|M|²·Φ, without a check that the point is physical. */
export const unsafeDifferentialProbability = derived(
  'unsafeDifferentialProbability',
  both,
  (point) =>
    averagingNorm(processOf(point), modelOf(point)) *
    squaredMatrixElement(point) *
    phaseSpaceFactor(point),
);

/** N·Σ|M|²·Φ/(4I), without a check that the point is physical. */
export const unsafeDifferentialCrossSection = derived(
  'unsafeDifferentialCrossSection',
  both,
  (point) => unsafeDifferentialProbability(point) / (4 * incidentFlux(point)),
);

/** N·Σ|M|²·Φ, and 0 outside the phase space. */
export const differentialProbability = derived('differentialProbability', both, (point) =>
  isInPhaseSpace(point) ? unsafeDifferentialProbability(point) : 0,
);

/** dσ per unit of the layout's coordinates, in inverse electron masses squared; 0 outside the phase space. */
export const differentialCrossSection = derived('differentialCrossSection', both, (point) =>
  isInPhaseSpace(point) ? unsafeDifferentialCrossSection(point) : 0,
);

/** σ = `totalProbability`/(4I), in inverse electron masses squared; for a decay, the width. */
export const totalCrossSection = derived(
  'totalCrossSection',
  [incoming],
  (point) => totalProbability(point) / (4 * incidentFlux(point)),
);
