import type { Real } from '../arithmetic/real.js';

/** One step of a calculation, from lists of real numbers to another. */
export interface Rule {
  readonly run: (inputs: readonly (readonly Real[])[]) => readonly Real[];
  /** Whether it picks a spin state, so that all that follows from it is repeated per state. */
  readonly picksState?: boolean;
}

/** Numbers that follow from the parameters of a model and are the same at every point. */
export interface Constant {
  /** Its place among the constants of a kernel. */
  readonly index: number;
  readonly values: readonly number[];
  /** Which of the values are built into the compiled code; the others are its inputs. */
  readonly fixed: readonly boolean[];
}

/** Carries out rules, at once or by recording them. `V` stands for a list of real numbers. */
export interface Machine<V> {
  /** E, px, py and pz of the particle with this index. */
  momentum(leg: number): V;
  constant(constant: Constant): V;
  apply(rule: Rule, inputs: readonly V[]): V;
  /** Whether the value vanishes, so that what is linear in it may be skipped. */
  isZero(value: V): boolean;
}

/** A calculation that runs on any machine. */
export type Calculation = <V>(machine: Machine<V>) => V[];

/** Runs rules on the plain numbers of one point. */
export function numberMachine(point: Float64Array): Machine<readonly Real[]> {
  return {
    momentum: (leg) => Array.from(point.subarray(4 * leg, 4 * leg + 4)),
    constant: ({ values }) => values,
    apply: (rule, inputs) => rule.run(inputs),
    isZero: (value) => value.every((x) => x === 0),
  };
}
