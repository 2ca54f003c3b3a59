// Beams that are more than one sharp particle, and the sums over subprocesses that they need.
//
// A `FlavourSum` lists the partonic processes behind p p -> t t~. A `HadronBeam` weighs them with
// `PartonDensities`, which are built in or read from an LHAPDF 6 set. Lepton beams are layers that
// combine freely: a spread, a polarisation, and radiation or equivalent photons. All of them implement
// the public interfaces of `core/sampling`, as a beam or a sum of your own can.
export { EquivalentPhotons } from './beams/equivalent-photons.js';
export { antiproton, Hadron, HadronBeam, proton } from './beams/hadron-beam.js';
export { PolarizedBeam } from './beams/polarized-beam.js';
export { RadiatingBeam, type RadiationOptions } from './beams/radiating-beam.js';
export type { BeamSource } from './beams/source.js';
export { memberVariations, scaleVariations } from './beams/variations.js';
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
export { FlavourSum, type FlavourSumOptions } from './sums/flavour-sum.js';
export { HelicitySum } from './sums/helicity-sum.js';
import './card-keys.js';
