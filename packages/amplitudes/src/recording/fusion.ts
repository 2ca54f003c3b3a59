import type { Real } from '../arithmetic/real.js';
import { Tape } from '../arithmetic/tape.js';
import { type Block, isStep, neededBlocks, type Output, readCounts, type Step } from './program.js';
import { inputAt, type Invocation, replay, type RoutineLibrary } from './routine.js';

/** Up to this many operations, a whole program is fastest as one routine. */
const STRAIGHT_LINE_COST = 1500;
/** Above this many operations, a routine has more live numbers than there are registers. */
const FUSED_COST = 64;

/** One routine for the whole program, which also shares and drops work across steps. */
function inlineAll(
  blocks: readonly Block[],
  outputs: readonly Output[],
  library: RoutineLibrary,
): Output[] {
  const tape = new Tape();
  const contents = new Map<Block | undefined, Real[]>();
  const slotOf = (block: Block | undefined, slot: number): Real =>
    (contents.get(block) as Real[])[slot];
  blocks.forEach((block, i) => {
    const content = isStep(block)
      ? replay(block.routine, ({ argument, slot }) => slotOf(block.inputs[argument], slot))
      : Array.from({ length: block.size }, (_, slot) => inputAt(tape, i, slot));
    contents.set(block, content);
  });
  const results: Real[] = [];
  const parts = outputs.flatMap(({ block, parts }) =>
    parts.map((part) =>
      typeof part === 'number'
        ? part
        : { ...part, slot: results.push(slotOf(block, part.slot)) - 1 },
    ),
  );
  if (results.length === 0) return [{ parts }];
  const { routine, arguments: taken } = library.extract(results);
  const inputs = taken.map((i) => blocks[i]);
  return [{ block: { id: Infinity, size: results.length, routine, inputs }, parts }];
}

/** Merges a step into its only reader, so that its result stays in registers. */
function fuseChains(
  blocks: readonly Block[],
  outputs: readonly Output[],
  library: RoutineLibrary,
): void {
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

/** The same program in steps of the size that runs fastest. */
export function fuse(outputs: readonly Output[], library: RoutineLibrary): readonly Output[] {
  const blocks = neededBlocks(outputs);
  const cost = blocks.filter(isStep).reduce((sum, step) => sum + step.routine.cost, 0);
  if (cost <= STRAIGHT_LINE_COST) return inlineAll(blocks, outputs, library);
  fuseChains(blocks, outputs, library);
  return outputs;
}
