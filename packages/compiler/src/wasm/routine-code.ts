import type { Place, Routine } from '../recording/routine.js';
import { Assembler, functionBody, HOST_CALL, SLOT_BYTES } from './assembler.js';

/** What the routines of a module share. */
export interface Environment {
  /** The address of a slot that holds this number. */
  literal(value: number): number;
  /** The number by which the host knows this function. */
  hostFunction(f: (x: number) => number): number;
}

/** A loop that runs the routine for each row of a table of addresses. */
export function routineCode(
  { instructions, outputs }: Routine,
  argumentCount: number,
  environment: Environment,
): Assembler {
  const code = new Assembler();
  const uses = instructions.map(() => 0);
  for (const { operands } of [...instructions, { operands: outputs }])
    for (const index of operands) uses[index]++;

  const firstAddress = 2;
  const firstSlot = firstAddress + 1 + argumentCount;
  const loaded = new Set<number>();
  const locals = new Map<number, number>();
  let slotCount = 0;

  const address = (column: number): Assembler => {
    if (loaded.has(column)) return code.get(firstAddress + column);
    loaded.add(column);
    return code
      .get(0)
      .loadAddress(4 * column)
      .tee(firstAddress + column);
  };
  const literal = (value: number): Assembler =>
    code.constant(0).loadSlot(environment.literal(value));
  const compute = (index: number): unknown => {
    const { operation, operands, place, value, f } = instructions[index];
    if (operation === 'input') {
      const { argument, slot } = place as Place;
      return address(1 + argument).loadSlot(SLOT_BYTES * slot);
    }
    if (operation === 'constant') return literal(value as number);
    if (operation === 'select') {
      [operands[1], operands[2], operands[0]].forEach(push);
      return literal(0).simd('greaterThan').simd('bitSelect');
    }
    operands.forEach(push);
    if (operation !== 'call') return code.simd(operation);
    const x = firstSlot + slotCount++;
    const which = environment.hostFunction(f as (x: number) => number);
    code.tee(x);
    return [0, 1].map((lane) =>
      code.constant(which).get(x).extractLane(lane).call(HOST_CALL).replaceLane(lane),
    );
  };
  const push = (index: number): void => {
    const local = locals.get(index);
    if (local !== undefined) return void code.get(local);
    compute(index);
    if (uses[index] === 1) return;
    locals.set(index, firstSlot + slotCount);
    code.tee(firstSlot + slotCount++);
  };

  code.repeat(() => {
    outputs.forEach((index, slot) => {
      address(0);
      push(index);
      code.storeSlot(SLOT_BYTES * slot);
    });
    code
      .advance(0, 4 * (1 + argumentCount))
      .get(1)
      .i32('less');
  });
  return functionBody(1 + argumentCount, slotCount, code);
}
