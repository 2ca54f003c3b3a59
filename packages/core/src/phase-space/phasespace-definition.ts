import {
  AbstractFrameOfReference,
  AbstractPhaseSpaceCoordinateSystem,
  AbstractPhasespaceDefinition,
  type DispatchType,
  parametric,
  type TypePattern,
} from '@qedjs/base';
import { named } from '@qedjs/base/internal';

/** Energies and angles as the coordinates of a phase-space definition. */
export class SphericalCoordinateSystem extends AbstractPhaseSpaceCoordinateSystem {
  override toString(): string {
    return 'spherical coordinates';
  }
}

/** The rest frame of the incoming electron. */
export class ElectronRestFrame extends AbstractFrameOfReference {
  override toString(): string {
    return 'electron rest frame';
  }
}

/** A tag for the centre-of-momentum frame, without kinematics; `CenterOfMomentumSystem` has them. */
export class CenterOfMomentumFrame extends AbstractFrameOfReference {
  override toString(): string {
    return 'center-of-momentum frame';
  }
}

/** A coordinate system in a frame: the older form of a layout. */
export class PhasespaceDefinition extends AbstractPhasespaceDefinition {
  constructor(
    /** The kind of coordinates. */
    readonly coordinateSystem: AbstractPhaseSpaceCoordinateSystem,
    /** The frame. */
    readonly frame: AbstractFrameOfReference,
  ) {
    super();
  }

  override toString(): string {
    return `${this.coordinateSystem} in ${this.frame}`;
  }
}

const coordinates = named(
  'coordinates',
  (definition: PhasespaceDefinition): unknown => definition.coordinateSystem,
);
const frame = named('frame', (definition: PhasespaceDefinition): unknown => definition.frame);

/** For signatures: the definitions with these types of coordinate system and frame. */
export function phasespaceDefinitionOf(
  system: DispatchType,
  frameType: DispatchType,
): TypePattern<PhasespaceDefinition> {
  return parametric(PhasespaceDefinition, [coordinates, system], [frame, frameType]);
}
