import { coordinateNames, defineMethod, InvalidInputError, phaseSpaceDimension } from '@qedjs/base';
import { Definition } from '@qedjs/base/internal';

/** The named coordinates of a layout. */
export abstract class AbstractCoordinateSet extends Definition {
  /** The coordinates, in order. */
  abstract get coordinates(): readonly AbstractUnivariateCoordinate[];

  /** The names, as in `(energy_1, energy_2)`. */
  override toString(): string {
    return `(${this.coordinates.join(', ')})`;
  }
}

/** Several coordinates. */
export class CoordinateSet extends AbstractCoordinateSet {
  /** The coordinates, in order. */
  readonly coordinates: readonly AbstractUnivariateCoordinate[];

  constructor(...coordinates: AbstractUnivariateCoordinate[]) {
    super();
    this.coordinates = coordinates;
  }
}

/** One coordinate, which is also the set of itself. */
export abstract class AbstractUnivariateCoordinate extends AbstractCoordinateSet {
  /** The name, such as `energy_2`. */
  abstract get name(): string;

  /** Itself. */
  get coordinates(): readonly AbstractUnivariateCoordinate[] {
    return [this];
  }

  /** Its name. */
  override toString(): string {
    return this.name;
  }
}

/** The total energy √s in the centre-of-momentum frame. */
export class CenterOfMomentumEnergy extends AbstractUnivariateCoordinate {
  /** The name. */
  get name(): 'cms_energy' {
    return 'cms_energy';
  }
}

export { CenterOfMomentumEnergy as CMSEnergy };

/** A coordinate of one particle. */
export abstract class AbstractSingleParticleCoordinate extends AbstractUnivariateCoordinate {
  constructor(
    /** The particle's number, from 1. */
    readonly particleIndex: number,
  ) {
    super();
    if (!Number.isInteger(particleIndex) || particleIndex < 1)
      throw new InvalidInputError(
        `${new.target.name} needs a particle's number, counted from 1; got ${particleIndex}.`,
      );
  }
}

/** A particle's energy E. */
export class Energy extends AbstractSingleParticleCoordinate {
  /** The name. */
  get name(): `energy_${number}` {
    return `energy_${this.particleIndex}`;
  }
}

/** The length ρ of a particle's three-momentum. */
export class SpatialMagnitude extends AbstractSingleParticleCoordinate {
  /** The name. */
  get name(): `spatial_magnitude_${number}` {
    return `spatial_magnitude_${this.particleIndex}`;
  }
}

/** A particle's rapidity y. */
export class Rapidity extends AbstractSingleParticleCoordinate {
  /** The name. */
  get name(): `rapidity_${number}` {
    return `rapidity_${this.particleIndex}`;
  }
}

/** The cosine of a particle's polar angle. */
export class CosTheta extends AbstractSingleParticleCoordinate {
  /** The name. */
  get name(): `cos_theta_${number}` {
    return `cos_theta_${this.particleIndex}`;
  }
}

/** The name of a coordinate, such as `energy_2`. */
export function coordinateName(coordinate: AbstractUnivariateCoordinate): string {
  return coordinate.name;
}

/** The number of the particle to which a coordinate belongs. */
export function particleIndex(coordinate: AbstractSingleParticleCoordinate): number {
  return coordinate.particleIndex;
}

declare module '@qedjs/base' {
  interface PhaseSpaceDimensionMethods {
    /** The size of a set of coordinates. */
    (coordinates: AbstractCoordinateSet): number;
  }
}

defineMethod(phaseSpaceDimension, [AbstractCoordinateSet], (set) => set.coordinates.length);
defineMethod(coordinateNames, [AbstractCoordinateSet], (set) =>
  set.coordinates.map(coordinateName),
);
