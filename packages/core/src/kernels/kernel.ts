import { InvalidInputError } from '@qedjs/base';
import { UnrecordableError } from '@qedjs/compiler';
import {
  BackendError,
  type Calculation,
  type Constant,
  javascriptBackend,
  type PointShape,
  type Program,
  wasmBackend,
} from '@qedjs/compiler/internal';

/** How a kernel computes: as compiled WebAssembly SIMD, or by running the rules on plain numbers. */
export type KernelPath = 'simd' | 'numbers';

/** A function of the momenta of many points. */
export interface Kernel {
  /** How it computes. */
  readonly path: KernelPath;
  /** Why it runs on numbers, if it does. */
  readonly reason?: string;
  /** The arithmetic operations per point, if it is compiled. */
  readonly operations?: number;
  /** How many numbers it writes per point. */
  readonly resultsPerPoint: number;
  /** Computes `count` points, given as [point][particle, incoming first][E, px, py, pz]. */
  readonly evaluate: (momenta: Float64Array, results: Float64Array, count: number) => void;
}

/** A compiled calculation, or the reason why there is none. */
export type Compiled = Program | string;

/** The positions of px and py of the first particles of a point. */
export const zerosOnAxis = (legs: number): number[] =>
  Array.from({ length: legs }, (_, leg) => [4 * leg + 1, 4 * leg + 2]).flat();

/** Compiles a calculation for points whose first `legsOnAxis` particles have px = py = 0. */
export function compile(calculation: Calculation, size: PointShape, legsOnAxis: number): Compiled {
  try {
    return wasmBackend(calculation, { ...size, zeros: zerosOnAxis(legsOnAxis) });
  } catch (error) {
    if (error instanceof UnrecordableError || error instanceof BackendError) return error.message;
    throw error;
  }
}

/** What a kernel is made from. */
export interface KernelSource {
  readonly calculation: Calculation;
  readonly constants: readonly Constant[];
  readonly size: PointShape;
  /** The number of incoming particles. */
  readonly beams: number;
  readonly compiled: (legsOnAxis: number) => Compiled;
}

/**
 * Runs compiled programs, or else the calculation on numbers. Beams along z have sparse wave
 * functions and get a program of their own; each program is compiled when a point first needs it.
 */
export class CompiledKernel implements Kernel {
  private readonly programs = new Map<boolean, Compiled>();

  constructor(private readonly source: KernelSource) {}

  get path(): KernelPath {
    return this.reason === undefined ? 'simd' : 'numbers';
  }

  get reason(): string | undefined {
    return this.programsInUse().find((program) => typeof program === 'string');
  }

  get operations(): number | undefined {
    const [program] = this.programsInUse();
    return typeof program === 'string' ? undefined : program.operations;
  }

  get resultsPerPoint(): number {
    return this.source.size.results;
  }

  readonly evaluate = (momenta: Float64Array, results: Float64Array, count: number): void => {
    const { size, beams } = this.source;
    const stride = size.inputs;
    const fits = count * stride <= momenta.length && count * size.results <= results.length;
    if (!fits || !Number.isInteger(count) || count < 0) {
      throw new InvalidInputError(
        `Cannot compute ${count} points: each needs ${stride} of the ${momenta.length} momentum ` +
          `components and ${size.results} of the ${results.length} places for results.`,
      );
    }
    // The point alone chooses the program, so its bits do not depend on the batch that it is in.
    for (let first = 0, end = 0; first < count; first = end) {
      const onAxis = isOnAxis(momenta, first * stride, beams);
      while (end < count && isOnAxis(momenta, end * stride, beams) === onAxis) end++;
      const points = first === 0 ? momenta : momenta.subarray(first * stride);
      const places = first === 0 ? results : results.subarray(first * size.results);
      this.run(this.program(onAxis), points, places, end - first);
    }
  };

  private run(
    program: Compiled,
    momenta: Float64Array,
    results: Float64Array,
    count: number,
  ): void {
    const { calculation, constants, size } = this.source;
    const runnable = typeof program === 'string' ? javascriptBackend(calculation, size) : program;
    runnable.evaluate(constants, momenta, results, count);
  }

  private program(onAxis: boolean): Compiled {
    const { compiled, beams } = this.source;
    if (!this.programs.has(onAxis)) this.programs.set(onAxis, compiled(onAxis ? beams : 0));
    return this.programs.get(onAxis) as Compiled;
  }

  private programsInUse(): Compiled[] {
    return this.programs.size > 0 ? [...this.programs.values()] : [this.program(true)];
  }
}

function isOnAxis(momenta: Float64Array, start: number, beams: number): boolean {
  for (let at = start; at < start + 4 * beams; at += 4)
    if (momenta[at + 1] !== 0 || momenta[at + 2] !== 0) return false;
  return true;
}
