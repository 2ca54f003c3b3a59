// For the sibling packages alone; none of this is public.
export { gridValues } from '../tables/grid.js';
export { checkTablePath } from '../tables/result-table.js';
export { sizeOf } from '../tables/table-units.js';
