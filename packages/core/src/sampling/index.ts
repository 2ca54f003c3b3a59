// The entry `core/sampling`: the parts from which the integrand of a total or of events is composed.
//
//   σ = Σ subprocesses ∫ beams ∫ dΦ cuts · |M|²/flux
//
// A beam turns coordinates into an incoming momentum, and a phase-space map turns further
// coordinates into the outgoing ones. The integrator adapts all these coordinates together. A sum
// of processes lists the subprocesses. `eventSource` joins the parts for a point; a process that
// does not fit this formula, such as one in a laser, gives it a method of its own.
export { BATCH_SIZE, type Integrand } from '../integration/integrand.js';
export {
  AbstractBeam,
  type Beam,
  type BeamHooks,
  type BeamHookTypes,
  type BeamMap,
  beamMap,
  beamPartons,
  type BeamSetting,
  beamSpecies,
  type BeamTypes,
  type IncomingBeams,
  naturalBeam,
  type Parton,
} from './beams/beam.js';
export { beamMapsOf } from './beams/beam-maps.js';
export {
  type EventSource,
  eventSource,
  type SamplingOptions,
  type SourceBeam,
} from './event-source.js';
export {
  AbstractPhaseSpaceMap,
  type FinalStateMap,
  finalStateMap,
  type FinalStateSetting,
  type PhaseSpaceMapHooks,
  type PhaseSpaceMapHookTypes,
} from './maps/phase-space-map.js';
export { PropagatorMap } from './maps/propagator-map.js';
export {
  AbstractProcessSum,
  ProcessSum,
  type ProcessSumHooks,
  type ProcessSumHookTypes,
  type Subprocess,
  subprocesses,
} from './process-sum.js';
export { inOrder, ReorderedProcess } from './reordered-process.js';
export { type Scale, type Variation, withAlphaS } from './scale.js';
export { type TrialBatch, trialBatch } from './trial-batch.js';
export { withSpinPols } from './with-spin-pols.js';
