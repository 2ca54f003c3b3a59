// For the sibling packages alone; none of this is public.
export { gellMannMatrices, tripleTraces } from '../colour/gell-mann.js';
export { countDiagrams } from '../currents/current.js';
export { enumerateTrees, type TreeLine } from '../diagrams/trees.js';
export { sumsDiagrams } from '../tree-process.js';
export { thresholdWarnings } from '../widths/decay-table.js';
