import './beam-maps.js';

export { momentumType } from '@qedjs/base';
export { GaussianBeam, type GaussianBeamOptions } from './gaussian-beam.js';
export { MaxwellBoltzmann } from './maxwell-boltzmann.js';
export * from './measure.js';
export * from './multi-particle.js';
export * from './rand.js';
export {
  assertValidInput,
  assertValidInputType,
  eltype,
  isExact,
  maxWeight,
  ParticleSampleable,
  postProcessing,
  randmom,
  type SampleableHooks,
  type SampleableHookTypes,
  unsafeWeight,
  variateForm,
  weight,
  weightMeasure,
} from './sampleable.js';
export {
  type ProcessMomenta,
  ScatteringProcessDistribution,
  type ScatteringProcessHooks,
  type ScatteringProcessHookTypes,
} from './scattering-process.js';
export {
  particle,
  SingleParticleDistribution,
  type SingleParticleHooks,
  type SingleParticleHookTypes,
} from './single-particle.js';
export * from './thermal-particles.js';
export * from './variates.js';
