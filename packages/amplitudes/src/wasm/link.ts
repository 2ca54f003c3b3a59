import type { Block } from '../recording/program.js';
import type { Routine } from '../recording/routine.js';
import type { Schedule } from '../recording/schedule.js';
import { Assembler, assembleModule, functionBody, HOST_CALL, SLOT_BYTES } from './assembler.js';
import { type Environment, routineCode } from './routine-code.js';

/** How many points pass through the module's memory at a time; an even number. */
export const CAPACITY = 128;

/** A module and the plan of its memory: scratch slots, momenta, results, table, literals. */
export interface LinkedProgram {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly momentaAt: number;
  readonly resultsAt: number;
  readonly tableAt: number;
  readonly table: readonly number[];
  readonly literalsAt: number;
  readonly literals: readonly number[];
  /** The address of each constant that is read, by its index. */
  readonly constantsAt: ReadonlyMap<number, number>;
  readonly hostFunctions: readonly ((x: number) => number)[];
}

function indexIn<T>(list: T[], item: T): number {
  const index = list.findIndex((other) => Object.is(other, item));
  return index >= 0 ? index : list.push(item) - 1;
}

/** Builds `run(start, end)`, which computes the results for the momenta between two addresses. */
export function link(schedule: Schedule, legCount: number, resultCount: number): LinkedProgram {
  const { sources, loops, outputs, addresses, slotCount } = schedule;
  const addressOf = (block?: Block): number =>
    SLOT_BYTES * (addresses.get(block as Block) as number);
  const [pointBytes, resultBytes] = [32 * legCount, 8 * resultCount];
  const table: number[] = [];
  const bounds = [0];
  for (const { steps } of loops) {
    for (const step of steps) table.push(addressOf(step), ...step.inputs.map(addressOf));
    bounds.push(4 * table.length);
  }
  const momentaAt = SLOT_BYTES * slotCount;
  const resultsAt = momentaAt + CAPACITY * pointBytes;
  const tableAt = resultsAt + CAPACITY * resultBytes;
  const literalsAt = tableAt + SLOT_BYTES * Math.ceil(table.length / 4);
  const literals: number[] = [];
  const hostFunctions: ((x: number) => number)[] = [];
  const environment: Environment = {
    literal: (value) => literalsAt + SLOT_BYTES * indexIn(literals, value),
    hostFunction: (f) => indexIn(hostFunctions, f),
  };

  const bodies: Assembler[] = [];
  const functions = new Map<Routine, number>();
  for (const { routine, steps } of loops) {
    if (functions.has(routine)) continue;
    const body = routineCode(routine, steps[0].inputs.length, environment);
    functions.set(routine, HOST_CALL + bodies.push(body));
  }

  const [cursor, result, lanes] = [0, 2, 3];
  const run = new Assembler().constant(resultsAt).set(result);
  run.loop(2 * pointBytes, () => {
    for (const source of sources.filter(({ origin }) => origin === 'momentum')) {
      for (let mu = 0; mu < 4; mu++) {
        run.constant(0).gather(cursor, 32 * source.index + 8 * mu, pointBytes);
        run.storeSlot(addressOf(source) + SLOT_BYTES * mu);
      }
    }
    loops.forEach(({ routine }, i) => {
      run.constant(tableAt + bounds[i]).constant(tableAt + bounds[i + 1]);
      run.call(functions.get(routine) as number);
    });
    const results = outputs.flatMap(({ block, parts }) => parts.map((part) => ({ block, part })));
    results.forEach(({ block, part }, i) => {
      run.get(result).constant(0);
      if (typeof part === 'number') run.loadSlot(environment.literal(part));
      else run.loadSlot(addressOf(block) + SLOT_BYTES * part.slot);
      if (typeof part !== 'number' && part.negative) run.simd('neg');
      run.tee(lanes).storeLane(8 * i, 0);
      run
        .get(result)
        .get(lanes)
        .storeLane(8 * i + resultBytes, 1);
    });
    run.advance(result, 2 * resultBytes).set(result);
  });

  const constants = sources.filter(({ origin }) => origin === 'constant');
  return {
    bytes: assembleModule([...bodies, functionBody(1, 1, run)]),
    constantsAt: new Map(constants.map((source) => [source.index, addressOf(source)])),
    ...{ momentaAt, resultsAt, tableAt, table, literalsAt, literals, hostFunctions },
  };
}
