// For the sibling packages alone; none of this is public.
export type { Integrand } from '../integration/integrand.js';
export type { IntegrationChunk, IntegrationState } from '../integration/integration-state.js';
export { Integrator } from '../integration/integrator.js';
export { estimateOf, tallyMonoid, type WeightTally } from '../integration/weight-tally.js';
export { PhaseSpaceIntegrator, type WeightedPoints } from '../totals/phase-space-integrator.js';
export type { IncomingSampler } from '../totals/process-integrand.js';
