import { InvalidInputError } from '@qedjs/base';
import { UnrecordableError } from '../arithmetic/tape.js';
import { type Calculation, type Constant, numberMachine } from '../recording/machine.js';
import { SimdProgram } from '../wasm/simd-program.js';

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

/** The sizes of one point and of its results. */
export interface KernelSize {
  readonly legs: number;
  readonly results: number;
}

/** The compiled calculation, or the reason why there is none. */
export function compile(
  calculation: Calculation,
  { legs, results }: KernelSize,
): SimdProgram | string {
  if (typeof WebAssembly === 'undefined') return 'WebAssembly is not available';
  try {
    return new SimdProgram(calculation, legs, results);
  } catch (error) {
    if (error instanceof UnrecordableError) return error.message;
    // A content security policy, or an engine without SIMD.
    if (error instanceof WebAssembly.CompileError || error instanceof EvalError)
      return `WebAssembly refused the kernel: ${error.message}`;
    throw error;
  }
}

/** The kernel that runs a compiled program, or else the calculation on numbers. */
export function kernelOf(
  program: SimdProgram | string,
  calculation: Calculation,
  constants: readonly Constant[],
  size: KernelSize,
): Kernel {
  const stride = 4 * size.legs;
  const evaluate: Kernel['evaluate'] = (momenta, results, count) => {
    const fits = count * stride <= momenta.length && count * size.results <= results.length;
    if (!fits || !Number.isInteger(count) || count < 0) {
      throw new InvalidInputError(
        `Cannot compute ${count} points: each needs ${stride} of the ${momenta.length} momentum ` +
          `components and ${size.results} of the ${results.length} places for results.`,
      );
    }
    if (typeof program !== 'string') return program.evaluate(constants, momenta, results, count);
    for (let point = 0; point < count; point++) {
      const values = calculation(numberMachine(momenta.subarray(point * stride))).flat();
      results.set(values as number[], point * size.results);
    }
  };
  const resultsPerPoint = size.results;
  return typeof program === 'string'
    ? { path: 'numbers', reason: program, resultsPerPoint, evaluate }
    : { path: 'simd', operations: program.operations, resultsPerPoint, evaluate };
}
