// Phase-space definitions, which QED.jl had before layouts. A point takes one in place of its layout.
import { Definition } from '../definition.js';
import { generic } from '../dispatch/generic.js';
import type { DispatchType } from '../dispatch/type-patterns.js';
import { InvalidInputError } from '../errors.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes, InterfaceKey } from '../interfaces/hook-types.js';
import { implement } from '../interfaces/implement.js';
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { AbstractModelDefinition } from '../particles/model.js';
import { AbstractProcessDefinition } from '../processes/process.js';
import { buildMomenta } from './build-momenta.js';
import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  inPhaseSpaceLayout,
} from './layout.js';
import { phaseSpaceLayout } from './point.js';

/** The kind of coordinates of a phase-space definition. */
export abstract class AbstractPhaseSpaceCoordinateSystem extends Definition {
  declare private readonly coordinateSystemBrand: never;
}

/** The frame of a phase-space definition. */
export abstract class AbstractFrameOfReference extends Definition {
  declare private readonly frameBrand: never;
}

/** A layout of both sides, given by `PhasespaceDefinitionInterface`. */
export abstract class AbstractPhasespaceDefinition extends AbstractOutPhaseSpaceLayout {
  declare private readonly definitionBrand: never;
}

type Momenta = readonly AbstractFourMomentum[];
type Coordinates = readonly number[];

/** The functions with which a definition `D` serves a process `P` in a model `M`. */
export interface PhasespaceDefinitionHooks<P, M, D> {
  /** The incoming momenta. */
  generateIncomingMomenta: (
    process: P,
    model: M,
    definition: D,
    inCoordinates: Coordinates,
  ) => Momenta;
  /** The outgoing momenta. */
  generateOutgoingMomenta: (
    process: P,
    model: M,
    definition: D,
    inCoordinates: Coordinates,
    outCoordinates: Coordinates,
  ) => Momenta;
  /** The number of in-coordinates; for a perturbative model, 3n − 5 by default. */
  inPhaseSpaceDimension?: (process: P, model: M) => number;
  /** The number of out-coordinates; for a perturbative model, 3n − 4 by default. */
  outPhaseSpaceDimension?: (process: P, model: M) => number;
}

/** The static types of `PhasespaceDefinitionInterface`. */
export interface PhasespaceDefinitionHookTypes extends HookTypes {
  /** What `implement` takes. */
  readonly hooks: this['types'] extends [infer P, infer M, infer D]
    ? PhasespaceDefinitionHooks<P, M, D>
    : unknown;
}

type Hooks = Required<
  PhasespaceDefinitionHooks<
    AbstractProcessDefinition,
    AbstractModelDefinition,
    AbstractPhasespaceDefinition
  >
>;

/** The incoming momenta of a definition at its in-coordinates. */
export const generateIncomingMomenta =
  generic<Hooks['generateIncomingMomenta']>('generateIncomingMomenta');
/** The outgoing momenta of a definition at its in- and out-coordinates. */
export const generateOutgoingMomenta =
  generic<Hooks['generateOutgoingMomenta']>('generateOutgoingMomenta');
/** The number of in-coordinates that definitions have for a process and a model. */
export const inPhaseSpaceDimension =
  generic<Hooks['inPhaseSpaceDimension']>('inPhaseSpaceDimension');
/** The number of out-coordinates that definitions have for a process and a model. */
export const outPhaseSpaceDimension =
  generic<Hooks['outPhaseSpaceDimension']>('outPhaseSpaceDimension');

/** The incoming and the outgoing momenta of a definition, or of any other out-layout. */
export function generateMomenta(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  definition: AbstractOutPhaseSpaceLayout,
  inCoordinates: readonly number[] | number,
  outCoordinates: readonly number[],
): [incoming: Momenta, outgoing: Momenta] {
  const incoming = buildMomenta(process, model, inPhaseSpaceLayout(definition), inCoordinates);
  return [incoming, buildMomenta(process, model, incoming, definition, outCoordinates)];
}

/** The older name of `phaseSpaceLayout`. */
export const phaseSpaceDefinition = phaseSpaceLayout;

const withLists =
  (...lists: DispatchType[]) =>
  (...types: DispatchType[]): DispatchType[] => [...types, ...lists];
const withoutDefinition = (...types: DispatchType[]): DispatchType[] => types.slice(0, 2);

/** Gives a phase-space definition its kinematics. Implement it for `[Process, Model, Definition]`. */
export const PhasespaceDefinitionInterface: InterfaceKey<PhasespaceDefinitionHookTypes> =
  defineInterface('PhasespaceDefinitionInterface', {
    roots: [AbstractProcessDefinition, AbstractModelDefinition, AbstractPhasespaceDefinition],
    minimumTypes: 3,
    hooks: {
      generateIncomingMomenta: {
        function: generateIncomingMomenta,
        signature: withLists(Array),
        required: true,
      },
      generateOutgoingMomenta: {
        function: generateOutgoingMomenta,
        signature: withLists(Array, Array),
        required: true,
      },
      inPhaseSpaceDimension: { function: inPhaseSpaceDimension, signature: withoutDefinition },
      outPhaseSpaceDimension: { function: outPhaseSpaceDimension, signature: withoutDefinition },
    },
  });

class IncomingSideOf extends AbstractInPhaseSpaceLayout {
  constructor(readonly definition: AbstractPhasespaceDefinition) {
    super();
  }

  override toString(): string {
    return `the incoming side of ${this.definition}`;
  }
}

/** An out-layout is given momenta, but a definition wants the coordinates that they came from. */
const origins = new WeakMap<AbstractFourMomentum, Coordinates>();

implement(AbstractInPhaseSpaceLayout, IncomingSideOf, {
  phaseSpaceDimension: (process, model) => inPhaseSpaceDimension(process, model),
  unsafeBuildMomenta: (process, model, { definition }, coordinates) => {
    const [first, ...others] = generateIncomingMomenta(process, model, definition, coordinates);
    const copy = first.with(...first.toArray());
    origins.set(copy, [...coordinates]);
    return [copy, ...others];
  },
});

implement(AbstractOutPhaseSpaceLayout, AbstractPhasespaceDefinition, {
  inPhaseSpaceLayout: (definition) => new IncomingSideOf(definition),
  phaseSpaceDimension: (process, model) => outPhaseSpaceDimension(process, model),
  unsafeBuildMomenta: (process, model, incoming, definition, coordinates) => {
    const origin = origins.get(incoming[0]);
    if (origin) return generateOutgoingMomenta(process, model, definition, origin, coordinates);
    throw new InvalidInputError(
      `${definition} builds outgoing momenta from in-coordinates, so give those in place of momenta.`,
    );
  },
});
