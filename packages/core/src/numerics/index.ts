// The entry `core/numerics`: numerical tools for those who write processes and models of their own.
export { gaussLegendre, type QuadratureRule } from './gauss-legendre.js';
