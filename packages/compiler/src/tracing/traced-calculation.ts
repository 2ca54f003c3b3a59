import type { Calculation, Constant, Machine, Rule } from '../numbers/machine.js';

/** One step of a trace: inputs of the point, a constant, or a rule applied to earlier steps. */
export type TraceStep =
  | { readonly start: number; readonly length: number }
  | { readonly constant: Constant }
  | { readonly rule: Rule; readonly inputs: readonly number[] };

/** Carries out the steps for which `values` has no entry yet. */
export function replaySteps<V>(steps: readonly TraceStep[], machine: Machine<V>, values: V[]): V[] {
  for (const step of steps.slice(values.length)) {
    if ('rule' in step) {
      const inputs = step.inputs.map((index) => values[index]);
      values.push(machine.apply(step.rule, inputs));
    } else if ('constant' in step) values.push(machine.constant(step.constant));
    else values.push(machine.input(step.start, step.length));
  }
  return values;
}

/** What a trace found. */
export interface TracedCalculation {
  readonly calculation: Calculation;
  /** The plain numbers that took part, such as masses and couplings. */
  readonly constants: readonly Constant[];
  /** Equal for two traces that differ only in their constants, and so can share a program. */
  readonly signature: string;
}
