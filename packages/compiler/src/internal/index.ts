// For the sibling packages alone; none of this is public.
export { javascriptBackend } from '../javascript/backend.js';
export * as real from '../numbers/operations.js';
export { type Real, Recorded, Tape } from '../numbers/tape.js';
export { type Backend, BackendError, type PointShape, type Program } from '../recording/backend.js';
export type { Calculation, Constant, Machine, Rule } from '../recording/machine.js';
export { wasmBackend } from '../wasm/backend.js';
