// The checks with which qedjs refuses bad arguments and wrong results, for packages that build on it.
export {
  aBoolean,
  aListOf,
  anInstanceOf,
  aNumber,
  aString,
  checkResult,
  expecting,
} from '../interfaces/results.js';
export {
  precisionOf,
  refuseMisspeltKeys,
  refuseSurplus,
  refuseUnknownKeys,
} from '../known-keys.js';
