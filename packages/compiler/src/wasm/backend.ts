import { type Backend, BackendError, type PointShape, type Program } from '../recording/backend.js';
import type { Constant } from '../numbers/machine.js';
import { type Schedule, scheduleOf } from '../recording/schedule.js';
import { SLOT_BYTES } from './assembler.js';
import { link, type LinkedProgram } from './link.js';
import { CAPACITY } from './memory-plan.js';

const PAGE_BYTES = 2 ** 16;

/** For the few numbers of a single point, a loop is faster than making a view. */
function copy(
  from: Float64Array,
  start: number,
  to: Float64Array,
  at: number,
  count: number,
): void {
  if (count > 40) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** A calculation compiled to WebAssembly that works on two points at a time. */
class SimdProgram implements Program {
  readonly operations: number;
  private readonly layout: LinkedProgram;
  private readonly memory: Float64Array;
  private readonly run: (start: number, end: number) => void;
  private loaded?: readonly Constant[];

  constructor(
    schedule: Schedule,
    private readonly shape: PointShape,
  ) {
    this.operations = schedule.operations;
    this.layout = link(schedule, shape);

    const { bytes, literals, hostFunctions } = this.layout;
    const { tableAt, table, literalsAt } = this.layout.plan;
    const initial = Math.ceil((literalsAt + SLOT_BYTES * literals.length) / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial });
    const host = { memory, call: (which: number, x: number): number => hostFunctions[which](x) };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host });
    this.run = exports.run as SimdProgram['run'];
    this.memory = new Float64Array(memory.buffer);
    new Int32Array(memory.buffer, tableAt).set(table);
    this.fillSlots(literalsAt, literals);
  }

  evaluate(
    constants: readonly Constant[],
    inputs: Float64Array,
    results: Float64Array,
    count: number,
  ): void {
    const { memory } = this;
    const { inputs: stride, results: resultCount } = this.shape;
    const { inputsAt, resultsAt, constantsAt } = this.layout.plan;
    if (this.loaded !== constants) {
      for (const [index, address] of constantsAt) this.fillSlots(address, constants[index].values);
      this.loaded = constants;
    }
    const input = inputsAt / 8;
    const output = resultsAt / 8;
    for (let first = 0; first < count; first += CAPACITY) {
      const size = Math.min(CAPACITY, count - first);
      copy(inputs, first * stride, memory, input, size * stride);
      // The spare lane of an odd count gets a real point too, for the sake of users' functions.
      if (size % 2 === 1) copy(memory, input, memory, input + size * stride, stride);
      this.run(inputsAt, inputsAt + 8 * size * stride);
      copy(memory, output, results, first * resultCount, size * resultCount);
    }
  }

  private fillSlots(address: number, values: readonly number[]): void {
    values.forEach((value, i) =>
      this.memory.fill(value, address / 8 + 2 * i, address / 8 + 2 * i + 2),
    );
  }
}

/** Compiles to WebAssembly with SIMD instructions. */
export const wasmBackend: Backend = (calculation, shape) => {
  if (typeof WebAssembly === 'undefined') throw new BackendError('WebAssembly is not available');
  const schedule = scheduleOf(calculation, shape);
  try {
    return new SimdProgram(schedule, shape);
  } catch (error) {
    // A content security policy, or an engine without SIMD.
    if (error instanceof WebAssembly.CompileError || error instanceof EvalError)
      throw new BackendError(`WebAssembly refused the kernel: ${error.message}`);
    throw error;
  }
};
