// For the sibling packages alone; none of this is public.
export { type AppliedCut, applyCut, describeCut } from '../cuts/apply-cut.js';
export { boundsOf, type CutBound } from '../cuts/cut-bounds.js';
export type { ChosenParticle } from '../cuts/select-particles.js';
export { formulaFor } from '../observables/apply.js';
export { signedSquare } from '../observables/formulas.js';
export { parseObservableCall } from '../observables/observable-text.js';
export { wrongResult } from '../wrong-result.js';
export { advisers } from '../dispatch/errors.js';
export { definiteStates } from '../particles/definite-states.js';
export { Definition } from '../definition.js';
export {
  precisionOf,
  refuseMisspeltKeys,
  refuseSurplus,
  refuseUnknownKeys,
} from '../known-keys.js';
export { didYouMean, orChoose } from '../suggestion.js';
export { tableOf } from '../dispatch/generic.js';
export { numberPattern, parseInteger, parseNumber } from '../text/number.js';
export { ParticleNames, UnknownParticleError, plainText } from '../text/particle-names.js';
export { hasResonances, parseChain, type WrittenChain } from '../text/chain-text.js';
export { parseParticles, parseProcess, type Sides } from '../text/process-text.js';
export { quoted } from '../text/quoted.js';
export { alignColumns } from '../text/columns.js';
export { GREEK_LETTERS } from '../text/greek.js';
export { spellingsOf } from '../text/particle-names.js';
export { named } from '../dispatch/named.js';
export { usesDefault } from '../dispatch/generic.js';
export { standFor } from '../dispatch/type-patterns.js';
export {
  aBoolean,
  aListOf,
  anAmplitude,
  anInstanceOf,
  aNumber,
  aString,
  checkResult,
  expecting,
} from '../interfaces/results.js';
export { firstIncoming, firstOutgoing } from '../phase-space/point-patterns.js';
export { inRun } from '../cross-sections/amplitude-sum.js';
export { runEvaluator } from '../cross-sections/run-evaluator.js';
export { offerMethod } from '../dispatch/changes.js';
export { cutAsData } from '../runs/cut-data.js';
export {
  describePart,
  inElectronMasses,
  joinSettings,
  momentumText,
  partName,
} from '../runs/run-settings.js';
export { spinsText } from '../text/spin-words.js';
export { observableNamed } from '../observables/registry.js';
export { exemptFromLaws } from '../interfaces/laws.js';
export { speciesWithMadeUpCodes } from '../particles/made-up-codes.js';
export { isOfKind, standardSet } from '../particles/species-set.js';
