export { Complex } from './numerics/complex.js';
export { ComplexMatrix } from './numerics/complex-matrix.js';
export { gaussLegendre, type QuadratureRule } from './numerics/gauss-legendre.js';
export { solveLeastSquares } from './numerics/least-squares.js';
export { LuDecomposition } from './numerics/lu-decomposition.js';
