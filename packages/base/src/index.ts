export { add, type AddMethods, mul, type MulMethods, sub, type SubMethods } from './arithmetic.js';
export type {
  ChannelPropagator,
  ColourFlow,
  PhaseSpaceChannel,
} from './cross-sections/channels.js';
export * from './cross-sections/derived.js';
export * from './cross-sections/hooks.js';
export { isInPhaseSpace as isInPhasespace } from './cross-sections/hooks.js';
export { CrossSectionInterface } from './cross-sections/interface.js';
export { type Class, Nothing } from './dispatch/classes.js';
export { AmbiguityError, MethodError } from './dispatch/errors.js';
export {
  defineMethod,
  generic,
  hasMethod,
  methods,
  refineMethod,
  which,
} from './dispatch/generic.js';
export type { Method } from './dispatch/method.js';
export { type Rest, rest, type Signature } from './dispatch/signature.js';
export type {
  ArgumentsOf,
  Dispatched,
  GenericFunction,
  InstanceOf,
} from './dispatch/static-types.js';
export { isSubtype } from './dispatch/subtyping.js';
export {
  Any,
  type DispatchType,
  listOf,
  parametric,
  Trait,
  type TypePattern,
  union,
} from './dispatch/type-patterns.js';
export {
  AbstractInvalidInputException,
  BoundsError,
  InvalidInputError,
  SpinorConstructionError,
} from './errors.js';
import './interfaces/advice.js';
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
export { momenta, particleAt } from './phase-space/momenta.js';
export * from './phase-space/point.js';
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
