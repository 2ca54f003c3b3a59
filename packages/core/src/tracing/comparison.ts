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

/** One point in 2 to this power is computed both ways while an amplitude is in use. */
const SAMPLE_BITS = 10;

const double = new Float64Array(1);
const words = new Int32Array(double.buffer);

/**
 * Whether the point that ends before position `end` belongs to the sample. Its own digits decide,
 * so the same points are compared however a run is divided among threads and shards.
 */
export function isSampled(momenta: Float64Array, end: number): boolean {
  double[0] = momenta[end - 3] + Math.E * momenta[end - 1];
  return Math.imul(words[0] ^ words[1], 0x9e3779b1) >>> (32 - SAMPLE_BITS) === 1;
}
