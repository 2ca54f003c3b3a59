export * from './amplitude.js';
export * from './background-field.js';
export * from './effective-domain.js';
export * from './pulse.js';
export * from './pulse-shapes.js';
export * from './spectrum.js';
import './laws.js';
