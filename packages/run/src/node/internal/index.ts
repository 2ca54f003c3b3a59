// For the sibling packages alone; none of this is public.
export { parseJson } from '../cards/json-text.js';
export { parsePoints, type ExpectedParticle } from '../cards/point-file.js';
export { parseCard, readCard } from '../cards/read-card.js';
export { mergeDescribed } from '../merge.js';
export { loader } from '../plugin-loader.js';
export { readShards } from '../store/shard-files.js';
