import { defineMethod, which } from '../dispatch/generic.js';
import type { Signature } from '../dispatch/signature.js';
import type { DispatchType } from '../dispatch/type-patterns.js';
import { InvalidInputError } from '../errors.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { InterfaceKey } from '../interfaces/hook-types.js';
import { colourStates } from '../particles/particle.js';
import { asSvec } from '../particles/states.js';
import { phaseSpaceFactor } from '../phase-space/layout.js';
import {
  AbstractPhaseSpaceLayout,
  type AbstractPhaseSpacePoint,
  pointOf,
  processOf,
} from '../phase-space/point.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition, incomingParticles } from '../processes/process.js';
import { incomingMultiplicity } from '../processes/spin-combinations.js';
import * as hooks from './hooks.js';
import { isPhysicalPoint, standardFlux } from './kinematic-defaults.js';

export function sumOfSquares(point: AbstractPhaseSpacePoint): number {
  let sum = 0;
  for (const amplitude of asSvec(hooks.matrixElement(point))) {
    if (typeof amplitude === 'number') sum += amplitude * amplitude;
    else if (typeof amplitude?.re === 'number') sum += amplitude.re ** 2 + amplitude.im ** 2;
    else {
      throw new InvalidInputError(
        `matrixElement of ${processOf(point)} must return real or complex numbers, but gave ${amplitude}.`,
      );
    }
  }
  return sum;
}

function standardNorm(process: AbstractProcessDefinition, model?: AbstractModelDefinition): number {
  const colours = incomingParticles(process).map((p) =>
    model ? colourStates(p, model) : colourStates(p),
  );
  return 1 / colours.reduce((a, b) => a * b, incomingMultiplicity(process, model));
}

/** A method for the process alone, as QED.jl has it, holds in every model. */
function normInModel(process: AbstractProcessDefinition, model: AbstractModelDefinition): number {
  const { implementation } = which(hooks.averagingNorm, process);
  return implementation === standardNorm
    ? standardNorm(process, model)
    : hooks.averagingNorm(process);
}

const onPoints = (process: DispatchType, model: DispatchType, layout: DispatchType): Signature => [
  pointOf(process, model, layout),
];
const onProcessAndModel = (process: DispatchType, model: DispatchType): Signature => [
  process,
  model,
];

/**
 * Gives a process its cross sections in a model; see `CrossSectionHooks`. Implement it for
 * `[Process, Model]`, or for `[Process, Model, Layout]`, which may also supply `phaseSpaceFactor`.
 */
export const CrossSectionInterface: InterfaceKey<hooks.CrossSectionHookTypes> = defineInterface(
  'CrossSectionInterface',
  {
    roots: [AbstractProcessDefinition, AbstractModelDefinition, AbstractPhaseSpaceLayout],
    minimumTypes: 2,
    hooks: {
      matrixElement: { function: hooks.matrixElement, signature: onPoints, required: 'amplitude' },
      squaredMatrixElement: {
        function: hooks.squaredMatrixElement,
        signature: onPoints,
        required: 'amplitude',
        default: sumOfSquares,
        follows: [hooks.matrixElement],
      },
      squaredMatrixElementBatch: {
        function: hooks.squaredMatrixElementBatch,
        signature: onPoints,
        follows: [hooks.squaredMatrixElement],
      },
      totalProbability: {
        function: hooks.totalProbability,
        signature: onPoints,
        follows: [hooks.squaredMatrixElement],
      },
      averagingNorm: {
        function: hooks.averagingNorm,
        signature: onProcessAndModel,
        default: normInModel,
      },
      incidentFlux: { function: hooks.incidentFlux, signature: onPoints, default: standardFlux },
      isInPhaseSpace: {
        function: hooks.isInPhaseSpace,
        signature: onPoints,
        default: isPhysicalPoint,
      },
      phaseSpaceFactor: {
        function: phaseSpaceFactor,
        signature: onPoints,
        needsAllTypes: 'belongs to a layout, so name the types as [Process, Model, Layout]',
      },
      phaseSpaceChannels: {
        function: hooks.phaseSpaceChannels,
        signature: onProcessAndModel,
        default: () => [],
      },
      colourFlows: { function: hooks.colourFlows, signature: onPoints, default: () => [] },
    },
  },
);

defineMethod(hooks.averagingNorm, [AbstractProcessDefinition], standardNorm);
