// A phase-space point holds the particles of a process with their momenta, together with the model
// and the layout. Amplitudes and cross sections are functions of a point.
import { Definition } from '../definition.js';
import { defineMethod, generic } from '../dispatch/generic.js';
import type { kind } from '../dispatch/static-signatures.js';
import { InvalidInputError, nth } from '../errors.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { aListOf, anInstanceOf } from '../interfaces/results.js';
import { refuseSurplus } from '../known-keys.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { incoming, outgoing, ParticleDirection } from '../particles/direction.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractParticleType, sameSpecies } from '../particles/particle.js';
import { AbstractParticleStateful, momentum, particleSpecies } from '../particles/stateful.js';
import { Printable } from '../printable.js';
import {
  AbstractProcessDefinition,
  incomingParticles,
  outgoingParticles,
} from '../processes/process.js';
import { particles } from '../processes/sides.js';

/** A way to describe the momenta of a process by coordinates. */
export abstract class AbstractPhaseSpaceLayout extends Definition {
  declare private readonly layoutBrand: never;
  /** @internal */
  declare static readonly [kind]: 'layout';
  /** @internal */
  declare readonly [kind]: 'layout';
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
  /** @internal */
  readonly [kind]: 'point';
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
  /** @internal */
  declare static readonly [kind]: 'point';
  /** @internal */
  declare readonly [kind]: 'point';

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
    processOf: {
      function: processOf,
      returns: anInstanceOf(AbstractProcessDefinition, 'a process'),
      required: true,
    },
    modelOf: {
      function: modelOf,
      returns: anInstanceOf(AbstractModelDefinition, 'a model'),
      required: true,
    },
    phaseSpaceLayout: {
      function: phaseSpaceLayout,
      returns: anInstanceOf(AbstractPhaseSpaceLayout, 'a layout'),
      required: true,
    },
    particles: {
      function: particles,
      returns: aListOf(AbstractParticleStateful, 'particles with a state'),
      signature: (point) => [point, ParticleDirection],
      required: true,
    },
  },
});

// Functions of particles and processes that also take a point.

defineMethod(incomingParticles, [AbstractPhaseSpacePoint], (point) => particles(point, incoming));
defineMethod(outgoingParticles, [AbstractPhaseSpacePoint], (point) => particles(point, outgoing));

/** Particle `n` of one side of a point, counted from 1. */
export function particleAt(
  point: AbstractPhaseSpacePoint,
  direction: ParticleDirection,
  n: number,
): AbstractParticleStateful {
  if (arguments.length > 3) refuseSurplus('particleAt', arguments, 3);
  const side = particles(point, direction);
  return side[n - 1] ?? nth(side, n, `${direction} particle`);
}

function ofSpecies(
  point: AbstractPhaseSpacePoint,
  direction: ParticleDirection,
  species: AbstractParticleType,
): AbstractParticleStateful[] {
  return particles(point, direction).filter((one) => sameSpecies(particleSpecies(one), species));
}

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, Number],
  (point, direction, n) => momentum(particleAt(point, direction, n)),
);

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, AbstractParticleType, Number],
  (point, direction, species, n) =>
    momentum(nth(ofSpecies(point, direction, species), n, `${direction} ${species}`)),
);

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, AbstractParticleType],
  (point, direction, species) => {
    const found = ofSpecies(point, direction, species);
    if (found.length === 1) return momentum(found[0]);
    const advice = found.length > 1 ? '; add the number of the one that you mean' : '';
    throw new InvalidInputError(
      `The point has ${found.length} ${direction} particles of the species ${species}${advice}.`,
    );
  },
);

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
