import {
  AbstractModelDefinition,
  AbstractParticleStateful,
  AbstractPhaseSpaceLayout,
  AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  implement,
  InvalidInputError,
  isIncoming,
  isOutgoing,
  parametric,
  type TypePattern,
} from '@qedjs/base';
import { firstIncoming, firstOutgoing, refuseSurplus, standFor } from '@qedjs/base/internal';
import type { ParticleJson, ParticleStateful } from '../particles/particle-stateful.js';
import {
  incomingSide,
  outgoingSide,
  type SideInput,
  type SideParticles,
  splitSides,
} from './point-sides.js';

/** A point as JSON; see `pointCodec`. */
export interface PointJson {
  /** The version of this format. */
  readonly version: 1;
  /** The incoming particles, if the point has them. */
  readonly incoming: readonly ParticleJson[];
  /** The outgoing particles, if the point has them. */
  readonly outgoing: readonly ParticleJson[];
}

/** Stands for a side that is absent, whatever the layout. */
const ABSENT: readonly never[] = [];

/** The particles of a process. They must match the process; their kinematics are not checked. */
export class PhaseSpacePoint<
  P extends AbstractProcessDefinition = AbstractProcessDefinition,
  M extends AbstractModelDefinition = AbstractModelDefinition,
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends AbstractPhaseSpacePoint<P, M, L> {
  /** The process. */
  declare readonly process: P;
  /** The model. */
  declare readonly model: M;
  /** The layout, which gives coordinates and differential cross sections their meaning. */
  declare readonly layout: L;
  /** The incoming particles, or none. */
  declare readonly incoming: readonly ParticleStateful[];
  /** The outgoing particles, or none. */
  declare readonly outgoing: readonly ParticleStateful[];

  /**
   * Each side is a list of particles, momenta or coordinates. Without `after`, `before` is one
   * list for both sides, incoming first.
   */
  constructor(process: P, model: M, layout: L, before: SideInput | number, after?: SideInput) {
    super();
    if (arguments.length > 5)
      refuseSurplus(
        'new PhaseSpacePoint',
        arguments,
        5,
        'The coordinates of each side go in one list.',
      );
    if (!(process instanceof AbstractProcessDefinition))
      throw notA(process, AbstractProcessDefinition, 'first');
    if (!(model instanceof AbstractModelDefinition))
      throw notA(model, AbstractModelDefinition, 'second');
    if (!(layout instanceof AbstractPhaseSpaceLayout))
      throw notA(layout, AbstractPhaseSpaceLayout, 'third');
    this.process = process;
    this.model = model;
    this.layout = layout;
    if (after === undefined) ({ before, after } = splitSides(this, before));
    this.incoming = before === ABSENT ? ABSENT : incomingSide(this, before);
    this.outgoing = outgoingSide(this, this.incoming, after);
    if (this.incoming.length + this.outgoing.length === 0)
      throw new InvalidInputError(`A point of ${process} needs particles, momenta or coordinates.`);
  }

  /** The particles, which `pointCodec` reads. The process, model and layout are code, not data. */
  toJSON(): PointJson {
    const [before, after] = [this.incoming, this.outgoing].map((side) =>
      side.map((p) => p.toJSON()),
    );
    return { version: 1, incoming: before, outgoing: after };
  }
}

/**
 * A point with only its incoming side, which is all that a total cross section needs. In a
 * signature it stands for every point that has that side, as in QED.jl.
 */
export class InPhaseSpacePoint<
  P extends AbstractProcessDefinition = AbstractProcessDefinition,
  M extends AbstractModelDefinition = AbstractModelDefinition,
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends PhaseSpacePoint<P, M, L> {
  /** From particles, momenta or in-coordinates; the layout may be an in-layout or an out-layout. */
  constructor(process: P, model: M, layout: L, before: SideInput | number = []) {
    super(process, model, layout, before, ABSENT);
    if (arguments.length > 4)
      refuseSurplus(
        'new InPhaseSpacePoint',
        arguments,
        4,
        'Coordinates go in one list, and both sides in a PhaseSpacePoint.',
      );
  }
}

/** A point with only its outgoing side. In a signature it stands for every point that has that side. */
export class OutPhaseSpacePoint<
  P extends AbstractProcessDefinition = AbstractProcessDefinition,
  M extends AbstractModelDefinition = AbstractModelDefinition,
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends PhaseSpacePoint<P, M, L> {
  /** From particles or momenta. */
  constructor(process: P, model: M, layout: L, after: SideParticles) {
    super(process, model, layout, ABSENT, after);
    if (arguments.length > 4)
      refuseSurplus('new OutPhaseSpacePoint', arguments, 4, 'Both sides go in a PhaseSpacePoint.');
  }
}

const hasIncoming = [firstIncoming, AbstractParticleStateful] as const;
const hasOutgoing = [firstOutgoing, AbstractParticleStateful] as const;

standFor(InPhaseSpacePoint, parametric(PhaseSpacePoint, hasIncoming));
standFor(OutPhaseSpacePoint, parametric(PhaseSpacePoint, hasOutgoing));

/** For signatures: the points that have both sides. It settles a tie between an in- and an out-method. */
export const FullPhaseSpacePoint: TypePattern<PhaseSpacePoint> = parametric(
  PhaseSpacePoint,
  hasIncoming,
  hasOutgoing,
);

function notA(value: unknown, type: abstract new () => object, position: string): Error {
  const found = typeof value === 'function' ? `the class ${value.name} itself` : String(value);
  return new InvalidInputError(
    `The ${position} argument of a point is an instance of ${type.name}, but got ${found}.`,
  );
}

implement(AbstractPhaseSpacePoint, PhaseSpacePoint, {
  processOf: (point) => point.process,
  modelOf: (point) => point.model,
  phaseSpaceLayout: (point) => point.layout,
  particles: (point, direction) => {
    if (isIncoming(direction)) return point.incoming;
    if (isOutgoing(direction)) return point.outgoing;
    throw new InvalidInputError(
      `A point has an incoming and an outgoing side, but no ${direction}.`,
    );
  },
});

/** The point with these sides, of which one may be empty. */
export function pointWith<
  P extends AbstractProcessDefinition,
  M extends AbstractModelDefinition,
  L extends AbstractPhaseSpaceLayout,
>(
  process: P,
  model: M,
  layout: L,
  before: SideParticles,
  after: SideParticles,
): PhaseSpacePoint<P, M, L> {
  if (before.length === 0) return new OutPhaseSpacePoint(process, model, layout, after);
  if (after.length === 0) return new InPhaseSpacePoint(process, model, layout, before);
  return new PhaseSpacePoint(process, model, layout, before, after);
}
