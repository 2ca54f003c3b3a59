import {
  type AbstractFourMomentum,
  AbstractInPhaseSpaceLayout,
  type AbstractModelDefinition,
  type AbstractOutPhaseSpaceLayout,
  type AbstractPhaseSpaceLayout,
  type AbstractProcessDefinition,
  buildMomenta,
  generateMomenta,
  Printable,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { inLayoutOf } from './point-sides.js';

type Momenta = readonly AbstractFourMomentum[];

/** A layout together with its process and model, so that coordinates alone give momenta. */
export abstract class AbstractCoordinateMap<
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends Printable {
  constructor(
    /** The process. */
    readonly process: AbstractProcessDefinition,
    /** The model. */
    readonly model: AbstractModelDefinition,
    /** The layout. */
    readonly layout: L,
  ) {
    super();
    refuseSurplus(
      `new ${new.target.name}`,
      arguments,
      3,
      'For fixed in-coordinates there is CoordinateMapCached.',
    );
  }

  /** Its class, process, model and layout. */
  override toString(): string {
    return `${this.constructor.name}(${this.process}, ${this.model}, ${this.layout})`;
  }
}

/** Maps coordinates to momenta. */
export class CoordinateMap<
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends AbstractCoordinateMap<L> {
  /** The incoming momenta. */
  apply(inCoordinates: readonly number[] | number): Momenta;
  /** The momenta of both sides, for an out-layout. */
  apply(
    this: CoordinateMap<AbstractOutPhaseSpaceLayout>,
    inCoordinates: readonly number[] | number,
    outCoordinates: readonly number[],
  ): [incoming: Momenta, outgoing: Momenta];
  apply(
    before: readonly number[] | number,
    after?: readonly number[],
  ): Momenta | [Momenta, Momenta] {
    const { process, model, layout } = this;
    if (after === undefined) return buildMomenta(process, model, inLayoutOf(layout), before);
    return generateMomenta(process, model, layout as never, before, after);
  }
}

/** A coordinate map whose incoming momenta are built once. */
export class CoordinateMapCached<
  L extends AbstractPhaseSpaceLayout = AbstractPhaseSpaceLayout,
> extends AbstractCoordinateMap<L> {
  /** The incoming momenta. */
  readonly incoming: Momenta;

  constructor(
    process: AbstractProcessDefinition,
    model: AbstractModelDefinition,
    layout: L,
    inCoordinates: readonly number[] | number,
  ) {
    super(process, model, layout);
    this.incoming = buildMomenta(process, model, inLayoutOf(layout), inCoordinates);
  }

  /** For an in-layout, the incoming momenta; for an out-layout, the outgoing ones at these coordinates. */
  apply(outCoordinates: readonly number[] = []): Momenta {
    const { process, model, layout, incoming } = this;
    if (layout instanceof AbstractInPhaseSpaceLayout && outCoordinates.length === 0)
      return incoming;
    return buildMomenta(process, model, incoming, layout, outCoordinates);
  }
}
