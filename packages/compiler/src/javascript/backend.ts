import { directMachine } from '../numbers/machine.js';
import type { Backend } from '../recording/backend.js';

/** Runs the rules themselves for each point. It is slow, but takes any rule on any platform. */
export const javascriptBackend: Backend = (calculation, shape) => ({
  evaluate(constants, inputs, results, count) {
    for (let point = 0; point < count; point++) {
      const start = point * shape.inputs;
      const machine = directMachine(
        Array.from(inputs.subarray(start, start + shape.inputs)),
        (index) => constants[index].values,
      );
      results.set(calculation(machine).flat() as number[], point * shape.results);
    }
  },
});
