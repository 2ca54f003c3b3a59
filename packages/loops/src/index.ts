export { HadronChannel, type HadronChannelOptions } from './bethe-salpeter/channel.js';
export type { DeterminantMap, EnergyRegion } from './bethe-salpeter/determinant-map.js';
export { BetheSalpeterEquation } from './bethe-salpeter/equation.js';
export {
  ExchangePotential,
  type ExchangeVertex,
  type MesonExchange,
} from './bethe-salpeter/exchange.js';
export { cutoffFromAlpha, type ExchangeFormFactor } from './bethe-salpeter/form-factors.js';
export type { Hadron } from './bethe-salpeter/hadron.js';
export type { HadronLeg } from './bethe-salpeter/leg.js';
export type { BetheSalpeterProblem } from './bethe-salpeter/model.js';
export type { HadronPair, PairHelicities } from './bethe-salpeter/pair.js';
export { PoleNotFoundError, type ScatteringPole } from './bethe-salpeter/pole-search.js';
export {
  AbstractQuasipotential,
  type ChannelTransition,
  ContactPotential,
  type ContactTerm,
} from './bethe-salpeter/potential.js';
export type {
  FinalPair,
  ProductionAmplitude,
  RescatteredAmplitude,
  RescatteringOptions,
} from './bethe-salpeter/rescattering.js';
export type { PartialWaveScattering } from './bethe-salpeter/scattering.js';
export type { RiemannSheet, SheetChoice } from './bethe-salpeter/sheets.js';
export type { PolarAngles } from './bethe-salpeter/pair.js';
export type { LoopOptions, SquaredMass } from './integrals/arguments.js';
export type { LoopFamily } from './integrals/coefficients.js';
export {
  A0,
  B0,
  C0,
  D0,
  type LoopCoefficients,
  loopCoefficients,
  loopIntegral,
  type LoopValue,
  type ScalarLoopFunction,
  SingularLoopError,
} from './integrals/loop-integral.js';
export type { TriangleDimension, TriangleOptions } from './triangle/arguments.js';
export { f3p3m, f3p3mC, i3ThreeMass } from './triangle/three-mass.js';
