// A background field is a classical plane wave, and a pulse is such a wave under an envelope. A pulse
// supplies four functions (pulse.ts); its amplitude, spectrum and phase integrals follow from them.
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
