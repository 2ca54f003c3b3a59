export { mergeShards, type MergeOptions } from './merge.js';
export { readRunSpec } from './read-spec.js';
