// For the sibling packages alone; none of this is public.
export { javascriptBackend } from '../javascript/backend.js';
export { type Formula, formula, joined, sliced } from '../javascript/formula.js';
export { interpreterBackend } from '../javascript/interpreter.js';
export type { Calculation, Constant, Machine, Rule } from '../numbers/machine.js';
export * as real from '../numbers/operations.js';
export {
  partsOf,
  type Real,
  Recorded,
  RecordedList,
  Tape,
  type Values,
  valuesOf,
} from '../numbers/tape.js';
export { type Backend, BackendError, type PointShape, type Program } from '../recording/backend.js';
export { Trace } from '../tracing/trace.js';
export type { TracedCalculation } from '../tracing/traced-calculation.js';
export { wasmBackend } from '../wasm/backend.js';
