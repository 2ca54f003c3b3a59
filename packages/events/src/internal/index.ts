// For the sibling packages alone; none of this is public.
export {
  ChunkGenerator,
  EVENTS_PER_CHUNK,
  type GeneratedChunk,
} from '../generation/chunk-generator.js';
export { unweightingMonoid } from '../generation/statistics.js';
export { decodeStored } from '../stored-format.js';
export { nameOfPdgId, typesetName } from '../observables/pdg-names.js';
export {
  conversionFactor,
  parseUnit,
  splitTitle,
  type Unit,
  unitTimes,
} from '../text/column-title.js';
export { cellsOf, spreadsheetError, withDecimalPoint } from '../text/delimited.js';
export { continuesGroup } from '../record/event-record.js';
export { isNormalisedBySubprocess, normalise } from '../record/normalisation.js';
export { WeightTally } from '../record/weight-tally.js';
export { crossSectionUnit } from '../record/file-unit.js';
export { loadFileAccess } from '#events/file-access';
export { uncertaintyBands } from '../histograms/bands.js';
