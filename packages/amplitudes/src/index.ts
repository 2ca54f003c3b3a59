export { FourVector } from './arithmetic/four-vector.js';
export { Scalar, type ScalarLike } from './arithmetic/scalar.js';
export { BarredSpinor, SpinMatrix, Spinor } from './arithmetic/spinors.js';
export { ScalarArray, type Wave } from './arithmetic/wave.js';
export type { ColourEntry, ColourRouting, ColourTensor } from './colour/colour-tensor.js';
export { SpecialUnitary } from './colour/special-unitary.js';
export type {
  DiagramRestrictions,
  FeynmanRules,
  ParticleEntry,
  VertexEntry,
  VertexTerm,
} from './model/table.js';
export { type LorentzStructure, type RuleParameters, VertexEdge } from './rules/edge.js';
export type { ExternalLine, FieldRules, InternalLine, StateBasis } from './rules/field.js';
export { diracField, feynmanGaugeField, scalarField, vectorField, weylField } from './rules/fields.js';
export { lorentzStructures } from './rules/lorentz-structures.js';
export { enumerateTrees, type TreeLine, type TreeNode } from './diagrams/trees.js';
export { type Branch, countDiagrams, type Current, diagramsOf } from './currents/current.js';
export { treeCurrent } from './currents/process-current.js';
export type { Kernel, KernelPath } from './kernel/kernel.js';
export { defineSpecies, type SpeciesDescription } from './model/define-species.js';
export { FeynmanModel } from './model/feynman-model.js';
export { TreeAmplitude, type TreeAmplitudeOptions } from './tree-amplitude.js';
export { isPhysical } from './currents/conservation.js';
export type { FeynmanGraph, GraphLine } from './diagrams/graph.js';
export { coherentSum } from './diagrams/coherent-sum.js';
export { Diagram, type DiagramDescription, type DiagramPropagator } from './diagrams/diagram.js';
export { generateDiagrams } from './diagrams/generate-diagrams.js';
export { topologies, Topology, type TopologyEdge } from './diagrams/topology.js';
export { breakupMomentum } from './own-models/breakup-momentum.js';
export { defineModel, type ModelDescription } from './own-models/define-model.js';
export {
  type DefinedParticle,
  defineParticle,
  type ParticleDescription,
} from './own-models/define-particle.js';
export { RuleEdge } from './own-models/rule-edge.js';
export type { VertexDescription } from './own-models/vertex-description.js';
export { epsilonProduct, sumOverIndex } from './spins/indices.js';
export { spinField } from './spins/spin-field.js';
export { SymmetricTensor } from './spins/symmetric-tensor.js';
