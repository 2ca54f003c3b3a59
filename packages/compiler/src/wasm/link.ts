import type { PointShape } from '../recording/backend.js';
import type { Routine } from '../recording/routine.js';
import type { Schedule } from '../recording/schedule.js';
import { type Assembler, assembleModule, HOST_CALL, SLOT_BYTES } from './assembler.js';
import { driverCode } from './driver-code.js';
import { MemoryPlan } from './memory-plan.js';
import { type Environment, routineCode } from './routine-code.js';

/** A module, and what it expects to find in its memory and at its host. */
export interface LinkedProgram {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly plan: MemoryPlan;
  readonly literals: readonly number[];
  readonly hostFunctions: readonly ((x: number) => number)[];
}

function indexIn<T>(list: T[], item: T): number {
  const index = list.findIndex((other) => Object.is(other, item));
  return index >= 0 ? index : list.push(item) - 1;
}

/** The module of a schedule: a function for each routine, and the driver that calls them. */
export function link(schedule: Schedule, shape: PointShape): LinkedProgram {
  const plan = new MemoryPlan(schedule, shape);
  const literals: number[] = [];
  const hostFunctions: ((x: number) => number)[] = [];
  const environment: Environment = {
    literal: (value) => plan.literalsAt + SLOT_BYTES * indexIn(literals, value),
    hostFunction: (f) => indexIn(hostFunctions, f),
  };
  const bodies: Assembler[] = [];
  const functions = new Map<Routine, number>();
  const calls = schedule.loops.map(({ routine, steps }) => {
    if (!functions.has(routine)) {
      const body = routineCode(routine, steps[0].inputs.length, environment);
      functions.set(routine, HOST_CALL + bodies.push(body));
    }
    return functions.get(routine) as number;
  });
  bodies.push(driverCode(schedule, calls, plan, shape, environment));
  return { bytes: assembleModule(bodies), plan, literals, hostFunctions };
}
