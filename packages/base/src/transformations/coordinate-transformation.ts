import { generic } from '../dispatch/generic.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { anInstanceOf } from '../interfaces/results.js';
import { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { LorentzVectorLike } from '../lorentz/registry.js';
import type { AbstractParticleStateful } from '../particles/stateful.js';
import type { AbstractPhaseSpacePoint } from '../phase-space/point.js';
import { Printable } from '../printable.js';

/** The functions with which a class `T` becomes a transformation. */
export interface TransformationHooks<T> {
  /** The image of a momentum. */
  transform: (transformation: T, p: AbstractFourMomentum) => AbstractFourMomentum;
  /** The transformation that undoes it. */
  inv: (transformation: T) => AbstractCoordinateTransformation;
}

/** The static types of the `AbstractCoordinateTransformation` interface. */
export interface TransformationHookTypes extends HookTypes {
  /** What `implement` takes. */
  readonly hooks: this['types'] extends [infer T] ? TransformationHooks<T> : unknown;
}

/** What a transformation maps to its own kind. */
export type Transformable =
  AbstractFourMomentum | AbstractParticleStateful | AbstractPhaseSpacePoint;

/** The static types of `transform`. */
export interface TransformMethods {
  /** The image of a momentum, a particle or a point. */
  <T extends Transformable>(transformation: AbstractCoordinateTransformation, target: T): T;
  /** The image of any other Lorentz vector. */
  (transformation: AbstractCoordinateTransformation, v: LorentzVectorLike): AbstractFourMomentum;
}

/** An invertible map of four-momenta. Its interface needs `transform` and `inv`. */
export abstract class AbstractCoordinateTransformation extends Printable {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: TransformationHookTypes;

  /** The image of a momentum, a stateful particle or a phase-space point: `transform(this, x)`. */
  apply<T extends Transformable>(target: T): T;
  /** The image of any other Lorentz vector. */
  apply(v: LorentzVectorLike): AbstractFourMomentum;
  apply(target: object): object {
    return transform(this, target);
  }
}

/** A transformation that keeps Minkowski products. */
export abstract class AbstractLorentzTransformation extends AbstractCoordinateTransformation {}

/** A Lorentz transformation without rotation. */
export abstract class AbstractLorentzBoost extends AbstractLorentzTransformation {}

/** What fixes a boost: the motion of the new frame, seen from the old one. */
export abstract class AbstractBoostParameter extends Printable {
  /** The spatial part γβ⃗ of the new frame's four-velocity. */
  abstract properVelocity(): readonly [number, number, number];

  /** The parameter of the opposite motion. */
  abstract neg(): AbstractBoostParameter;
}

/** The image of a momentum or, with core loaded, of a particle or of all momenta of a point. */
export const transform = generic<TransformMethods>('transform');

/** The inverse of a transformation. */
export const inv =
  generic<(transformation: AbstractCoordinateTransformation) => AbstractCoordinateTransformation>(
    'inv',
  );

defineInterface(AbstractCoordinateTransformation, {
  hooks: {
    transform: {
      function: transform,
      returns: anInstanceOf(LorentzVectorLike, 'a four-momentum, such as p.with(E, px, py, pz)'),
      signature: (type) => [type, AbstractFourMomentum],
      required: true,
    },
    inv: {
      function: inv,
      returns: anInstanceOf(AbstractCoordinateTransformation, 'a transformation'),
      required: true,
    },
  },
});
