export * from './amplitude.js';
export * from './background-field.js';
export * from './effective-domain.js';
export * from './phase-integrals.js';
export * from './pulse.js';
export * from './pulse-shapes.js';
export * from './spectrum.js';
export {
  type InternalIntegrals,
  internalIntegrals,
  type InternalIntegralsMethods,
  type PerPolarization,
  volkovPhase,
} from './volkov-phase.js';
import './laws.js';
