// A model as a table of particles and vertices. `qed` and `sm` are written with these exports alone.
// The rule of a vertex is i × Σ coupling × colour tensor × Lorentz structure.
export {
  diracField,
  feynmanGaugeField,
  scalarField,
  vectorField,
  weylField,
} from '@qedjs/core/internal';
export { defineSpecies } from '../model/define-species.js';
export { feynmanModelOf, feynmanRules } from '../model/feynman-rules.js';
export type { Coupling, FeynmanRules, VertexEntry, VertexTerm } from '../model/table.js';
export type { LorentzStructure } from '../vertices/edge.js';
export { lorentzStructures, type StructureName } from '../vertices/lorentz-structures.js';
