import type { Real } from './tape.js';

/** One step of a calculation, from lists of real numbers to another. */
export interface Rule {
  readonly run: (inputs: readonly (readonly Real[])[]) => readonly Real[];
  /** Whether it picks one of several states, so that the steps after it repeat for each state. */
  readonly picksState?: boolean;
}

/** Numbers that are the same at every point, and may change without a new compilation. */
export interface Constant {
  /** Its place among the constants of a program. */
  readonly index: number;
  readonly values: readonly number[];
  /** Which of the values are built into the compiled code; the others are its inputs. */
  readonly fixed: readonly boolean[];
}

/** Carries out rules, at once or by recording them. `V` stands for a list of real numbers. */
export interface Machine<V> {
  /** `size` consecutive inputs of the point, from position `start` on. */
  input(start: number, size: number): V;
  constant(constant: Constant): V;
  apply(rule: Rule, inputs: readonly V[]): V;
  /** Whether the value vanishes, so that what is linear in it may be skipped. */
  isZero(value: V): boolean;
}

/** A calculation that runs on any machine. */
export type Calculation = <V>(machine: Machine<V>) => V[];

/** Runs each rule at once, on the numbers of one point. They may be plain or on a tape. */
export function directMachine(
  point: readonly Real[],
  constantAt: (index: number) => readonly Real[],
): Machine<readonly Real[]> {
  return {
    input: (start, size) => point.slice(start, start + size),
    constant: ({ index }) => constantAt(index),
    apply: (rule, inputs) => rule.run(inputs),
    isZero: (value) => value.every((x) => x === 0),
  };
}
