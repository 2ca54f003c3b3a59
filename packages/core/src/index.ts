export { Complex } from './numerics/complex.js';
export { type Estimate, IntegrationError } from './numerics/estimate.js';
export { quadrature, type QuadratureOptions } from './numerics/quadrature.js';
export { RandomStream } from './numerics/random-stream.js';
export * from './constants.js';
export * from './units.js';
export { FourVector } from './waves/four-vector.js';
export * from './waves/functions.js';
export { epsilonProduct, leviCivita } from './waves/indices.js';
export { Scalar, type ScalarLike } from './waves/scalar.js';
export { BarredSpinor, SpinMatrix, Spinor } from './waves/spinors.js';
export { type HasWave, ScalarArray, type Wave } from './waves/wave.js';
export { div, type DivMethods } from './dirac/arithmetic.js';
import './dirac/mixing.js';
export { DiracMatrix } from './dirac/dirac-matrix.js';
export { gamma, gamma5, slashed } from './dirac/gamma.js';
export type * from './dirac/product.js';
export * from './dirac/representations.js';
export * from './dirac/spinors.js';
export { MFourMomentum, SFourMomentum } from './lorentz/four-momentum.js';
export * from './dirac/levi-civita.js';
export { MLorentzVector, SLorentzVector } from './dirac/lorentz-vector.js';
export * from './particles/particle-stateful.js';
export * from './particles/species.js';
export * from './particles/statistics.js';
export * from './perturbative-model.js';
export { AbstractTwoBodyInPhaseSpaceLayout } from './phase-space/beams.js';
export * from './phase-space/collider-systems.js';
export { collision, type CollisionOptions } from './phase-space/collision.js';
export * from './phase-space/coordinate-maps.js';
export * from './phase-space/coordinates.js';
export * from './phase-space/decay-systems.js';
export {
  FullPhaseSpacePoint,
  InPhaseSpacePoint,
  OutPhaseSpacePoint,
  PhaseSpacePoint,
  type PointJson,
} from './phase-space/phase-space-point.js';
export * from './phase-space/phasespace-definition.js';
export type { SideInput, SideParticles } from './phase-space/point-sides.js';
export * from './phase-space/rest-system.js';
export * from './phase-space/two-body-momentum.js';
import './states/base-state.js';
export type { SpinorConventions, StateConventions } from './states/conventions.js';
export * from './states/helicity-states.js';
export type { PropagatorOptions } from './states/propagator.js';
import './states/propagator.js';
export type { SpatialAxis } from './lorentz/axis.js';
export * from './transformations/boost-parameters.js';
export * from './transformations/boost.js';
import './transformations/images.js';
export * from './transformations/rotation.js';
export type { IntegrationOptions, IntegrationResult } from './integration/integration-state.js';
export { vegas } from './integration/vegas.js';
export { FlatPhaseSpaceLayout } from './out-layouts/flat.js';
export { type JamesEvent, jamesEvent, JamesPhaseSpaceLayout } from './out-layouts/james.js';
export { PeakedTwoBodyLayout } from './out-layouts/two-body.js';
export { DivergenceError } from './totals/divergence-error.js';
export type { CrossSectionOptions } from './totals/phase-space-integrator.js';
export type { Remedy } from './totals/singular-limits.js';
export {
  decayWidth,
  estimateCrossSection,
  estimateDecayWidth,
  passesCuts,
} from './totals/totals.js';
export {
  type AmplitudeSpec,
  type MomentumFunction,
  pointFromAmplitude,
  type ReactionSpec,
  type Resonance,
} from './totals/amplitude-point.js';
export { tracingOf, type TracingReport } from './tracing/batch.js';
export { allowsTracing, TraceMismatchError, withoutTracing } from './tracing/switch.js';
import './laws.js';
import './sampling/maps/map-laws.js';
import './sampling/process-sum-laws.js';
export type { UnitOptions } from './unit-options.js';
