import type { Real } from '../numbers/tape.js';
import type { Backend } from '../recording/backend.js';
import type { Constant, Machine } from '../recording/machine.js';

/** Runs rules on the plain numbers of one point. */
function numberMachine(
  point: Float64Array,
  constants: readonly Constant[],
): Machine<readonly Real[]> {
  return {
    input: (start, size) => Array.from(point.subarray(start, start + size)),
    constant: ({ index }) => constants[index].values,
    apply: (rule, inputs) => rule.run(inputs),
    isZero: (value) => value.every((x) => x === 0),
  };
}

/** Runs the rules themselves for each point. It is slow, but takes any rule on any platform. */
export const javascriptBackend: Backend = (calculation, shape) => ({
  evaluate(constants, inputs, results, count) {
    for (let point = 0; point < count; point++) {
      const machine = numberMachine(inputs.subarray(point * shape.inputs), constants);
      results.set(calculation(machine).flat() as number[], point * shape.results);
    }
  },
});
