export * from '@qedjs/processes';
export * from '@qedjs/amplitudes';
export * from '@qedjs/base';
export * from '@qedjs/core';
export * from '@qedjs/events';
export * from '@qedjs/fields';
export * from '@qedjs/lagrangian';
export * from '@qedjs/plots';
export {
  AbstractQuasipotential,
  BetheSalpeterEquation,
  type BetheSalpeterProblem,
  type ChannelTransition,
  ContactPotential,
  type ContactTerm,
  cutoffFromAlpha,
  type DeterminantMap,
  type EnergyRegion,
  type ExchangeFormFactor,
  ExchangePotential,
  type ExchangeVertex,
  f3p3m,
  f3p3mC,
  type FinalPair,
  type Hadron,
  HadronChannel,
  type HadronChannelOptions,
  type HadronLeg,
  type HadronPair,
  i3ThreeMass,
  type MesonExchange,
  type PairHelicities,
  type PartialWaveScattering,
  type PolarAngles,
  PoleNotFoundError,
  type ProductionAmplitude,
  type RescatteredAmplitude,
  type RescatteringOptions,
  type RiemannSheet,
  type ScatteringPole,
  type SheetChoice,
  type TriangleDimension,
  type TriangleOptions,
} from '@qedjs/loops';
export * from '@qedjs/analysis';
export { LaserEventGenerator } from './laser/laser-event-generator.js';
export { execute, parseProcess } from '@qedjs/run';
