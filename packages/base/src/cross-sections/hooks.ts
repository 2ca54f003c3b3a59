// A process gets its cross sections in a model by supplying an amplitude. The other functions here
// have defaults, and derived.ts builds probabilities and cross sections from them.
import { defineMethod, generic, tableOf, which } from '../dispatch/generic.js';
import { type Signature, takes } from '../dispatch/signature.js';
import type { DispatchType } from '../dispatch/type-patterns.js';
import { defineInterface } from '../interfaces/define-interface.js';
import { fixSignatures } from '../interfaces/fixed-signatures.js';
import type { InterfaceKey } from '../interfaces/hook-types.js';
import { aBoolean, aNumber } from '../interfaces/results.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { colourStates } from '../particles/particle.js';
import { phaseSpaceFactor } from '../phase-space/layout.js';
import { AbstractPhaseSpaceLayout, AbstractPhaseSpacePoint } from '../phase-space/point.js';
import { pointOf } from '../phase-space/point-patterns.js';
import { AbstractProcessDefinition, incomingParticles } from '../processes/process.js';
import { incomingMultiplicity } from '../processes/spin-combinations.js';
import { sumOfSquares } from './amplitude-sum.js';
import type { ColourFlow, PhaseSpaceChannel } from './channels.js';
import type { Amplitude, BatchEvaluator, CrossSectionHookTypes } from './hook-types.js';
import { isPhysicalPoint, standardFlux } from './kinematic-defaults.js';
import { amplitudeList, batchEvaluator, channelList, colourFlowList } from './results.js';

/** The amplitudes of a point: one per spin combination, in the order of `spinPolsIter`. */
export const matrixElement =
  generic<(point: AbstractPhaseSpacePoint) => readonly Amplitude[]>('matrixElement');

/** Σ|M|² over all spins and colours, without averaging and without 1/k!. */
export const squaredMatrixElement =
  generic<(point: AbstractPhaseSpacePoint) => number>('squaredMatrixElement');

/** A function that computes Σ|M|² for many points with the process, model and layout of this one. */
export const squaredMatrixElementBatch = generic<
  (point: AbstractPhaseSpacePoint) => BatchEvaluator
>('squaredMatrixElementBatch');

/** N, which turns the sum over incoming states into their average. */
export const averagingNorm =
  generic<(process: AbstractProcessDefinition, model?: AbstractModelDefinition) => number>(
    'averagingNorm',
  );

/** I, without the factor 4: cross sections and widths are probabilities over 4I. */
export const incidentFlux = generic<(point: AbstractPhaseSpacePoint) => number>('incidentFlux');

/** Whether a point lies in the physical phase space. */
export const isInPhaseSpace =
  generic<(point: AbstractPhaseSpacePoint) => boolean>('isInPhaseSpace');

/** The integral of the differential probability for a point's incoming side, times `symmetryFactor`. */
export const totalProbability =
  generic<(point: AbstractPhaseSpacePoint) => number>('totalProbability');

/** The peaks of a process, as one channel per diagram. */
export const phaseSpaceChannels =
  generic<
    (
      process: AbstractProcessDefinition,
      model: AbstractModelDefinition,
    ) => readonly PhaseSpaceChannel[]
  >('phaseSpaceChannels');

/** The colour flows of a point; none for a process without colour. */
export const colourFlows =
  generic<(point: AbstractPhaseSpacePoint) => readonly ColourFlow[]>('colourFlows');

function standardNorm(process: AbstractProcessDefinition, model?: AbstractModelDefinition): number {
  let states = incomingMultiplicity(process, model);
  for (const p of incomingParticles(process))
    states *= model ? colourStates(p, model) : colourStates(p);
  return 1 / states;
}

/** A method for the process alone, as QED.jl has it, holds in every model. */
function normInModel(process: AbstractProcessDefinition, model: AbstractModelDefinition): number {
  // The first test spares the slow search of `which` in programs that have no such method.
  const mayHaveOwn = tableOf(averagingNorm).methods.some(
    ({ signature, implementation }) => implementation !== standardNorm && takes(signature, 1),
  );
  const hasOwn = mayHaveOwn && which(averagingNorm, process).implementation !== standardNorm;
  return hasOwn ? averagingNorm(process) : standardNorm(process, model);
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
export const CrossSectionInterface: InterfaceKey<CrossSectionHookTypes> = defineInterface(
  'CrossSectionInterface',
  {
    roots: [AbstractProcessDefinition, AbstractModelDefinition, AbstractPhaseSpaceLayout],
    minimumTypes: 2,
    hooks: {
      matrixElement: {
        function: matrixElement,
        returns: amplitudeList,
        signature: onPoints,
        required: 'amplitude',
      },
      squaredMatrixElement: {
        function: squaredMatrixElement,
        returns: aNumber,
        signature: onPoints,
        required: 'amplitude',
        default: (point: AbstractPhaseSpacePoint) => sumOfSquares(point, matrixElement(point)),
        follows: [matrixElement],
      },
      squaredMatrixElementBatch: {
        function: squaredMatrixElementBatch,
        returns: batchEvaluator,
        signature: onPoints,
        follows: [squaredMatrixElement],
      },
      totalProbability: {
        function: totalProbability,
        returns: aNumber,
        signature: onPoints,
        follows: [squaredMatrixElement],
      },
      averagingNorm: {
        function: averagingNorm,
        returns: aNumber,
        signature: onProcessAndModel,
        default: normInModel,
      },
      incidentFlux: {
        function: incidentFlux,
        returns: aNumber,
        signature: onPoints,
        default: standardFlux,
      },
      isInPhaseSpace: {
        function: isInPhaseSpace,
        returns: aBoolean,
        signature: onPoints,
        default: isPhysicalPoint,
      },
      phaseSpaceFactor: {
        function: phaseSpaceFactor,
        signature: onPoints,
        needsAllTypes: 'belongs to a layout, so name the types as [Process, Model, Layout]',
      },
      phaseSpaceChannels: {
        function: phaseSpaceChannels,
        returns: channelList,
        signature: onProcessAndModel,
        default: () => [],
      },
      colourFlows: {
        function: colourFlows,
        returns: colourFlowList,
        signature: onPoints,
        default: () => [],
      },
    },
  },
);

defineMethod(averagingNorm, [AbstractProcessDefinition], standardNorm);

fixSignatures(
  [
    matrixElement,
    squaredMatrixElement,
    squaredMatrixElementBatch,
    totalProbability,
    incidentFlux,
    isInPhaseSpace,
    colourFlows,
  ],
  [AbstractPhaseSpacePoint],
);
fixSignatures([phaseSpaceChannels], [AbstractProcessDefinition, AbstractModelDefinition]);
fixSignatures(
  [averagingNorm],
  [AbstractProcessDefinition],
  [AbstractProcessDefinition, AbstractModelDefinition],
);
