import { InvalidInputError } from '@qedjs/base';

/** A direction in space: a coordinate axis, or a vector [x, y, z] of any length but 0. */
export type SpatialAxis = 'x' | 'y' | 'z' | readonly [number, number, number];

/** The unit vector along an axis. */
export function unitVector(axis: SpatialAxis): [number, number, number] {
  if (axis === 'x') return [1, 0, 0];
  if (axis === 'y') return [0, 1, 0];
  if (axis === 'z') return [0, 0, 1];
  const length = Array.isArray(axis) && axis.length === 3 ? Math.hypot(...axis) : NaN;
  if (!(length > 0 && length < Infinity))
    throw new InvalidInputError(
      `An axis is 'x', 'y', 'z' or three finite numbers that are not all 0; got ${String(axis)}.`,
    );
  return [axis[0] / length, axis[1] / length, axis[2] / length];
}
