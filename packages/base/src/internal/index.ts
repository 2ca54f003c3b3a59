// For the sibling packages alone; none of this is public.
export type { ResolvedCut } from '../cuts/cut.js';
export { resolveCut } from '../cuts/resolve-cut.js';
export { advisers } from '../dispatch/errors.js';
export { definiteStates } from '../particles/definite-states.js';
export { refuseUnknownKeys } from '../known-keys.js';
export { didYouMean } from '../suggestion.js';
export { allStatesOf } from '../processes/process.js';
