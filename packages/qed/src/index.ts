// The names of `qedjs` itself, listed one by one in exports/. A new area is imported from its own
// entry, such as `qedjs/beams`; a name comes here only if a first program needs it. Types go by
// `export type *`, since `declare module 'qedjs'` cannot add to an interface that is exported by name.
export * from './exports/processes.js';
export * from './exports/amplitudes.js';
export * from './exports/base.js';
export * from './exports/core.js';
export * from './exports/events.js';
export * from './exports/fields.js';
export * from './exports/lagrangian.js';
export * from './exports/plots.js';
export * from './exports/loops.js';
export * from './exports/analysis.js';
export { execute, parseProcess } from '@qedjs/run';
export { LaserEventGenerator } from './laser/laser-event-generator.js';
