// The manifest marks this file as free of side effects, so a bundler keeps only the modules whose
// names a program uses, with all that they import. A method must therefore be defined in the module
// of its function, or in that of one of its types.
export type {
  ChannelPropagator,
  ColourFlow,
  PhaseSpaceChannel,
} from './cross-sections/channels.js';
export * from './cross-sections/derived.js';
export type * from './cross-sections/hook-types.js';
export * from './cross-sections/hooks.js';
export { isInPhaseSpace as isInPhasespace } from './cross-sections/hooks.js';
export * from './dispatch/index.js';
export {
  AbstractInvalidInputException,
  BoundsError,
  InvalidInputError,
  SpinorConstructionError,
} from './errors.js';
export {
  defineInterface,
  type Hook,
  type InterfaceDefinition,
  type InterfaceEntry,
  interfaces,
} from './interfaces/define-interface.js';
export type { HookTypes, InterfaceKey } from './interfaces/hook-types.js';
export { implement, missingFunctions, satisfies } from './interfaces/implement.js';
export { defineLaws, type Law, type Trial } from './interfaces/laws.js';
export type { ResultCheck } from './interfaces/results.js';
export { RegistryError } from './interfaces/registry-error.js';
export * from './lorentz/public.js';
export * from './particles/direction.js';
export {
  AbstractParticle,
  AbstractParticleType,
  charge,
  colourStates,
  isAntiParticle,
  isBoson,
  isFermion,
  isParticle,
  mass,
  parity,
  type ParticleHooks,
  particleName,
  particleSymbol,
  pdgCode,
  sameSpecies,
  spin,
  spinStates,
  width,
} from './particles/particle.js';
export { SpeciesSet } from './particles/species-set.js';
export * from './particles/spin-pol.js';
export {
  AllPolarization as AllPol,
  PolarizationX as PolX,
  PolarizationY as PolY,
  SyncedPolarization as SyncedPol,
} from './particles/spin-pol.js';
export * from './particles/stateful.js';
export * from './particles/states.js';
export { buildMomenta } from './phase-space/build-momenta.js';
export * from './phase-space/layout.js';
export { momenta } from './phase-space/momenta.js';
export * from './phase-space/momentum-type.js';
export * from './phase-space/point.js';
export {
  AbstractInPhaseSpacePoint,
  AbstractOutPhaseSpacePoint,
  pointOf,
} from './phase-space/point-patterns.js';
export { Printable } from './printable.js';
export * from './particles/model.js';
export { AbstractModelDefinition as ModelDefinition } from './particles/model.js';
export {
  allStatesOf,
  type ProcessHooks,
  type ProcessHookTypes,
  AbstractProcessDefinition,
  type SideMethods,
  incomingParticles,
  outgoingParticles,
  incomingSpinPols,
  outgoingSpinPols,
} from './processes/process.js';
export { AbstractProcessDefinition as ProcessDefinition } from './processes/process.js';
export {
  type ChainDescription,
  type Decay,
  decayChainOf,
  decayKey,
  type DecayProduct,
  finalParticles,
  isDecay,
  speciesOfProduct,
} from './processes/decay-chain.js';
export * from './processes/sides.js';
export * from './processes/spin-combinations.js';
export { symmetryFactor } from './processes/symmetry-factor.js';
export * from './transformations/coordinate-transformation.js';
export * from './phase-space/older-definitions.js';
export type {
  CombinationCut,
  Cut,
  CutRange,
  DeclarativeCut,
  LegSelector,
  ObservableCut,
  ParticleSelector,
  PredicateCut,
  SetSelector,
  SingleParticleCut,
} from './cuts/cut.js';
export {
  type KinematicRange,
  ObservableDefinition,
  type ObservableDescription,
  type ObservableFormula,
} from './observables/definition.js';
export type { KinematicName } from './observables/kinematic.js';
export { defineObservable } from './observables/registry.js';
export { runSettings, type RunSettings } from './runs/run-settings.js';
