export { AmplitudeFit } from './fits/amplitude-fit.js';
export { fitAmplitudes, type FitOptions } from './fits/fit-amplitudes.js';
export type { StoredFit, StoredFitTerm } from './fits/stored-fit.js';
export { angularTable } from './tables/angular-table.js';
export { energyTable } from './tables/energy-table.js';
export type { TableGrid, TableRange } from './tables/grid.js';
export { ResultTable, type StoredTable, type TableColumn } from './tables/result-table.js';
export type { TableUnit } from './tables/table-units.js';
