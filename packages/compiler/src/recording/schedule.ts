import type { PointShape } from './backend.js';
import {
  type Block,
  isStep,
  neededBlocks,
  type Output,
  readCounts,
  type Source,
  type Step,
} from './blocks.js';
import { fuse } from './fusion.js';
import type { Calculation } from '../numbers/machine.js';
import { Recorder } from './recorder.js';
import type { Routine } from './routine.js';

/** Independent steps that run one routine, as one loop over a table of addresses. */
export interface Loop {
  readonly routine: Routine;
  readonly steps: readonly Step[];
}

/** A program as loops over scratch memory. */
export interface Schedule {
  readonly sources: readonly Source[];
  readonly loops: readonly Loop[];
  readonly outputs: readonly Output[];
  /** The first slot of each block. */
  readonly addresses: ReadonlyMap<Block, number>;
  readonly slotCount: number;
  /** The arithmetic operations per point. */
  readonly operations: number;
}

function groupIntoLoops(steps: readonly Step[]): Loop[] {
  const depths = new Map<Block, number>();
  const levels: Map<Routine, Step[]>[] = [];
  for (const step of steps) {
    let depth = 0;
    for (const input of step.inputs) depth = Math.max(depth, (depths.get(input) ?? -1) + 1);
    depths.set(step, depth);
    const level = (levels[depth] ??= new Map());
    if (!level.get(step.routine)?.push(step)) level.set(step.routine, [step]);
  }
  return levels.flatMap((level) => [...level].map(([routine, steps]) => ({ routine, steps })));
}

/** Orders the steps, and reuses the slots of each after its last reader, to stay in the cache. */
function schedule(outputs: readonly Output[]): Schedule {
  const blocks = neededBlocks(outputs);
  const sources = blocks.filter((block): block is Source => !isStep(block));
  const loops = groupIntoLoops(blocks.filter(isStep));
  const unread = readCounts(blocks, outputs);
  const addresses = new Map<Block, number>();
  const freeBySize: number[][] = [];
  let slotCount = 0;
  const allocate = (block: Block): void => {
    addresses.set(block, freeBySize[block.size]?.pop() ?? (slotCount += block.size) - block.size);
  };
  sources.forEach(allocate);
  for (const step of loops.flatMap((loop) => loop.steps)) {
    allocate(step);
    for (const input of step.inputs.filter(isStep)) {
      const left = (unread.get(input) as number) - 1;
      unread.set(input, left);
      if (left === 0) (freeBySize[input.size] ??= []).push(addresses.get(input) as number);
    }
  }
  const operations = loops.reduce((n, { routine, steps }) => n + routine.cost * steps.length, 0);
  return { sources, loops, outputs, addresses, slotCount, operations };
}

/** Records a calculation. Every back end that generates code starts from this schedule. */
export function scheduleOf(calculation: Calculation, { zeros }: PointShape): Schedule {
  const recorder = new Recorder(zeros);
  const outputs = calculation(recorder).map(({ block, shape }) => ({ block, parts: shape.parts }));
  fuse(outputs, recorder.library);
  return schedule(outputs);
}
