// For the sibling packages alone; none of this is public.
export { parseJson } from '../cards/json-text.js';
export { parsePoints, type ExpectedParticle } from '../cards/point-file.js';
export { parseCard, readCard } from '../cards/read-card.js';
export { carryOut, withResources } from '../carry-out.js';
export { completeRun } from '../complete-run.js';
export { exitCodeOf } from '../failure.js';
export { mergeShards } from '../merge-shards.js';
export { formatEstimate, printOutcome, rowsOf, warnAbout } from '../outcome.js';
export { printResult, type OutputOptions, warn, withResultAlone } from '../output.js';
export { progressLine, withProgressBar } from '../progress.js';
export { expandShards, outOfShardPath, readShards } from '../shard-files.js';
