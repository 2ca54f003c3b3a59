export { FourVector } from './arithmetic/four-vector.js';
export { Scalar, type ScalarLike } from './arithmetic/scalar.js';
export { BarredSpinor, SpinMatrix, Spinor } from './arithmetic/spinors.js';
export { ScalarArray, type Wave } from './arithmetic/wave.js';
export type { ColourEntry, ColourRouting, ColourTensor } from './colour/colour-tensor.js';
export { SpecialUnitary } from './colour/special-unitary.js';
export { isPhysical } from './currents/conservation.js';
export { Diagram, type DiagramDescription, type DiagramPropagator } from './diagrams/diagram.js';
export { generateDiagrams } from './diagrams/generate-diagrams.js';
export type { FeynmanGraph, GraphLine } from './diagrams/graph.js';
export { topologies, Topology, type TopologyEdge } from './diagrams/topology.js';
export type { Kernel, KernelPath } from './kernel/kernel.js';
export type { SpeciesDescription } from './model/define-species.js';
export { FeynmanModel } from './model/feynman-model.js';
export type { DiagramRestrictions, ParticleEntry } from './model/table.js';
export { breakupMomentum } from './own-models/breakup-momentum.js';
export { defineModel, type ModelDescription } from './own-models/define-model.js';
export {
  type DefinedParticle,
  defineParticle,
  type ParticleDescription,
} from './own-models/define-particle.js';
export type { VertexDescription } from './own-models/vertex-description.js';
export type { RuleParameters, VertexEdge } from './rules/edge.js';
export type { ExternalLine, FieldRules, InternalLine, StateBasis } from './rules/field.js';
export { epsilonProduct, sumOverIndex } from './tensors/indices.js';
export { spinField } from './spins/spin-field.js';
export { SymmetricTensor } from './tensors/symmetric-tensor.js';
export { TreeAmplitude, type TreeAmplitudeOptions } from './tree-amplitude.js';
