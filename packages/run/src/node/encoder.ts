// A module of its own, so that a run without an event file does not load the formats.
export { encodeChunk } from '@qedjs/events/node/internal';
