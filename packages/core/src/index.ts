export { Complex } from './numerics/complex.js';
