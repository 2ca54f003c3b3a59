// A layout turns coordinates into momenta. An in-layout does so for the incoming particles, and so
// sets the frame. An out-layout does so for the final state, and knows the density of phase space
// in its coordinates, which differential cross sections need.
import { generic } from '../dispatch/generic.js';
import type { Signature } from '../dispatch/signature.js';
import type { kind } from '../dispatch/static-signatures.js';
import type { DispatchType } from '../dispatch/type-patterns.js';
import { defineInterface } from '../interfaces/define-interface.js';
import { fixSignatures } from '../interfaces/fixed-signatures.js';
import type { HookTypes, TypeAt } from '../interfaces/hook-types.js';
import {
  aListOf,
  anInstanceOf,
  aNumber,
  expecting,
  type ResultCheck,
} from '../interfaces/results.js';
import { type AbstractFourMomentum, LorentzVectorLike } from '../lorentz/registry.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition } from '../processes/process.js';
import { numberParticles } from '../processes/sides.js';
import { AbstractPhaseSpaceLayout, AbstractPhaseSpacePoint } from './point.js';
import { pointOf } from './point-patterns.js';

/** The functions that describe a layout `L` of the incoming side, for processes `P` and models `M`. */
export interface InLayoutHooks<L, P, M> {
  /** The number of coordinates. */
  phaseSpaceDimension: (process: P, model: M, layout: L) => number;
  /** The incoming momenta, in the order of the process. The number of coordinates is already checked. */
  unsafeBuildMomenta: (
    process: P,
    model: M,
    layout: L,
    coordinates: readonly number[],
  ) => readonly AbstractFourMomentum[];
}

/** The functions that describe a layout `L` of the outgoing side, for processes `P` and models `M`. */
export interface OutLayoutHooks<
  L extends AbstractPhaseSpaceLayout,
  P extends AbstractProcessDefinition,
  M extends AbstractModelDefinition,
> {
  /** The number of coordinates. */
  phaseSpaceDimension: (process: P, model: M, layout: L) => number;
  /** The layout of the incoming side. */
  inPhaseSpaceLayout: (layout: L) => AbstractInPhaseSpaceLayout;
  /** The outgoing momenta, in the order of the process. The number of coordinates is already checked. */
  unsafeBuildMomenta: (
    process: P,
    model: M,
    incoming: readonly AbstractFourMomentum[],
    layout: L,
    coordinates: readonly number[],
  ) => readonly AbstractFourMomentum[];
  /** Φ, the density of phase space in these coordinates. Differential cross sections need it. */
  phaseSpaceFactor?: (point: AbstractPhaseSpacePoint<P, M, L>) => number;
  /** The coordinates of a point, which undo `unsafeBuildMomenta`. A sampling channel is adapted only with them. */
  layoutCoordinates?: (point: AbstractPhaseSpacePoint<P, M, L>) => readonly number[];
  /** The range of each coordinate. By default from 0 to 1. */
  coordinateRanges?: (process: P, model: M, layout: L) => readonly (readonly [number, number])[];
}

/** The static types of the in-layout interface. */
export interface InLayoutHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'layout';
  /** The functions, for the implementing types. */
  readonly hooks: this['types'] extends [infer L, ...infer Rest]
    ? InLayoutHooks<
        L,
        TypeAt<Rest, 0, AbstractProcessDefinition>,
        TypeAt<Rest, 1, AbstractModelDefinition>
      >
    : unknown;
}

/** The static types of the out-layout interface. */
export interface OutLayoutHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'layout';
  /** The functions, for the implementing types. */
  readonly hooks: this['types'] extends [infer L extends AbstractPhaseSpaceLayout, ...infer Rest]
    ? OutLayoutHooks<
        L,
        TypeAt<Rest, 0, AbstractProcessDefinition>,
        TypeAt<Rest, 1, AbstractModelDefinition>
      >
    : unknown;
}

/**
 * Coordinates for the incoming momenta. Its interface is `InLayoutHooks`, implemented for a layout,
 * or for `[Layout, Process, Model]` if it serves only those.
 */
export abstract class AbstractInPhaseSpaceLayout extends AbstractPhaseSpaceLayout {
  /** The static types of its interface. */
  declare static readonly hookTypes: InLayoutHookTypes;
  declare private readonly inLayoutBrand: never;
}

/**
 * Coordinates for the outgoing momenta. Its interface is `OutLayoutHooks`, implemented for a layout,
 * or for `[Layout, Process, Model]` if it serves only those.
 */
export abstract class AbstractOutPhaseSpaceLayout extends AbstractPhaseSpaceLayout {
  /** The static types of its interface. */
  declare static readonly hookTypes: OutLayoutHookTypes;
  declare private readonly outLayoutBrand: never;
}

/** The static types of `phaseSpaceDimension`; a package may add overloads. */
export interface PhaseSpaceDimensionMethods {
  /** That of a layout. */
  (
    process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    layout: AbstractPhaseSpaceLayout,
  ): number;
}

