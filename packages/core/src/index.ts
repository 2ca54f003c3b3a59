export { Complex } from './numerics/complex.js';
export { ComplexMatrix } from './numerics/complex-matrix.js';
export { gaussLegendre, type QuadratureRule } from './numerics/gauss-legendre.js';
export { solveLeastSquares } from './numerics/least-squares.js';
export { LuDecomposition } from './numerics/lu-decomposition.js';
export { type Estimate, IntegrationError } from './integration/estimate.js';
export { quadrature, type QuadratureOptions } from './numerics/quadrature.js';
export { RandomStream } from './numerics/random-stream.js';
