import {
  type AbstractFourMomentum,
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractPhaseSpaceLayout,
  AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  defineInterface,
  defineMethod,
  type HookTypes,
  incomingParticles,
  InvalidInputError,
  modelOf,
  outgoingParticles,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import { PhaseSpacePoint, type RandomStream } from '@qedjs/core';
import { layoutMeasure } from './measure.js';
import {
  ParticleSampleable,
  randmom,
  type SampleableHooks,
  sampleableHooks,
} from './sampleable.js';
import { ProcessLikeVariate } from './variates.js';

declare module '@qedjs/base' {
  interface ProcessOfMethods {
    /** That of the points that a distribution draws. */
    (distribution: ScatteringProcessDistribution): AbstractProcessDefinition;
  }
  interface ModelOfMethods {
    /** That of the points that a distribution draws. */
    (distribution: ScatteringProcessDistribution): AbstractModelDefinition;
  }
  interface PhaseSpaceLayoutMethods {
    /** That of the points that a distribution draws. */
    (distribution: ScatteringProcessDistribution): AbstractPhaseSpaceLayout;
  }
  interface SideMethods {
    /** The species of a distribution's process. */
    (distribution: ScatteringProcessDistribution): readonly AbstractParticleType[];
  }
}

/** The momenta of both sides of a process. */
export type ProcessMomenta = readonly [
  incoming: readonly AbstractFourMomentum[],
  outgoing: readonly AbstractFourMomentum[],
];

/** The functions that describe a distribution of phase-space points. */
export interface ScatteringProcessHooks<D> extends SampleableHooks<
  D,
  AbstractPhaseSpacePoint,
  ProcessMomenta
> {
  /** The process of the points. */
  processOf: (distribution: D) => AbstractProcessDefinition;
  /** Their model. */
  modelOf: (distribution: D) => AbstractModelDefinition;
  /** Their layout. */
  phaseSpaceLayout: (distribution: D) => AbstractPhaseSpaceLayout;
}

/** The static types of the interface of process distributions. */
export interface ScatteringProcessHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer D] ? ScatteringProcessHooks<D> : unknown;
}

/** A distribution whose samples are phase-space points. Its interface is `ScatteringProcessHooks`. */
export abstract class ScatteringProcessDistribution extends ParticleSampleable<
  AbstractPhaseSpacePoint,
  ProcessMomenta
> {
  /** The static types of its interface. */
  declare static readonly hookTypes: ScatteringProcessHookTypes;
}

/** Whether two values are of one class and hold the same, as two `new Compton()` do. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!(a instanceof Object && b instanceof Object) || a.constructor !== b.constructor)
    return false;
  const [ours, theirs] = [Object.values(a), Object.values(b)];
  return ours.length === theirs.length && ours.every((value, i) => isAlike(value, theirs[i]));
}

/** Throws unless a sample is a point of one of these processes, in the distribution's model and layout. */
export function assertIsPoint(
  d: ScatteringProcessDistribution,
  sample: unknown,
  processes: readonly AbstractProcessDefinition[] = [processOf(d)],
): void {
  if (!(sample instanceof AbstractPhaseSpacePoint))
    throw new InvalidInputError(`${d} weighs phase-space points, not ${sample}.`);
  for (const [what, expected, found] of [
    [
      'process',
      processes.find((one) => isAlike(one, processOf(sample))) ?? processOf(d),
      processOf(sample),
    ],
    ['model', modelOf(d), modelOf(sample)],
    ['layout', phaseSpaceLayout(d), phaseSpaceLayout(sample)],
  ]) {
    if (!isAlike(expected, found))
      throw new InvalidInputError(`${d} weighs points of the ${what} ${expected}, not ${found}.`);
  }
}

defineInterface(ScatteringProcessDistribution, {
  hooks: {
    processOf: { function: processOf, required: true },
    modelOf: { function: modelOf, required: true },
    phaseSpaceLayout: { function: phaseSpaceLayout, required: true },
    ...sampleableHooks({
      eltype: () => PhaseSpacePoint,
      variateForm: () => new ProcessLikeVariate(),
      weightMeasure: () => layoutMeasure,
      assertValidInputType: assertIsPoint,
      rand: (rng: RandomStream, d: ScatteringProcessDistribution) =>
        new PhaseSpacePoint(processOf(d), modelOf(d), phaseSpaceLayout(d), ...randmom(rng, d)),
    }),
  },
});

for (const side of [incomingParticles, outgoingParticles])
  defineMethod(side, [ScatteringProcessDistribution], (d) => side(processOf(d)));
