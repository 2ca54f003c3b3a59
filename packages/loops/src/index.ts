export type { TriangleDimension, TriangleOptions } from './triangle/arguments.js';
export { f3p3m, f3p3mC, i3ThreeMass } from './triangle/three-mass.js';
