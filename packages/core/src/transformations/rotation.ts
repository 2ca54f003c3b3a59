import {
  AbstractCoordinateTransformation,
  AbstractLorentzTransformation,
  implement,
  InvalidInputError,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { type SpatialAxis, unitVector } from '../lorentz/axis.js';

/** Turns momenta about an axis by the right-hand rule: π/2 about z takes x to y. */
export class Rotation extends AbstractLorentzTransformation {
  /** The axis, as a unit vector. */
  readonly axis: readonly [number, number, number];

  constructor(
    axis: SpatialAxis,
    /** The angle in radians. */
    readonly angle: number,
  ) {
    super();
    refuseSurplus('new Rotation', arguments, 2, 'The angle is in radians.');
    this.axis = unitVector(axis);
    if (!Number.isFinite(angle))
      throw new InvalidInputError(`A rotation needs a finite angle; got ${angle}.`);
  }

  /** As in `Rotation([0, 0, 1], 1.5)`. */
  override toString(): string {
    return `Rotation([${this.axis.join(', ')}], ${this.angle})`;
  }
}

implement(AbstractCoordinateTransformation, Rotation, {
  // Rodrigues: the part along n stays; the rest becomes p⃗⊥ cos α + n × p⃗ sin α.
  transform: ({ axis: [nx, ny, nz], angle }, p) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const along = nx * p.px + ny * p.py + nz * p.pz;
    const turned = (component: number, n: number, cross: number): number =>
      n * along + (component - n * along) * cos + cross * sin;
    return p.with(
      p.E,
      turned(p.px, nx, ny * p.pz - nz * p.py),
      turned(p.py, ny, nz * p.px - nx * p.pz),
      turned(p.pz, nz, nx * p.py - ny * p.px),
    );
  },
  inv: ({ axis, angle }) => new Rotation(axis, -angle),
});
