import type { PointShape } from '../recording/backend.js';
import { type Block, isStep } from '../recording/blocks.js';
import type { Schedule } from '../recording/schedule.js';
import { SLOT_BYTES } from './assembler.js';

/** How many points pass through the module's memory at a time; an even number. */
export const CAPACITY = 128;

/** With more scratch memory than this, cache misses cost more than further pairs save. */
const SCRATCH_BYTES = 96 * 1024;
const MAX_PAIRS = 8;

export function isConstant(block: Block): boolean {
  return !isStep(block) && block.origin === 'constant';
}

/** Where things are in a module's memory: scratch slots, inputs, results, table, literals. */
export class MemoryPlan {
  /** How many pairs of points a loop serves while its code is hot. Each has its own scratch slots. */
  readonly pairs: number;
  readonly scratchBytes: number;
  readonly inputsAt: number;
  readonly resultsAt: number;
  readonly tableAt: number;
  readonly literalsAt: number;
  /** For each loop, pair and step: the address of the result, then those of the arguments. */
  readonly table: number[] = [];
  /** For each loop, the address of its rows, and their bytes per pair. */
  readonly rows: readonly { readonly start: number; readonly bytes: number }[];
  /** The address of each constant that is read, by its index. */
  readonly constantsAt = new Map<number, number>();

  constructor(
    private readonly schedule: Schedule,
    shape: PointShape,
  ) {
    this.scratchBytes = SLOT_BYTES * schedule.slotCount;
    this.pairs = Math.max(1, Math.min(MAX_PAIRS, Math.floor(SCRATCH_BYTES / this.scratchBytes)));
    this.inputsAt = this.pairs * this.scratchBytes;
    this.resultsAt = this.inputsAt + CAPACITY * 8 * shape.inputs;
    this.tableAt = this.resultsAt + CAPACITY * 8 * shape.results;
    this.rows = schedule.loops.map(({ steps }) => {
      const start = this.tableAt + 4 * this.table.length;
      for (let pair = 0; pair < this.pairs; pair++) {
        for (const step of steps) {
          this.table.push(this.addressOf(step, pair));
          for (const input of step.inputs) this.table.push(this.addressOf(input, pair));
        }
      }
      return { start, bytes: (this.tableAt + 4 * this.table.length - start) / this.pairs };
    });
    this.literalsAt = this.tableAt + SLOT_BYTES * Math.ceil(this.table.length / 4);
    for (const source of schedule.sources.filter(isConstant))
      this.constantsAt.set(source.index, this.addressOf(source));
  }

  /** All pairs read the constants of the first. */
  addressOf(block: Block, pair = 0): number {
    const first = SLOT_BYTES * (this.schedule.addresses.get(block) as number);
    return isConstant(block) ? first : first + pair * this.scratchBytes;
  }
}
