import type { Trace } from '@qedjs/compiler/internal';
import { RandomStream } from '../numerics/random-stream.js';

/** Σ|M|² at one point, which is given as a flat list of momenta. */
export type PointEvaluator = (point: Float64Array) => number;

/** Two values that are this close, relative to their size, agree without further question. */
const TOLERANCE = 1e-10;
/** By how many times the rounding noise two values may differ. */
const NOISE_FACTOR = 100;
const SHAKES = 6;

/** The point with each component moved by a few units in its last place. */
function shaken(point: Float64Array, random: RandomStream): Float64Array {
  return point.map((x) => {
    const u = 2 * random.uniform() - 1;
    return x + x * Number.EPSILON * (2 * Math.sign(u) + 6 * u);
  });
}

const range = (values: readonly number[]): number => Math.max(...values) - Math.min(...values);

/**
 * Whether a compiled amplitude gives what its function does, within rounding. The two multiply in
 * different orders, so where terms cancel, the difference is set against the scatter that each
 * shows when the momenta change in their last digits.
 */
export function agree(
  point: Float64Array,
  [compiled, found]: readonly [PointEvaluator, number],
  [plain, expected]: readonly [PointEvaluator, number],
): boolean {
  if (!Number.isFinite(found) || !Number.isFinite(expected))
    return !Number.isFinite(found) && !Number.isFinite(expected);
  const difference = Math.abs(found - expected);
  if (difference <= TOLERANCE * Math.abs(expected)) return true;
  // A function that does not repeat itself would pass its scatter off as noise.
  if (plain(point) !== expected) return false;
  const random = new RandomStream(0);
  const nearby = Array.from({ length: SHAKES }, () => shaken(point, random));
  const noise = range([found, ...nearby.map(compiled)]) + range(nearby.map(plain));
  return difference <= NOISE_FACTOR * noise;
}

/** A library call on numbers takes about as long as this many compiled operations. */
const CALL_COST = 1000;

/**
 * How many points are compared before use. A function that never held a single traced number cannot
 * have tested one, so a few suffice. Any other gets as many as about 30 ms allow, within limits.
 */
export function sampleSize({ isOpened, calls }: Trace): number {
  return isOpened ? Math.max(128, Math.min(2048, Math.round(3e5 / calls))) : 8;
}

/**
 * During use, one point in 2 to this power is compared: as many as add a quarter to the time of the
 * compiled program, or a sixteenth if only mutable state can have escaped the trace.
 */
export function sampleBits({ isOpened, calls }: Trace, operations: number): number {
  const ratio = (CALL_COST * calls) / (operations + 100);
  return Math.max(6, Math.min(16, Math.ceil(Math.log2(ratio * (isOpened ? 4 : 16)))));
}

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/**
 * Whether the point that ends before position `end` belongs to the sample. Its own digits decide,
 * so the same points are compared however a run is divided among threads and shards.
 */
export function isSampled(momenta: Float64Array, end: number, bits: number): boolean {
  double[0] = momenta[end - 3] + Math.E * momenta[end - 1];
  return Math.imul(words[0] ^ words[1], 0x9e3779b1) >>> (32 - bits) === 1;
}
