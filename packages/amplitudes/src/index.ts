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
