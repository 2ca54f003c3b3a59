// The compiler turns a formula into code that evaluates it for many points. It knows no physics.
//
// A formula is written once, on numbers that are either plain or being recorded (numbers/). A
// calculation applies such formulas, called rules, to the inputs of a point. The recorder keeps one
// routine for each distinct rule and orders the steps into loops (recording/). A back end then
// turns that schedule into code (wasm/), or interprets it (javascript/). A calculation may also come
// from an ordinary function, which is run once on stand-ins for its numbers (tracing/).
export { UnrecordableError } from './numbers/tape.js';
