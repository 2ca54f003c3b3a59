export { QuarticModel, quartic } from './model.js';
export { PhiScattering } from './process.js';
export { Phi, phi } from './scalar.js';
