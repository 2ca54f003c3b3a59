import './cross-section-hooks.js';
import './event-source.js';

export { ExactMethodError } from './exact-method-error.js';
export * from './laboratory.js';
export { HarmonicLayout, HeadOnSystem, LightFrontLayout } from './layouts.js';
export {
  type LaserPolarization,
  type PlaneWaveOptions,
  PlaneWaveQED,
  type PulseMethod,
} from './model.js';
export {
  harmonicRate,
  harmonicRates,
  harmonicSpectrum,
  laserProbability,
  type LaserSpectrum,
  laserSpectrum,
} from './probability.js';
export { type LaserProcess, NonlinearBreitWheeler, NonlinearCompton } from './processes.js';
export type { LaserEvent } from './event-source.js';
