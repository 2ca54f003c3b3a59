import type { Constant, Machine, Rule } from '../numbers/machine.js';
import type { Block, Source, Step } from './blocks.js';
import { type Invocation, RoutineLibrary } from './routine.js';
import { type Layout, type Part, type Specialization, specialize } from './specialization.js';

interface Shape extends Layout {
  readonly id: number;
  readonly isZero: boolean;
}

/** A value of the recorded program. */
export interface Value {
  readonly block?: Block;
  readonly shape: Shape;
}

/**
 * Records a calculation as steps. A rule is recorded once for each pattern of zeros in its inputs,
 * so thousands of steps share a few dozen small routines.
 */
export class Recorder implements Machine<Value> {
  readonly library = new RoutineLibrary();
  private blockCount = 0;
  private readonly shapes = new Map<string, Shape>();
  private readonly sources = new Map<string, Value>();
  private readonly steps = new Map<string, Step>();
  private readonly recorded = new Map<Rule, Map<string, Specialization & { shape: Shape }>>();

  /** @param zeros - The positions of the inputs that are 0 at every point. */
  constructor(private readonly zeros: readonly number[] = []) {}

  input(start: number, size: number): Value {
    const known = Array.from({ length: size }, (_, i) =>
      this.zeros.includes(start + i) ? 0 : undefined,
    );
    return this.source('input', start, known);
  }

  constant({ index, values, fixed }: Constant): Value {
    const known = values.map((value, i) => (fixed[i] ? value : undefined));
    return this.source('constant', index, known);
  }

  isZero(value: Value): boolean {
    return value.shape.isZero;
  }

  apply(rule: Rule, inputs: readonly Value[]): Value {
    const { common, main, shape } = this.specialization(rule, inputs);
    if (main === undefined) return { shape };
    if (typeof main === 'number') return { shape, block: inputs[main].block };
    const blocks = inputs.map(({ block }) => block);
    if (common) blocks.push(this.step(common, blocks));
    return { shape, block: this.step(main, blocks) };
  }

  private source(origin: Source['origin'], index: number, known: (number | undefined)[]): Value {
    const key = `${origin} ${index} ${known.length}`;
    let value = this.sources.get(key);
    if (value === undefined) {
      const parts = known.map((x, slot): Part => x ?? { slot, negative: false });
      const block = { id: this.blockCount++, size: known.length, origin, index };
      value = { block, shape: this.shape({ parts, perState: false }) };
      this.sources.set(key, value);
    }
    return value;
  }

  private shape({ parts, perState }: Layout): Shape {
    const names = parts.map((p) => (typeof p === 'number' ? p : (p.negative ? 'n' : 'p') + p.slot));
    const key = perState + names.join();
    let shape = this.shapes.get(key);
    if (shape === undefined) {
      shape = { id: this.shapes.size, parts, perState, isZero: parts.every((p) => p === 0) };
      this.shapes.set(key, shape);
    }
    return shape;
  }

  private specialization(rule: Rule, inputs: readonly Value[]): Specialization & { shape: Shape } {
    let known = this.recorded.get(rule);
    if (known === undefined) this.recorded.set(rule, (known = new Map()));
    let key = '';
    for (const { shape } of inputs) key += shape.id + ' ';
    let result = known.get(key);
    if (result === undefined) {
      const layouts = inputs.map(({ shape }) => shape);
      const specialization = specialize(rule, layouts, this.library);
      known.set(key, (result = { ...specialization, shape: this.shape(specialization) }));
    }
    return result;
  }

  private step({ routine, arguments: taken }: Invocation, offered: (Block | undefined)[]): Step {
    const inputs = taken.map((index) => offered[index] as Block);
    let key = String(routine.id);
    for (const { id } of inputs) key += ' ' + id;
    let step = this.steps.get(key);
    if (step === undefined) {
      step = { id: this.blockCount++, size: routine.outputs.length, routine, inputs };
      this.steps.set(key, step);
    }
    return step;
  }
}
