import { generic } from '../dispatch/generic.js';

/** The names of the coordinates of a coordinate system or a set of coordinates, in order. */
export const coordinateNames =
  generic<(coordinates: object) => readonly string[]>('coordinateNames');
