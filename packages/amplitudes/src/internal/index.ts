// For the sibling packages alone; none of this is public.
export {
  diracField,
  feynmanGaugeField,
  scalarField,
  vectorField,
  weylField,
} from '@qedjs/core/internal';
export { gellMannMatrices, tripleTraces } from '../colour/gell-mann.js';
export { countDiagrams, type Current } from '../currents/current.js';
export { treeCurrent } from '../currents/process-current.js';
export { coherentSum } from '../diagrams/coherent-sum.js';
export { enumerateTrees, type TreeLine } from '../diagrams/trees.js';
export { catalogueOf } from '../model/catalogue.js';
export { defineSpecies } from '../model/define-species.js';
export type { FeynmanRules, VertexEntry, VertexTerm } from '../model/table.js';
export type { LorentzStructure } from '../rules/edge.js';
export { lorentzStructures } from '../rules/lorentz-structures.js';
