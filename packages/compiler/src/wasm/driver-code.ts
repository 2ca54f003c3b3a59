import type { PointShape } from '../recording/backend.js';
import type { Block } from '../recording/blocks.js';
import type { Schedule } from '../recording/schedule.js';
import { Assembler, functionBody, SLOT_BYTES } from './assembler.js';
import { isConstant, type MemoryPlan } from './memory-plan.js';
import type { Environment } from './routine-code.js';

// The locals: the next point, the end of the points, the next result, the scratch slots of the
// current pair, the number of pairs at work, and one slot.
const [POINT, END, RESULT, SCRATCH, PAIRS, LANES] = [0, 1, 2, 3, 4, 5];

/**
 * `run(start, end)`, which computes the results for the points between two addresses. `calls`
 * has the function for each loop.
 */
export function driverCode(
  { sources, outputs }: Schedule,
  calls: readonly number[],
  plan: MemoryPlan,
  shape: PointShape,
  environment: Environment,
): Assembler {
  const code = new Assembler();
  const [pointBytes, resultBytes] = [8 * shape.inputs, 8 * shape.results];

  const loadPair = (): void => {
    for (const source of sources.filter(({ origin }) => origin === 'input')) {
      for (let i = 0; i < source.size; i++) {
        code.get(SCRATCH).gather(POINT, 8 * (source.index + i), pointBytes);
        code.storeSlot(plan.addressOf(source) + SLOT_BYTES * i);
      }
    }
    code.advance(SCRATCH, plan.scratchBytes).set(SCRATCH);
    code.advance(PAIRS, 1).constant(plan.pairs).i32('less');
    code
      .advance(POINT, 2 * pointBytes)
      .get(END)
      .i32('less')
      .i32('and');
  };

  const callLoop = (index: number, loop: number): void => {
    const { start, bytes } = plan.rows[loop];
    code.constant(start).constant(start).get(PAIRS).constant(bytes).i32('mul').i32('add');
    code.call(index);
  };

  const storePair = (): void => {
    const results = outputs.flatMap(({ block, parts }) =>
      parts.map((part) => ({ block: block as Block, part })),
    );
    results.forEach(({ block, part }, i) => {
      code.get(RESULT);
      if (typeof part === 'number') code.constant(0).loadSlot(environment.literal(part));
      else {
        const base = isConstant(block) ? code.constant(0) : code.get(SCRATCH);
        base.loadSlot(plan.addressOf(block) + SLOT_BYTES * part.slot);
        if (part.negative) code.simd('neg');
      }
      code.tee(LANES).storeLane(8 * i, 0);
      code
        .get(RESULT)
        .get(LANES)
        .storeLane(8 * i + resultBytes, 1);
    });
    code.advance(RESULT, 2 * resultBytes).set(RESULT);
    code.advance(SCRATCH, plan.scratchBytes).set(SCRATCH);
    code.get(PAIRS).constant(1).i32('sub').tee(PAIRS);
  };

  code.constant(plan.resultsAt).set(RESULT);
  code.repeat(() => {
    code.constant(0).set(SCRATCH).repeat(loadPair);
    calls.forEach(callLoop);
    code.constant(0).set(SCRATCH).repeat(storePair);
    code.get(POINT).get(END).i32('less');
  });
  return functionBody(3, 1, code);
}
