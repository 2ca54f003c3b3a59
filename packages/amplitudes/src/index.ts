export {
  BarredSpinor,
  epsilonProduct,
  FourVector,
  Scalar,
  ScalarArray,
  type ScalarLike,
  SpinMatrix,
  Spinor,
  type Wave,
} from '@qedjs/core';
export {
  type RuleParameters,
  type ExternalLine,
  type FieldRules,
  type InternalLine,
  type Kernel,
  type KernelPath,
  spinField,
  type StateBasis,
  sumOverIndex,
  SymmetricTensor,
} from '@qedjs/core/internal';
export type { ColourEntry, ColourRouting, ColourTensor } from './colour/colour-tensor.js';
export { SpecialUnitary } from './colour/special-unitary.js';
export { isPhysical } from './currents/conservation.js';
export { hasDiagrams } from './currents/process-current.js';
export {
  Diagram,
  type DiagramDescription,
  type DiagramInModel,
  type DiagramPropagator,
} from './diagrams/diagram.js';
export { generateDiagrams } from './diagrams/generate-diagrams.js';
export type { FeynmanGraph, GraphLine } from './diagrams/graph.js';
export { topologies, Topology, type TopologyEdge } from './diagrams/topology.js';
export type { SpeciesDescription } from './model/define-species.js';
export { FeynmanModel } from './model/feynman-model.js';
export type { DiagramRestrictions, ParticleEntry, WidthScheme } from './model/table.js';
export { breakupMomentum } from './own-models/breakup-momentum.js';
export { defineModel, type ModelDescription } from './own-models/define-model.js';
export {
  type DefinedParticle,
  defineParticle,
  type ParticleDescription,
} from './own-models/define-particle.js';
export type { VertexDescription } from './own-models/vertex-description.js';
export type { VertexEdge } from './vertices/edge.js';
export { TreeAmplitude, type TreeAmplitudeOptions } from './tree-amplitude.js';
export { feynmanRules } from './model/feynman-rules.js';
export { AbstractTreeProcess, diagramsOf, treeAmplitudeAt } from './tree-process.js';
export {
  type DecayChannel,
  decayTable,
  type DecayTable,
  withAutoWidths,
} from './widths/decay-table.js';
import './event-parts.js';
import './own-models/hermiticity.js';
import './widths/warnings.js';
