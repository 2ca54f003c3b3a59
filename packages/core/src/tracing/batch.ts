// Tracing compiles a user's `matrixElement` or `squaredMatrixElement` as it is written. The function
// runs once on stand-ins for the momenta, which record what the library's algebra does with them
// (trace-amplitude.ts). JavaScript's own arithmetic on a stand-in throws, and the function then runs
// on numbers. But `typeof`, `===`, truthiness and mutable state escape a trace silently, so the
// compiled program is compared with the function: on a fixed sample before it is used (sample.ts),
// and on a share of the points throughout (comparison.ts). The value at a point never depends on the
// points before it, so a seed still fixes the bits.
import {
  AbstractPhaseSpacePoint,
  AllPolarization,
  AllSpin,
  type BatchEvaluator,
  defineMethod,
  incomingSpinPols,
  isVacuum,
  modelOf,
  numberIncomingParticles,
  numberOutgoingParticles,
  outgoingSpinPols,
  processOf,
  processString,
  squaredMatrixElement,
  squaredMatrixElementBatch,
  which,
} from '@qedjs/base';
import { UnrecordableError } from '@qedjs/compiler';
import { Trace } from '@qedjs/compiler/internal';
import { ChiralTrace } from '../dirac/conversion.js';
import { pointReader } from '../sampling/packed-momenta.js';
import { agree, isSampled, type PointEvaluator, sampleBits, sampleSize } from './comparison.js';
import { defineRecordedKinematics } from './kinematics.js';
import { pointDrawer } from './sample.js';
import { mayTrace, TraceMismatchError } from './switch.js';
import {
  compileAmplitude,
  type CompiledAmplitude,
  hookOf,
  traceAmplitude,
} from './trace-amplitude.js';

/** How totals and events compute a hand-written amplitude. */
export interface TracingReport {
  /**
   * `simd` if it is compiled to WebAssembly, `js` if its trace is interpreted for want of that, and
   * `numbers` if the function itself runs at each point.
   */
  readonly path: 'simd' | 'js' | 'numbers';
  /** Why it runs on numbers, if it does. */
  readonly reason?: string;
  /** The error that ended the trace, if one did. Its stack shows the line. */
  readonly cause?: Error;
  /** The arithmetic operations per point, if it is compiled. */
  readonly operations?: number;
}

/** Tests that give a wrong answer for a stand-in, and do not throw. */
const SILENT_TEST = /\btypeof\b|\bNumber\.is\w+|\bObject\.is\b/;

const DIFFERS =
  'its trace gives other values, so it tests a number with ===, typeof or its truth, or depends on something that changes';

/** The traces to try, from the one that gives the fastest program to the literal one. */
function* tracesFor(like: AbstractPhaseSpacePoint, point: number[]): Generator<Trace> {
  const process = processOf(like);
  const settings = [...incomingSpinPols(process), ...outgoingSpinPols(process)];
  if (settings.every((one) => one instanceof AllSpin || one instanceof AllPolarization))
    yield new ChiralTrace(point, true);
  yield new ChiralTrace(point, false);
  yield new Trace(point);
}

function atOnePoint(evaluate: BatchEvaluator): PointEvaluator {
  const value = new Float64Array(1);
  return (point) => {
    evaluate(point, value, 1);
    return value[0];
  };
}

/** The first trace that agrees with the function, compiled; undefined if none does. */
function verifiedTrace(
  like: AbstractPhaseSpacePoint,
  plain: PointEvaluator,
): { trace: Trace; amplitude: CompiledAmplitude } | undefined {
  defineRecordedKinematics();
  const draw = pointDrawer(like);
  const sample: { point: Float64Array; expected: number }[] = [];
  const sampleAt = (i: number, point = sample[i]?.point ?? draw()) =>
    (sample[i] ??= { point, expected: plain(point) });
  // Numbers come first, so that whatever the function keeps from its first call is no stand-in.
  const { point: first } = sampleAt(0);
  const full = pointReader(like)(first, 0);
  const legs = first.length / 4;
  for (const trace of tracesFor(like, [...first])) {
    const traced = traceAmplitude(full, legs, trace);
    const [test] = SILENT_TEST.exec(String(which(hookOf(full), full).implementation)) ?? [];
    if (test && trace.isOpened)
      throw new UnrecordableError(`it uses ${test}, which a trace cannot follow`);
    // A sample could miss a rare branch that singles out one state.
    if (trace instanceof ChiralTrace && trace.anyBasis && trace.hasBranches) continue;
    const amplitude = compileAmplitude(full, legs, traced);
    const compiled = atOnePoint(amplitude.evaluate);
    const agreesAt = (_: unknown, i: number): boolean => {
      const { point, expected } = sampleAt(i);
      return agree(point, [compiled, compiled(point)], [plain, expected]);
    };
    if (Array.from({ length: sampleSize(trace) }).every(agreesAt)) return { trace, amplitude };
  }
  return undefined;
}

