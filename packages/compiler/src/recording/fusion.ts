import { type Real, Tape } from '../numbers/tape.js';
import { isStep, neededBlocks, type Output, readCounts, type Step } from './blocks.js';
import { inputAt, type Invocation, replay, type RoutineLibrary } from './routine.js';

/** Above this many operations, a routine has more live numbers than there are registers. */
const FUSED_COST = 64;

/** Merges a step into its only reader, so that its result stays in registers. */
export function fuse(outputs: readonly Output[], library: RoutineLibrary): void {
  const blocks = neededBlocks(outputs);
  const reads = readCounts(blocks, outputs);
  const known = new Map<string, Invocation>();
  const absorb = (step: Step, producer: Step): void => {
    const offered = [...step.inputs, ...producer.inputs];
    const first = offered.map((block) => offered.indexOf(block));
    const position = step.inputs.indexOf(producer);
    const key = `${step.routine.id} ${position} ${producer.routine.id} ${first.join()}`;
    let fused = known.get(key);
    if (fused === undefined) {
      const tape = new Tape();
      const read = (i: number, slot: number): Real => inputAt(tape, first[i], slot);
      const inner = replay(producer.routine, (p) => read(step.inputs.length + p.argument, p.slot));
      const results = replay(step.routine, ({ argument, slot }) =>
        argument === position ? inner[slot] : read(argument, slot),
      );
      known.set(key, (fused = library.extract(results)));
    }
    step.routine = fused.routine;
    step.inputs = fused.arguments.map((i) => offered[i]);
  };
  for (const step of blocks.filter(isStep)) {
    // The latest input first: in a running sum, that is the new term.
    for (const input of step.inputs.filter(isStep).sort((a, b) => b.id - a.id)) {
      const fits = step.routine.cost + input.routine.cost <= FUSED_COST;
      if (fits && reads.get(input) === 1 && step.inputs.includes(input)) absorb(step, input);
    }
  }
}
