export * from './distributions/index.js';
export {
  AbstractHistogram,
  type HistogramContent,
  histogramMonoid,
} from './histograms/abstract-histogram.js';
export {
  type Binning,
  type Caption,
  type EdgeBinning,
  HistogramAxis,
  type NamedUnit,
  type RegularBinning,
} from './histograms/axis.js';
export type { UncertaintyBand } from './histograms/bands.js';
export { Histogram } from './histograms/histogram.js';
export { Histogram2D } from './histograms/histogram-2d.js';
export type { StoredHistogram } from './histograms/stored-histogram.js';
export type { EventChunk } from './record/event-chunk.js';
export {
  type JsonValue,
  type RunBeam,
  type RunHeader,
  type RunLeg,
  type RunSpecies,
  type RunSubprocess,
  subprocessesOf,
} from './record/run-header.js';
export { TruncatedFileError } from './formats/event-text-reader.js';
export { type Observable, parseObservable } from './observables/observable.js';
export { eventsOf } from './record/chunk-events.js';
export { type EventParticle, type EventRecord, ParticleStatus } from './record/event-record.js';
export { EventGenerator, type GeneratedRun } from './generation/event-generator.js';
export type { GeneratorOptions, IncomingDistributions } from './generation/generator-options.js';
export { massSpectra, massSpectraOfParts } from './generation/mass-spectra.js';
export type { MassAxis, MassSpectra, SpectraOptions } from './generation/spectra-sheet.js';
export type { UnweightingStatistics } from './generation/statistics.js';
import './laws/samplers.js';
