import * as real from '../numbers/operations.js';
import type { Node, Operation, Real, Recorded, Tape } from '../numbers/tape.js';

/** Where a routine reads a number: one slot of one of its arguments. */
export interface Place {
  readonly argument: number;
  readonly slot: number;
}

export interface Instruction {
  readonly operation: Operation | 'neg';
  /** The indices of earlier instructions. */
  readonly operands: readonly number[];
  readonly place?: Place;
  readonly value?: number;
  readonly f?: (x: number) => number;
}

/** Straight-line code from the slots of its arguments to the slots of its result. */
export interface Routine {
  readonly id: number;
  readonly instructions: readonly Instruction[];
  /** The instruction that fills each slot of the result. */
  readonly outputs: readonly number[];
  /** The number of arithmetic instructions. */
  readonly cost: number;
}

/** A routine, and which of the offered arguments it takes, in its order. */
export interface Invocation {
  readonly routine: Routine;
  readonly arguments: readonly number[];
}

const SLOTS = 2 ** 20;

/** The symbol for a slot of an argument. */
export function inputAt(tape: Tape, argument: number, slot: number): Recorded {
  return tape.input(argument * SLOTS + slot);
}

export function placeOf(input: Node): Place {
  const index = input.detail as number;
  return { argument: Math.floor(index / SLOTS), slot: index % SLOTS };
}

/** The routines of one program; equal ones are one. */
export class RoutineLibrary {
  private readonly known = new Map<string, Routine>();
  private readonly functions: unknown[] = [];

  /** The routine that computes `results`, and reads the nodes in `given` from their places. */
  extract(results: readonly Real[], given?: ReadonlyMap<Node, Place>): Invocation {
    const instructions: Instruction[] = [];
    const taken: number[] = [];
    const indices = new Map<Real, number>();
    const read = ({ argument, slot }: Place): Instruction => {
      if (!taken.includes(argument)) taken.push(argument);
      return {
        operation: 'input',
        operands: [],
        place: { argument: taken.indexOf(argument), slot },
      };
    };
    const translate = (x: Real): Instruction => {
      if (typeof x === 'number') return { operation: 'constant', operands: [], value: x };
      const { operation, operands, detail } = x.node;
      const place = operation === 'input' ? placeOf(x.node) : given?.get(x.node);
      if (x.negative) {
        if (operation === 'sub' && !place)
          return { operation, operands: operands.map(visit).reverse() };
        return { operation: 'neg', operands: [visit(x.unsigned)] };
      }
      if (place) return read(place);
      if (typeof detail === 'number') return translate(detail);
      return { operation, operands: operands.map(visit), f: detail };
    };
    const visit = (x: Real): number => {
      if (!indices.has(x)) indices.set(x, instructions.push(translate(x)) - 1);
      return indices.get(x) as number;
    };
    const outputs = results.map(visit);
    return { routine: this.intern(instructions, outputs), arguments: taken };
  }

  private intern(instructions: Instruction[], outputs: number[]): Routine {
    let key = outputs.join();
    for (const { operation, operands, place, value, f } of instructions) {
      if (f && !this.functions.includes(f)) this.functions.push(f);
      const detail = place
        ? `${place.argument}.${place.slot}`
        : f
          ? this.functions.indexOf(f)
          : value;
      key += `${operation}${operands.join()}:${detail ?? ''}`;
    }
    let routine = this.known.get(key);
    if (routine === undefined) {
      const cost = instructions.filter(({ operands }) => operands.length > 0).length;
      routine = { id: this.known.size, instructions, outputs, cost };
      this.known.set(key, routine);
    }
    return routine;
  }
}

/** The results of a routine for inputs that are numbers or symbols. */
export function replay(routine: Routine, read: (place: Place) => Real): Real[] {
  const values: Real[] = [];
  const compute = ({ operation, operands, place, value, f }: Instruction): Real => {
    if (operation === 'input') return read(place as Place);
    if (operation === 'constant') return value as number;
    const [a, b, c] = operands.map((index) => values[index]);
    return operation === 'call'
      ? real.call(f as (x: number) => number, a)
      : real[operation](a, b, c);
  };
  for (const instruction of routine.instructions) values.push(compute(instruction));
  return routine.outputs.map((index) => values[index]);
}
