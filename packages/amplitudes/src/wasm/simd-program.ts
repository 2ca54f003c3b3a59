import { fuse } from '../recording/fusion.js';
import type { Calculation, Constant } from '../recording/machine.js';
import { Recorder } from '../recording/recorder.js';
import { schedule } from '../recording/schedule.js';
import { SLOT_BYTES } from './assembler.js';
import { link, type LinkedProgram } from './link.js';
import { CAPACITY, type PointSize } from './memory-plan.js';

const PAGE_BYTES = 2 ** 16;

/** A calculation compiled to WebAssembly that works on two points at a time. */
export class SimdProgram {
  /** The arithmetic operations per point. */
  readonly operations: number;
  private readonly layout: LinkedProgram;
  private readonly memory: Float64Array;
  private readonly run: (start: number, end: number) => void;
  private loaded?: readonly Constant[];

  constructor(
    calculation: Calculation,
    private readonly size: PointSize,
    legsOnAxis: number,
  ) {
    const recorder = new Recorder(legsOnAxis);
    const outputs = calculation(recorder).map(({ block, shape }) => ({
      block,
      parts: shape.parts,
    }));
    fuse(outputs, recorder.library);
    const scheduled = schedule(outputs);
    this.operations = scheduled.loops.reduce((n, l) => n + l.routine.cost * l.steps.length, 0);
    this.layout = link(scheduled, size);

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

  /** Writes the results for `count` points, with these values of the constants. */
  evaluate(
    constants: readonly Constant[],
    momenta: Float64Array,
    results: Float64Array,
    count: number,
  ): void {
    const { memory } = this;
    const { legs, results: resultCount } = this.size;
    const { momentaAt, resultsAt, constantsAt } = this.layout.plan;
    if (this.loaded !== constants) {
      for (const [index, address] of constantsAt) this.fillSlots(address, constants[index].values);
      this.loaded = constants;
    }
    const stride = 4 * legs;
    const [input, output] = [momentaAt / 8, resultsAt / 8];
    for (let first = 0; first < count; first += CAPACITY) {
      const size = Math.min(CAPACITY, count - first);
      memory.set(momenta.subarray(first * stride, (first + size) * stride), input);
      // The spare lane of an odd count gets a real point too, for the sake of users' functions.
      if (size % 2 === 1) memory.copyWithin(input + size * stride, input, input + stride);
      this.run(momentaAt, momentaAt + 8 * size * stride);
      results.set(memory.subarray(output, output + size * resultCount), first * resultCount);
    }
  }

  private fillSlots(address: number, values: readonly number[]): void {
    values.forEach((value, i) =>
      this.memory.fill(value, address / 8 + 2 * i, address / 8 + 2 * i + 2),
    );
  }
}
