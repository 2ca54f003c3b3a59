import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  InvalidInputError,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';

/** An out-layout whose coordinates lie between 0 and 1, for any process and any in-layout. */
export abstract class UnitCubeLayout<
  In extends AbstractInPhaseSpaceLayout = AbstractInPhaseSpaceLayout,
> extends AbstractOutPhaseSpaceLayout {
  constructor(
    /** The layout of the incoming side. */
    readonly inLayout: In,
  ) {
    super();
    refuseSurplus(`new ${new.target.name}`, arguments, 1);
    if (!(inLayout instanceof AbstractInPhaseSpaceLayout))
      throw new InvalidInputError(`${new.target.name} takes an in-layout, not ${inLayout}.`);
  }

  /** Its name, with the in-layout. */
  override toString(): string {
    return `${this.constructor.name}(${this.inLayout})`;
  }
}

/** The coordinates as an array of their own, if all lie between 0 and 1. */
export function unitCoordinates(
  layout: UnitCubeLayout,
  coordinates: readonly number[],
): Float64Array {
  if (coordinates.every((x) => x >= 0 && x <= 1)) return Float64Array.from(coordinates);
  throw new InvalidInputError(
    `${layout} takes coordinates between 0 and 1, not [${coordinates.join(', ')}].`,
  );
}
