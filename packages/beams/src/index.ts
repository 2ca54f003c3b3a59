export { builtInPdf } from './built-in/built-in-pdf.js';
export {
  runningCoupling,
  type RunningOptions,
  type StrongCoupling,
} from './coupling/strong-coupling.js';
export { type DensityBatch, PartonDensities } from './densities/parton-densities.js';
export type { PdfSet } from './densities/pdf-set.js';
export { parsePdf, parsePdfSet, type PdfContent } from './lhapdf/parse-pdf.js';
export type { PdfOptions } from './lhapdf/read-set.js';
