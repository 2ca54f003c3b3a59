import { generic } from '../dispatch/generic.js';
import { named } from '../dispatch/named.js';
import { narrowed } from '../dispatch/narrowed.js';
import type { InstanceOf } from '../dispatch/static-types.js';
import { type DispatchType, parametric, type TypePattern } from '../dispatch/type-patterns.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { incoming, outgoing, ParticleDirection } from '../particles/direction.js';
import type { AbstractParticleType } from '../particles/particle.js';
import { AbstractParticleStateful } from '../particles/stateful.js';
import { Printable } from '../printable.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition } from '../processes/process.js';
import { particles } from '../processes/sides.js';

/** A way to describe the momenta of a process by coordinates. */
export abstract class AbstractPhaseSpaceLayout extends Printable {
  declare private readonly layoutBrand: never;
}

/** The functions that describe a phase-space point. */
export interface PointHooks<T> {
  /** Its process. */
  processOf: (point: T) => AbstractProcessDefinition;
  /** Its model. */
  modelOf: (point: T) => AbstractModelDefinition;
  /** Its layout. */
  phaseSpaceLayout: (point: T) => AbstractPhaseSpaceLayout;
  /** One side: empty, or matching the process in count, order, species and direction. */
  particles: (point: T, direction: ParticleDirection) => readonly AbstractParticleStateful[];
}

/** The static types of the point interface. */
export interface PointHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer T] ? PointHooks<T> : unknown;
}

/** The particles of a process, with its model and layout. Its interface is `PointHooks`. */
export abstract class AbstractPhaseSpacePoint<
  Process extends AbstractProcessDefinition = AbstractProcessDefinition,
  Model extends AbstractModelDefinition = AbstractModelDefinition,
  Layout extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: PointHookTypes;
  declare protected readonly pointTypes: [Process, Model, Layout];

  override toString(): string {
    const heading = `${processOf(this)} in ${modelOf(this)}, ${phaseSpaceLayout(this)}`;
    return [heading, ...particles(this, incoming), ...particles(this, outgoing)].join('\n  ');
  }
}

/** The static types of `processOf`; a package may add overloads. */
export interface ProcessOfMethods {
  /** That of a point. */
  <P extends AbstractProcessDefinition>(point: AbstractPhaseSpacePoint<P>): P;
}

/** The static types of `modelOf`; a package may add overloads. */
export interface ModelOfMethods {
  /** That of a point. */
  <M extends AbstractModelDefinition>(
    point: AbstractPhaseSpacePoint<AbstractProcessDefinition, M>,
  ): M;
}

/** The static types of `phaseSpaceLayout`; a package may add overloads. */
export interface PhaseSpaceLayoutMethods {
  /** That of a point. */
  <L extends AbstractPhaseSpaceLayout>(
    point: AbstractPhaseSpacePoint<AbstractProcessDefinition, AbstractModelDefinition, L>,
  ): L;
}

/** The process of a point. */
export const processOf = generic<ProcessOfMethods>('processOf');
/** The model of a point. */
export const modelOf = generic<ModelOfMethods>('modelOf');
/** The layout of a point. */
export const phaseSpaceLayout = generic<PhaseSpaceLayoutMethods>('phaseSpaceLayout');

defineInterface(AbstractPhaseSpacePoint, {
  hooks: {
    processOf: { function: processOf, required: true },
    modelOf: { function: modelOf, required: true },
    phaseSpaceLayout: { function: phaseSpaceLayout, required: true },
    particles: {
      function: particles,
      signature: (point) => [point, ParticleDirection],
      required: true,
    },
  },
});

/** For signatures: the points of this process, model and layout. */
export function pointOf<
  P extends DispatchType,
  M extends DispatchType = typeof AbstractModelDefinition,
  L extends DispatchType = typeof AbstractPhaseSpaceLayout,
>(
  process: P,
  model?: M,
  layout?: L,
): TypePattern<
  AbstractPhaseSpacePoint<
    InstanceOf<P> & AbstractProcessDefinition,
    InstanceOf<M> & AbstractModelDefinition,
    InstanceOf<L> & AbstractPhaseSpaceLayout
  >
> {
  return narrowed(AbstractPhaseSpacePoint, [
    [processOf, process, AbstractProcessDefinition],
    [modelOf, model, AbstractModelDefinition],
    [phaseSpaceLayout, layout, AbstractPhaseSpaceLayout],
  ]);
}

const firstIncoming = (point: AbstractPhaseSpacePoint): unknown => particles(point, incoming)[0];
const firstOutgoing = (point: AbstractPhaseSpacePoint): unknown => particles(point, outgoing)[0];

/** For signatures and `instanceof`: the points that have their incoming side. */
export const AbstractInPhaseSpacePoint: TypePattern<AbstractPhaseSpacePoint> = parametric(
  AbstractPhaseSpacePoint,
  [named('firstIncoming', firstIncoming), AbstractParticleStateful],
);

/** For signatures and `instanceof`: the points that have their outgoing side. */
export const AbstractOutPhaseSpacePoint: TypePattern<AbstractPhaseSpacePoint> = parametric(
  AbstractPhaseSpacePoint,
  [named('firstOutgoing', firstOutgoing), AbstractParticleStateful],
);

// Functions of particles and processes that also take a point.

declare module '../particles/stateful.js' {
  interface MomentumMethods {
    /** The momentum of particle `n` of one side of a point, counted from 1. */
    (point: AbstractPhaseSpacePoint, direction: ParticleDirection, n: number): AbstractFourMomentum;
    /** The momentum of the `n`-th particle of a species or, without `n`, of the only one. */
    (
      point: AbstractPhaseSpacePoint,
      direction: ParticleDirection,
      species: AbstractParticleType,
      n?: number,
    ): AbstractFourMomentum;
  }
}

declare module '../processes/process.js' {
  interface SideMethods {
    /** The particles of a point. */
    (point: AbstractPhaseSpacePoint): readonly AbstractParticleStateful[];
  }
}

declare module '../processes/sides.js' {
  interface ParticlesMethods {
    /** The particles on one side of a point. */
    (
      point: AbstractPhaseSpacePoint,
      direction: ParticleDirection,
    ): readonly AbstractParticleStateful[];
  }
}

declare module '../interfaces/laws.js' {
  interface Trial {
    /** The point that is under test, if there is one. Laws then use its incoming momenta. */
    readonly point?: AbstractPhaseSpacePoint;
  }
}
