import type { Constant } from '../numbers/machine.js';
import type { Backend, PointShape, Program } from '../recording/backend.js';
import type { Block } from '../recording/blocks.js';
import type { Instruction, Place } from '../recording/routine.js';
import { type Schedule, scheduleOf } from '../recording/schedule.js';

/** How many points each operation serves at a time. A slot has a number for each. */
const LANES = 64;

/** An operation from the slots at the addresses `a`, `b` and `c` to that at `to`. */
interface Command {
  readonly operation: Instruction['operation'];
  readonly to: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly f?: (x: number) => number;
}

function perform({ operation, to, a, b, c, f }: Command, x: Float64Array, count: number): void {
  let i = 0;
  if (operation === 'mul') for (; i < count; i++) x[to + i] = x[a + i] * x[b + i];
  else if (operation === 'add') for (; i < count; i++) x[to + i] = x[a + i] + x[b + i];
  else if (operation === 'sub') for (; i < count; i++) x[to + i] = x[a + i] - x[b + i];
  else if (operation === 'input') for (; i < count; i++) x[to + i] = x[a + i];
  else if (operation === 'neg') for (; i < count; i++) x[to + i] = -x[a + i];
  else if (operation === 'div') for (; i < count; i++) x[to + i] = x[a + i] / x[b + i];
  else if (operation === 'sqrt') for (; i < count; i++) x[to + i] = Math.sqrt(x[a + i]);
  else if (f) for (; i < count; i++) x[to + i] = f(x[a + i]);
  else for (; i < count; i++) x[to + i] = x[a + i] > 0 ? x[b + i] : x[c + i];
}

class InterpretedProgram implements Program {
  readonly operations: number;
  private readonly commands: Command[] = [];
  private readonly memory: Float64Array;
  private loaded?: readonly Constant[];

  constructor(
    private readonly schedule: Schedule,
    private readonly shape: PointShape,
  ) {
    this.operations = schedule.operations;
    // After the slots of the schedule come a routine's temporary ones, and then the literals.
    const longest = schedule.loops.reduce((n, l) => Math.max(n, l.routine.instructions.length), 0);
    const temporary = (index: number): number => LANES * (schedule.slotCount + index);
    const literals = new Map<number, number>();
    for (const { routine, steps } of schedule.loops) {
      for (const step of steps) {
        const at: number[] = [];
        routine.instructions.forEach(({ operation, operands, place, value = 0, f }, index) => {
          if (operation === 'input') {
            const { argument, slot } = place as Place;
            at.push(this.addressOf(step.inputs[argument], slot));
          } else if (operation === 'constant') {
            if (!literals.has(value)) literals.set(value, temporary(longest + literals.size));
            at.push(literals.get(value) as number);
          } else {
            const slot = routine.outputs.indexOf(index);
            const to = slot < 0 ? temporary(index) : this.addressOf(step, slot);
            const [a, b = 0, c = 0] = operands.map((operand) => at[operand]);
            this.commands.push({ operation, to, a, b, c, f });
            at.push(to);
          }
        });
        routine.outputs.forEach((index, slot) => {
          const [to, a] = [this.addressOf(step, slot), at[index]];
          if (to !== a) this.commands.push({ operation: 'input', to, a, b: 0, c: 0, f: undefined });
        });
      }
    }
    this.memory = new Float64Array(temporary(longest + literals.size));
    for (const [value, address] of literals) this.memory.fill(value, address, address + LANES);
  }

  evaluate(
    constants: readonly Constant[],
    inputs: Float64Array,
    results: Float64Array,
    count: number,
  ): void {
    const { memory, shape } = this;
    if (this.loaded !== constants) this.load(constants);
    for (let first = 0; first < count; first += LANES) {
      const size = Math.min(LANES, count - first);
      for (const source of this.schedule.sources) {
        for (let slot = 0; source.origin === 'input' && slot < source.size; slot++) {
          const [to, from] = [this.addressOf(source, slot), source.index + slot];
          for (let i = 0; i < size; i++) memory[to + i] = inputs[(first + i) * shape.inputs + from];
        }
      }
      for (const command of this.commands) perform(command, memory, size);
      let to = first * shape.results;
      for (const { block, parts } of this.schedule.outputs) {
        for (const part of parts) {
          const from = typeof part === 'number' ? 0 : this.addressOf(block as Block, part.slot);
          for (let i = 0; i < size; i++) {
            results[to + i * shape.results] =
              typeof part === 'number' ? part : (part.negative ? -1 : 1) * memory[from + i];
          }
          to++;
        }
      }
    }
  }

  private load(constants: readonly Constant[]): void {
    this.loaded = constants;
    for (const source of this.schedule.sources.filter(({ origin }) => origin === 'constant')) {
      constants[source.index].values.forEach((value, slot) =>
        this.memory.fill(value, this.addressOf(source, slot), this.addressOf(source, slot + 1)),
      );
    }
  }

  private addressOf(block: Block, slot: number): number {
    return LANES * ((this.schedule.addresses.get(block) as number) + slot);
  }
}

/** Interprets the schedule. It generates no code, and gives the same bits as the back ends that do. */
export const interpreterBackend: Backend = (calculation, shape) =>
  new InterpretedProgram(scheduleOf(calculation, shape), shape);