/** A compiled amplitude that is compared with its function while it is used. */
function watched(
  like: AbstractPhaseSpacePoint,
  evaluate: BatchEvaluator,
  plain: PointEvaluator,
  bits: number,
): BatchEvaluator {
  const process = processOf(like);
  const stride = 4 * (numberIncomingParticles(process) + numberOutgoingParticles(process));
  const compiled = atOnePoint(evaluate);
  const inspect = (point: Float64Array, found: number): number => {
    const expected = plain(point);
    // At a singular point the function may have a guard, or an error to throw.
    if (!Number.isFinite(found)) return expected;
    if (agree(point, [compiled, found], [plain, expected])) return found;
    throw new TraceMismatchError(
      `At one point the amplitude of ${processString(process)} gives Σ|M|² = ${expected}, but ` +
        `${found} when it is compiled. It takes a branch that a trace cannot follow, or depends ` +
        'on something that has changed.',
    );
  };
  return (momenta, values, count) => {
    evaluate(momenta, values, count);
    for (let slot = 0, end = stride; slot < count; slot++, end += stride) {
      if (!Number.isFinite(values[slot]) || isSampled(momenta, end, bits))
        values[slot] = inspect(momenta.slice(end - stride, end), values[slot]);
    }
  };
}

/** Why the amplitude of a point is not even traced, if there is a reason. */
function obstacleTo(like: AbstractPhaseSpacePoint): string | undefined {
  const process = processOf(like);
  if (!mayTrace(process)) return 'tracing is switched off';
  const isUsual = numberIncomingParticles(process) <= 2 && numberOutgoingParticles(process) >= 2;
  if (isUsual && isVacuum(modelOf(like))) return undefined;
  return 'only collisions and decays in vacuum, into two or more particles, are traced';
}

const reports = new WeakMap<BatchEvaluator, TracingReport>();

defineMethod(squaredMatrixElementBatch, [AbstractPhaseSpacePoint], (like) => {
  const pointAt = pointReader(like);
  let evaluator: BatchEvaluator = (batch, values, count) => {
    for (let slot = 0; slot < count; slot++)
      values[slot] = squaredMatrixElement(pointAt(batch, slot));
  };
  const plain: PointEvaluator = (point) => squaredMatrixElement(pointAt(point, 0));
  let report: TracingReport = { path: 'numbers', reason: obstacleTo(like) };
  try {
    const verified = report.reason === undefined ? verifiedTrace(like, plain) : undefined;
    if (verified) {
      const { trace, amplitude } = verified;
      const { isInterpreted, operations = 0 } = amplitude.program() ?? {};
      evaluator = watched(like, amplitude.evaluate, plain, sampleBits(trace, operations));
      report = { path: isInterpreted ? 'js' : 'simd', operations };
    } else if (report.reason === undefined) report = { path: 'numbers', reason: DIFFERS };
  } catch (error) {
    // If the error is the function's own, it comes again when that runs on the caller's points.
    const cause = error instanceof Error ? error : new Error(String(error));
    const reason =
      cause instanceof UnrecordableError ? cause.message : `it throws "${cause.message}"`;
    report = { path: 'numbers', reason, cause };
  }
  reports.set(evaluator, report);
  return evaluator;
});

/**
 * How totals and events would compute the amplitude of a point's process. It is undefined for one
 * with a `squaredMatrixElementBatch` of its own, as the built-in processes have.
 */
export function tracingOf(point: AbstractPhaseSpacePoint): TracingReport | undefined {
  return reports.get(squaredMatrixElementBatch(point));
}
