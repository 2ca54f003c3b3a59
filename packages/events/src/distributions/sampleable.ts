import {
  type AbstractFourMomentum,
  Any,
  type Class,
  defineInterface,
  type DispatchType,
  generic,
  type Hook,
  type HookTypes,
  momentumType,
  Printable,
  type Signature,
} from '@qedjs/base';
import { aBoolean, aNumber, expecting } from '@qedjs/base/internal';
import { RandomStream, SFourMomentum } from '@qedjs/core';
import { cartesianMeasure, type WeightMeasure } from './measure.js';
import { rand } from './rand.js';
import type { QEDlikeVariate } from './variates.js';

/** The functions of every distribution `D`, whose `randmom` gives `Momenta` for a `Sample`. */
export interface SampleableHooks<D, Sample, Momenta> {
  /** Draws the momenta of one sample. */
  randmom: (rng: RandomStream, distribution: D) => Momenta;
  /** The weight of a sample, which has already been checked. */
  unsafeWeight: (distribution: D, sample: Sample) => number;
  /** Whether the samples follow the weight exactly. */
  isExact: (distribution: D) => boolean;
  /** The measure in which the weight is a density. */
  weightMeasure?: (distribution: D) => WeightMeasure;
  /** The largest weight. It has no default. */
  maxWeight?: (distribution: D) => number;
  /** Throws `InvalidInputError` at a sample of the wrong kind. The three kinds of distribution have one. */
  assertValidInputType?: (distribution: D, sample: unknown) => void;
  /** Throws `InvalidInputError` at a sample with the wrong properties. By default it does nothing. */
  assertValidInput?: (distribution: D, sample: Sample) => void;
  /** The last step of `weight`. By default it returns the weight unchanged. */
  postProcessing?: (distribution: D, sample: Sample, weight: number) => number;
  /** The class of the momenta that `randmom` gives. By default `SFourMomentum`. */
  momentumType?: (distribution: D) => Class<AbstractFourMomentum>;
  /** Draws a whole sample. By default it is built from `randmom`. */
  rand?: (rng: RandomStream, distribution: D) => Sample;
}

/** The static types of the interface of a sampler that is none of the three kinds. */
export interface SampleableHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer D extends ParticleSampleable<infer Sample>]
    ? SampleableHooks<D, Sample, unknown> & {
        eltype: (distribution: D) => Class;
        variateForm?: (distribution: D) => QEDlikeVariate;
      }
    : unknown;
}

/**
 * Anything that draws particles and weighs them. Extend one of its three kinds:
 * `SingleParticleDistribution`, `MultiParticleDistribution` or `ScatteringProcessDistribution`.
 */
export abstract class ParticleSampleable<Sample = unknown, Momenta = unknown> extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: SampleableHookTypes;
  declare protected readonly sampleTypes: [Sample, Momenta];
}

/** The momenta of one sample: one, a list, or the incoming and the outgoing list. */
export const randmom =
  generic<<M>(rng: RandomStream, distribution: ParticleSampleable<unknown, M>) => M>('randmom');
/** The weight of a sample, without the checks and the post-processing of `weight`. */
export const unsafeWeight =
  generic<<S>(distribution: ParticleSampleable<S>, sample: S) => number>('unsafeWeight');
/** Whether the samples of a distribution follow its weight exactly. */
export const isExact = generic<(distribution: ParticleSampleable) => boolean>('isExact');
/** The measure in which the weight of a distribution is a density. */
export const weightMeasure =
  generic<(distribution: ParticleSampleable) => WeightMeasure>('weightMeasure');
/** The largest weight of a distribution. */
export const maxWeight = generic<(distribution: ParticleSampleable) => number>('maxWeight');
/** Step 1 of `weight`: throws `InvalidInputError` at a sample of the wrong kind. */
export const assertValidInputType =
  generic<(distribution: ParticleSampleable, sample: unknown) => void>('assertValidInputType');
/** Step 2 of `weight`: throws `InvalidInputError` at a sample with the wrong properties. */
export const assertValidInput =
  generic<<S>(distribution: ParticleSampleable<S>, sample: S) => void>('assertValidInput');
/** Step 4 of `weight`: the final weight, given that of `unsafeWeight`. */
export const postProcessing =
  generic<<S>(distribution: ParticleSampleable<S>, sample: S, weight: number) => number>(
    'postProcessing',
  );
/** The class of a sample or, if that is a list, of its items. */
export const eltype = generic<(distribution: ParticleSampleable) => Class>('eltype');
/** Whether a distribution draws a particle, a list of them or a phase-space point. */
export const variateForm =
  generic<(distribution: ParticleSampleable) => QEDlikeVariate>('variateForm');

declare module '@qedjs/base' {
  interface MomentumTypeMethods {
    /** That of the momenta that a distribution draws. */
    (distribution: ParticleSampleable): Class<AbstractFourMomentum>;
  }
}

/** The weight of a sample: `assertValidInputType`, `assertValidInput`, `unsafeWeight`, `postProcessing`. */
export function weight<S>(distribution: ParticleSampleable<S>, sample: NoInfer<S>): number {
  assertValidInputType(distribution, sample);
  assertValidInput(distribution, sample);
  return postProcessing(distribution, sample, unsafeWeight(distribution, sample));
}

const afterStream = (distribution: DispatchType): Signature => [RandomStream, distribution];
const withSample = (distribution: DispatchType): Signature => [distribution, Any];

/** What momenta look like depends on the kind of distribution, but none is a promise or undefined. */
const momentaOfSample = expecting(
  'the momenta of one sample',
  (result: unknown) => !(result instanceof Promise),
);

type Defaults = Partial<Record<keyof typeof hooks, (...args: never) => unknown>>;

const hooks = {
  randmom: { function: randmom, returns: momentaOfSample, signature: afterStream, required: true },
  unsafeWeight: { function: unsafeWeight, returns: aNumber, signature: withSample, required: true },
  isExact: { function: isExact, returns: aBoolean, required: true },
  eltype: { function: eltype, required: true },
  variateForm: { function: variateForm },
  weightMeasure: {
    function: weightMeasure,
    returns: expecting('a measure, such as cartesianMeasure', ({ name }: WeightMeasure) => name),
  },
  maxWeight: { function: maxWeight, returns: aNumber },
  assertValidInputType: { function: assertValidInputType, signature: withSample },
  assertValidInput: { function: assertValidInput, signature: withSample },
  postProcessing: { function: postProcessing, returns: aNumber, signature: (d) => [d, Any, Any] },
  momentumType: { function: momentumType },
  rand: { function: rand, signature: afterStream },
} satisfies Record<string, Hook>;

/** The hooks of every sampler, with the defaults of one kind. */
export function sampleableHooks(defaults: Defaults): Record<string, Hook> {
  const all: Record<string, Hook> = { ...hooks };
  for (const [name, code] of Object.entries(defaults))
    all[name] = { ...all[name], required: false, default: code };
  return all;
}

defineInterface(ParticleSampleable, {
  hooks: sampleableHooks({
    weightMeasure: () => cartesianMeasure,
    assertValidInputType: () => undefined,
    assertValidInput: () => undefined,
    postProcessing: (_distribution: unknown, _sample: unknown, result: number) => result,
    momentumType: () => SFourMomentum,
    rand: (rng: RandomStream, distribution: ParticleSampleable) => randmom(rng, distribution),
  }),
});
