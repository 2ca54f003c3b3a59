import type { Routine } from './routine.js';
import type { Part } from './specialization.js';

/** Slots that are filled from outside: with inputs of the point, or with a constant. */
export interface Source {
  readonly id: number;
  readonly size: number;
  readonly origin: 'input' | 'constant';
  /** The position of the first input, or the index of the constant. */
  readonly index: number;
}

/** Slots that a routine fills from those of earlier blocks. */
export interface Step {
  readonly id: number;
  readonly size: number;
  routine: Routine;
  inputs: readonly Block[];
}

/** A run of slots. Each holds one real number per point. */
export type Block = Source | Step;

export interface Output {
  /** Absent if every part is a known number. */
  readonly block?: Block;
  readonly parts: readonly Part[];
}

export function isStep(block: Block): block is Step {
  return 'routine' in block;
}

/** The blocks that the outputs need, each after its inputs. */
export function neededBlocks(outputs: readonly Output[]): Block[] {
  const needed = new Set(outputs.flatMap(({ block }) => block ?? []));
  for (const block of needed) if (isStep(block)) block.inputs.forEach((input) => needed.add(input));
  return [...needed].sort((a, b) => a.id - b.id);
}

/** How often each block is read. */
export function readCounts(
  blocks: readonly Block[],
  outputs: readonly Output[],
): Map<Block, number> {
  const counts = new Map<Block, number>();
  const count = (block: Block): unknown => counts.set(block, (counts.get(block) ?? 0) + 1);
  for (const block of blocks) if (isStep(block)) block.inputs.forEach(count);
  for (const { block } of outputs) if (block) count(block);
  return counts;
}
