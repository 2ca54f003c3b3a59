import {
  type AbstractPhaseSpacePoint,
  type Amplitude,
  asSvec,
  type BatchEvaluator,
  matrixElement,
  modelOf,
  numberIncomingParticles,
  phaseSpaceLayout,
  processOf,
  squaredMatrixElement,
} from '@qedjs/base';
import { usesDefault } from '@qedjs/base/internal';
import {
  BackendError,
  formula,
  interpreterBackend,
  type PointShape,
  type Program,
  real,
  type Trace,
  type TracedCalculation,
  type Values,
  wasmBackend,
} from '@qedjs/compiler/internal';
import { CompiledKernel, zerosOnAxis } from '../kernels/kernel.js';
import { RecentCache } from '../kernels/recent-cache.js';
import { momentumOf } from '../lorentz/four-momentum.js';
import { complexValues } from '../numerics/complex.js';
import { complexFormulas } from '../numerics/complex-formulas.js';
import { realValues } from '../numerics/stand-ins.js';
import { PhaseSpacePoint } from '../phase-space/phase-space-point.js';

/** The generic function whose method the user wrote. */
export const hookOf = (
  like: AbstractPhaseSpacePoint,
): typeof matrixElement | typeof squaredMatrixElement =>
  usesDefault(squaredMatrixElement, like) ? matrixElement : squaredMatrixElement;

const plus = formula([1, 1], ([a], [b]) => [real.add(a, b)]);

/** Σ|M|², added in pairs so that the additions do not wait for each other. */
function sumOfSquares(amplitudes: readonly Amplitude[]): Values {
  if (amplitudes.length <= 1) return complexFormulas.abs2(complexValues(amplitudes[0] ?? 0));
  const half = amplitudes.length >> 1;
  return plus(sumOfSquares(amplitudes.slice(0, half)), sumOfSquares(amplitudes.slice(half)));
}

/** Runs the amplitude once, on stand-ins for the momenta of a full point. It throws what ends the trace. */
export function traceAmplitude(
  like: AbstractPhaseSpacePoint,
  legs: number,
  trace: Trace,
): TracedCalculation {
  const momenta = Array.from({ length: legs }, (_, leg) => momentumOf(trace.inputs(4 * leg, 4)));
  const point = new PhaseSpacePoint(
    processOf(like),
    modelOf(like),
    phaseSpaceLayout(like),
    momenta,
  );
  try {
    const result =
      hookOf(like) === matrixElement
        ? sumOfSquares(asSvec(matrixElement(point)))
        : realValues(squaredMatrixElement(point));
    if (trace.failure) throw trace.failure;
    return trace.calculationOf(result);
  } catch (error) {
    throw trace.failure ?? error;
  } finally {
    trace.close();
  }
}

/** A program, and whether it had to do without WebAssembly. */
type BuiltProgram = Program & { readonly isInterpreted?: boolean };

/** Traces that differ only in their constants, as in a scan over a parameter, share a program. */
const programs = new RecentCache<BuiltProgram>(32);

function compile({ calculation }: TracedCalculation, shape: PointShape): BuiltProgram {
  try {
    return wasmBackend(calculation, shape);
  } catch (error) {
    if (!(error instanceof BackendError)) throw error;
    return Object.assign(interpreterBackend(calculation, shape), { isInterpreted: true });
  }
}

/** A compiled trace. */
export interface CompiledAmplitude {
  readonly evaluate: BatchEvaluator;
  /** The program that was last asked for. */
  readonly program: () => BuiltProgram | undefined;
}

export function compileAmplitude(
  like: AbstractPhaseSpacePoint,
  legs: number,
  traced: TracedCalculation,
): CompiledAmplitude {
  const size = { inputs: 4 * legs, results: 1 };
  let program: BuiltProgram | undefined;
  const { evaluate } = new CompiledKernel({
    calculation: traced.calculation,
    constants: traced.constants,
    size,
    beams: numberIncomingParticles(processOf(like)),
    compiled: (legsOnAxis) =>
      (program = programs.get(`${legs} ${legsOnAxis} ${traced.signature}`, () =>
        compile(traced, { ...size, zeros: zerosOnAxis(legsOnAxis) }),
      )),
  });
  return { evaluate, program: () => program };
}
