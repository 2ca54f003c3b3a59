export { type EventFile, openEvents, type ReadOptions } from './open-events.js';
export type { WriteOptions } from './whole-file.js';
export { writeEvents } from './write-events.js';
