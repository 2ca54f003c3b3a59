// The tests of a phase-space map. A map whose `locate` disagrees with its `place` biases every total
// without a sign of it, so they run briefly before each integration, and at length as laws.
import { ComplexMatrix } from '../../numerics/complex-matrix.js';
import { LuDecomposition } from '../../numerics/lu-decomposition.js';
import type { RandomStream } from '../../numerics/random-stream.js';
import type { Legs } from '../channels.js';
import { rambo, ramboWeight } from '../rambo.js';
import type { FinalStateMap } from './phase-space-map.js';
import { chainMap } from './propagator-map.js';

/** A map at one energy, with the number of points to try it at. */
export interface MapTrial {
  readonly map: FinalStateMap;
  readonly legs: Legs;
  readonly sqrtS: number;
  readonly random: RandomStream;
  readonly points: number;
}

/** The complaint about a map, or `undefined` if it passes. */
export type MapTest = (trial: MapTrial) => string | undefined;

const listed = (values: Float64Array): string =>
  `[${Array.from(values, (value) => +value.toPrecision(6)).join(', ')}]`;

/** The difference of two coordinates, of which an azimuth may have wrapped around. */
const difference = (a: number, b: number): number => a - b - Math.round(a - b);

function momentaAt(
  { map, legs, sqrtS, random }: MapTrial,
  x: Float64Array,
): Float64Array | undefined {
  const momenta = new Float64Array(4 * legs.outgoing.length);
  return map.place(x.slice(), sqrtS, momenta, random) ? momenta : undefined;
}

/** Some points of the map, away from the faces of its cube. */
function* pointsOf(trial: MapTrial): Generator<[x: Float64Array, momenta: Float64Array]> {
  for (let tries = 0, found = 0; found < trial.points && tries < 100 * trial.points; tries++) {
    const x = trial.random.fill(new Float64Array(trial.map.dimension)).map((u) => 0.01 + 0.98 * u);
    const momenta = momentaAt(trial, x);
    if (!momenta) continue;
    found++;
    yield [x, momenta];
  }
}

const placesPhysicalPoints: MapTest = (trial) => {
  const { map, legs, sqrtS } = trial;
  const dimension = 3 * legs.outgoing.length - 4;
  if (typeof map.place !== 'function' || typeof map.locate !== 'function')
    return 'finalStateMap must return an object with the functions place and locate.';
  if (map.dimension !== dimension && map.dimension !== 0)
    return `${legs.outgoing.length} particles need ${dimension} coordinates, not ${map.dimension}.`;
  let found = 0;
  for (const [x, p] of pointsOf(trial)) {
    found++;
    const total = new Float64Array(4);
    p.forEach((component, i) => (total[i & 3] += component));
    if (!(Math.hypot(total[0] - sqrtS, total[1], total[2], total[3]) <= 1e-8 * sqrtS))
      return `At ${listed(x)} the total momentum is ${listed(total)}, although √s is ${sqrtS}.`;
    const off = legs.outgoing.findIndex((m, i) => {
      const energy = Math.hypot(m, p[4 * i + 1], p[4 * i + 2], p[4 * i + 3]);
      return !(Math.abs(p[4 * i] - energy) <= 1e-8 * sqrtS);
    });
    if (off >= 0) return `At ${listed(x)} outgoing particle ${off + 1} is off its mass shell.`;
  }
  return found > 0 ? undefined : `place gives no point at √s = ${sqrtS}.`;
};

const locatesWhatItPlaces: MapTest = (trial) => {
  for (const [x, momenta] of pointsOf(trial)) {
    const back = new Float64Array(x.length);
    const density = trial.map.locate(momenta, trial.sqrtS, back);
    if (!(density > 0 && density < Infinity))
      return `locate gives the density ${density} to the point that place makes at ${listed(x)}.`;
    if (!x.every((u, i) => Math.abs(difference(u, back[i])) < 1e-3))
      return `place takes ${listed(x)} to a point that locate takes to ${listed(back)}.`;
  }
  return undefined;
};

/** Compares the density with the Jacobian from the map's coordinates to those of a map without peaks. */
const hasItsJacobian: MapTest = (trial) => {
  const { map, legs, sqrtS } = trial;
  const reference = chainMap([], legs);
  const referenceAt = (x: Float64Array): Float64Array => {
    const [momenta, y] = [momentaAt(trial, x), x.map(() => NaN)];
    if (momenta) reference.locate(momenta, sqrtS, y);
    return y;
  };
  const determinant = (x: Float64Array, step: number): number => {
    const columns = Array.from(x, (u, axis) => {
      const [before, after] = [u - step, u + step].map((end) => referenceAt(x.with(axis, end)));
      return after.map((y, i) => difference(y, before[i]) / (2 * step));
    });
    const matrix = ComplexMatrix.tabulate(x.length, x.length, (i, axis) => columns[axis][i]);
    return new LuDecomposition(matrix).determinant().abs();
  };
  let mismatches = 0;
  for (const [x, momenta] of pointsOf(trial)) {
    const [coarse, fine] = [determinant(x, 3e-5), determinant(x, 1e-5)];
    if (!(Math.abs(coarse / fine - 1) < 1e-4)) continue; // Rounding or a kink spoils the derivative.
    const found = reference.locate(momenta, sqrtS, x.slice()) / fine;
    const ratio = map.locate(momenta, sqrtS, x.slice()) / found;
    if (!(Math.abs(ratio - 1) < 2e-3) && ++mismatches > 1)
      return `At ${listed(x)} locate gives ${+ratio.toPrecision(5)} times the density with which place draws the point.`;
  }
  return undefined;
};

/**
 * For the density g of the map and f of RAMBO, ∫fg/(f + g) can be estimated from the points of either.
 * Both estimates are bounded, and they agree only if g is the true density. That includes its zeros.
 */
const agreesWithRambo: MapTest = (trial) => {
  const { map, legs, sqrtS, random } = trial;
  const [count, draws] = [legs.outgoing.length, 50 * trial.points];
  const x = new Float64Array(map.dimension);
  const shareOfMap = (momenta: Float64Array): number =>
    1 - 1 / (1 + map.locate(momenta, sqrtS, x) * ramboWeight(count, sqrtS, momenta));
  let [sum, squares] = [0, 0];
  for (let i = 0; i < draws; i++) {
    const flat = random.fill(new Float64Array(4 * count));
    rambo(legs.outgoing, sqrtS, flat);
    const share = shareOfMap(flat);
    if (!(share >= 0 && share <= 1)) return 'locate must give every point a density of 0 or more.';
    const own = momentaAt(trial, random.fill(x));
    const excess = share - (own ? 1 - shareOfMap(own) : 0);
    sum += excess;
    squares += excess * excess;
  }
  const error = Math.sqrt(Math.max(0, squares - (sum * sum) / draws));
  // The constant allows for rare points, whose variance a short sample underestimates.
  if (!(Math.abs(sum) > 6 * error + 5)) return undefined;
  return `The density that locate gives is too ${sum > 0 ? 'large, or is not 0 where place never goes' : 'small'}.`;
};

/** The tests by the names of their laws, in the order in which they make sense. */
export const MAP_TESTS: Readonly<Record<string, MapTest>> = {
  'places on-shell momenta that sum to √s': placesPhysicalPoints,
  'locates what it places': locatesWhatItPlaces,
  'gives each point the density with which it draws it': (trial) =>
    (trial.map.dimension > 0 ? hasItsJacobian(trial) : undefined) ?? agreesWithRambo(trial),
};
