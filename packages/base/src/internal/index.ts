// For the sibling packages alone; none of this is public.
export type { ResolvedCut } from '../cuts/cut.js';
export { resolveCut } from '../cuts/resolve-cut.js';
export { advisers } from '../dispatch/errors.js';
export { definiteStates } from '../particles/definite-states.js';
export { refuseUnknownKeys } from '../known-keys.js';
export { didYouMean, orChoose } from '../suggestion.js';
export { allStatesOf } from '../processes/process.js';
export { numberPattern, parseInteger, parseNumber } from '../text/number.js';
export { ParticleNames, UnknownParticleError, plainText } from '../text/particle-names.js';
export { parseParticles, parseProcess, type Sides } from '../text/process-text.js';
export { quoted } from '../text/quoted.js';
export { alignColumns } from '../text/columns.js';
export { GREEK_LETTERS } from '../text/greek.js';
export { spellingsOf } from '../text/particle-names.js';
