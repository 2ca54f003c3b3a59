export * from './accessors.js';
export { coordinateNames } from './coordinate-names.js';
export {
  AbstractCoordinateSystem,
  type AccessorFormulas,
  type AccessorName,
  availableAccessors,
  type CoordinateHookTypes,
  coordinateSystem,
  CoordinateVector,
  defineCoordinateSystem,
  toCoordinates,
} from './coordinate-system.js';
export * from './systems.js';
