// For the sibling packages alone; none of this is public.
export { type EventFormat, formatOfPath } from '../event-format.js';
export { readText } from '../read-text.js';
export { checkWritable, type FileContent, writeTogether, writeWholeFile } from '../whole-file.js';
export { encodeChunk, writeEncodedEvents } from '../write-events.js';
export type { EncodedChunk } from '../../formats/chunk-encoder.js';
export { readStored } from '../read-stored.js';