/** The static types of `buildMomenta` and `unsafeBuildMomenta`. */
export interface BuildMomentaMethods<Coordinates = readonly number[]> {
  /** The incoming momenta. */
  (
    process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    layout: AbstractPhaseSpaceLayout,
    coordinates: Coordinates,
  ): readonly AbstractFourMomentum[];
  /** The outgoing momenta, given the incoming ones. */
  (
    process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    incoming: readonly AbstractFourMomentum[],
    layout: AbstractPhaseSpaceLayout,
    coordinates: readonly number[],
  ): readonly AbstractFourMomentum[];
}

/** The number of coordinates of a layout. */
export const phaseSpaceDimension = generic<PhaseSpaceDimensionMethods>('phaseSpaceDimension');
/** Momenta from coordinates, without a check of their number; see `buildMomenta`. */
export const unsafeBuildMomenta = generic<BuildMomentaMethods>('unsafeBuildMomenta');
/** The in-layout that an out-layout builds on. */
export const inPhaseSpaceLayout =
  generic<(layout: AbstractPhaseSpaceLayout) => AbstractInPhaseSpaceLayout>('inPhaseSpaceLayout');
/** Φ: the density of (2π)⁴δ⁴(P − Σpᵢ) Π d³pᵢ/((2π)³2Eᵢ) in the coordinates of the point's layout. */
export const phaseSpaceFactor =
  generic<(point: AbstractPhaseSpacePoint) => number>('phaseSpaceFactor');
/** The coordinates of a point's outgoing side in its layout, if the layout can tell them. */
export const layoutCoordinates =
  generic<(point: AbstractPhaseSpacePoint) => readonly number[]>('layoutCoordinates');
/** The lower and upper end of each coordinate of an out-layout. */
export const coordinateRanges =
  generic<
    (
      process: AbstractProcessDefinition,
      model: AbstractModelDefinition,
      layout: AbstractPhaseSpaceLayout,
    ) => readonly (readonly [number, number])[]
  >('coordinateRanges');

const momentaOf =
  (side: ParticleDirection): ResultCheck =>
  (result, process: AbstractProcessDefinition) =>
    aListOf(LorentzVectorLike, `${side} four-momenta`, numberParticles(process, side))(result);

const oneRangeEach: ResultCheck = (result, ...args: Parameters<typeof coordinateRanges>) =>
  aListOf(Array, 'pairs [lower, upper]', phaseSpaceDimension(...args))(result);

const layoutLast = (layout: DispatchType, ...others: DispatchType[]): Signature => [
  ...others,
  layout,
];
const dimensionHook = {
  function: phaseSpaceDimension,
  returns: expecting('a whole number', Number.isInteger),
  signature: layoutLast,
  required: true,
};

defineInterface(AbstractInPhaseSpaceLayout, {
  roots: [AbstractInPhaseSpaceLayout, AbstractProcessDefinition, AbstractModelDefinition],
  hooks: {
    phaseSpaceDimension: dimensionHook,
    unsafeBuildMomenta: {
      function: unsafeBuildMomenta,
      signature: (layout, process, model) => [process, model, layout, Array],
      returns: momentaOf(incoming),
      required: true,
    },
  },
});

defineInterface(AbstractOutPhaseSpaceLayout, {
  roots: [AbstractOutPhaseSpaceLayout, AbstractProcessDefinition, AbstractModelDefinition],
  hooks: {
    phaseSpaceDimension: dimensionHook,
    inPhaseSpaceLayout: {
      function: inPhaseSpaceLayout,
      returns: anInstanceOf(AbstractInPhaseSpaceLayout, 'an in-layout'),
      required: true,
    },
    unsafeBuildMomenta: {
      function: unsafeBuildMomenta,
      signature: (layout, process, model) => [process, model, Array, layout, Array],
      returns: momentaOf(outgoing),
      required: true,
    },
    phaseSpaceFactor: {
      function: phaseSpaceFactor,
      returns: aNumber,
      signature: (layout, process, model) => [pointOf(process, model, layout)],
    },
    layoutCoordinates: {
      function: layoutCoordinates,
      returns: expecting('a list of numbers', Array.isArray),
      signature: (layout, process, model) => [pointOf(process, model, layout)],
    },
    coordinateRanges: {
      function: coordinateRanges,
      returns: oneRangeEach,
      signature: layoutLast,
      default: (...args: Parameters<typeof coordinateRanges>) =>
        Array.from({ length: phaseSpaceDimension(...args) }, () => [0, 1]),
    },
  },
});

const processAndModel = [AbstractProcessDefinition, AbstractModelDefinition];
fixSignatures(
  [phaseSpaceDimension, coordinateRanges],
  [...processAndModel, AbstractPhaseSpaceLayout],
);
fixSignatures([phaseSpaceFactor], [AbstractPhaseSpacePoint]);
fixSignatures(
  [unsafeBuildMomenta],
  [...processAndModel, AbstractPhaseSpaceLayout, Array],
  [...processAndModel, Array, AbstractPhaseSpaceLayout, Array],
);
