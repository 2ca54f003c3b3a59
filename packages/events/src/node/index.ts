export { readText, type ReadTextOptions } from './read-text.js';
export {
  checkWritable,
  type FileContent,
  type WriteOptions,
  writeWholeFile,
} from './whole-file.js';
export { type EventFormat, formatOfPath } from './event-format.js';
export { type EventFile, openEvents } from './open-events.js';
export { encodeChunk, writeEncodedEvents, writeEvents } from './write-events.js';
