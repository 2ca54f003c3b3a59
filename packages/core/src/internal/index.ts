// For the sibling packages alone; none of this is public.
export type { IntegrationChunk, IntegrationState } from '../integration/integration-state.js';
export { streamOf } from '../integration/streams.js';
export { estimateOf, tallyMonoid, type WeightTally } from '../integration/weight-tally.js';
export {
  ClosedByCutsError,
  PhaseSpaceIntegrator,
  type WeightedPoints,
} from '../totals/phase-space-integrator.js';
export { passesCutsAmong } from '../totals/totals.js';
export { checkArguments } from '../totals/arguments.js';
export { drawingMap } from '../sampling/beams/beam.js';
export { nameOf } from '../sampling/process-sum.js';
export { ComplexMatrix } from '../numerics/complex-matrix.js';
export { solveLeastSquares } from '../numerics/least-squares.js';
export { LuDecomposition } from '../numerics/lu-decomposition.js';
export {
  formatEnergy,
  inUnit,
  inUnitOf,
  parseAngle,
  parseEnergy,
  signed,
  splitQuantity,
} from '../text/quantity.js';
export {
  type Dimension,
  type DisplayUnit,
  suitedUnit,
  UNIT_LADDERS,
} from '../text/unit-ladders.js';
export { OBSERVABLE_UNITS, parseInUnit } from '../text/observable-units.js';
export {
  type Compiled,
  CompiledKernel,
  type Kernel,
  type KernelPath,
  compile,
} from '../kernels/kernel.js';
export { RecentCache } from '../kernels/recent-cache.js';
export {
  type ExternalLine,
  type FieldRules,
  type InternalLine,
  type RuleParameters,
  type StateBasis,
} from '../lines/field.js';
export {
  coulombGaugeField,
  diracField,
  feynmanGaugeField,
  realFields,
  scalarField,
  vectorField,
  weylField,
} from '../lines/fields.js';
export { spinField } from '../lines/spin-field.js';
export { memoized } from '../numerics/memoized.js';
export { conjugateWave, isBarred } from '../waves/conjugate.js';
export { sumOverIndex } from '../waves/indices.js';
export { SymmetricTensor, asTensor, combination, simplified } from '../waves/symmetric-tensor.js';
export { flatten, unflatten } from '../waves/wave.js';
export { amplitudeWarnings, type WeightedSample } from '../totals/amplitude-warnings.js';
export { continuedState, energyOf, type Motion } from '../states/continued-states.js';
export { unitOf } from '../unit-options.js';
export {
  type PlacedWarning,
  reportWarnings,
  warningsOverRange,
  withWarningsTo,
} from '../totals/total-warnings.js';
export { SAMPLING_KEYS } from '../sampling/event-source.js';
export { reactionOf } from '../sampling/process-sum-laws.js';
export { alphaSOf } from '../sampling/scale.js';
export {
  helicitySquares,
  helicityTable,
  productsOf,
  squaresWithFactors,
} from '../totals/amplitude-parts.js';
export { unpackMomenta } from '../sampling/packed-momenta.js';
export { collisionOf, settingOf } from '../sampling/reaction.js';
export { onShellDot } from '../sampling/rest-frame.js';
export { mayTrace } from '../tracing/switch.js';
export { peakScaling, resolvedWidth } from '../sampling/narrow-width.js';
