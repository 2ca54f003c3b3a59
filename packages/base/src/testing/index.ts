import './laws/vectors.js';
import './laws/transformations.js';
import './laws/particles.js';
import './laws/models.js';
import './laws/processes.js';
import './laws/points.js';
import './laws/layouts.js';
import './laws/cross-sections.js';
import './laws/observables.js';

export { assertConforms, checkConformance, type ConformanceOptions } from './check.js';
export { MockBoost } from './mocks/boost.js';
export { MockInLayout, MockOutLayout } from './mocks/layouts.js';
export { MockMomentum, MockMutableMomentum } from './mocks/momentum.js';
export * from './mocks/particles.js';
export { MockParticleStateful, MockPhaseSpacePoint } from './mocks/point.js';
export { MockModel, MockProcess } from './mocks/process.js';
export { ConformanceError, ConformanceReport, type LawResult } from './report.js';
