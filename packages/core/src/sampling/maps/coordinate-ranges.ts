type Limits = readonly [lower: number, upper: number];

/** The range of a layout's coordinate, as a map from the unit interval. */
export interface Range {
  place(x: number): number;
  locate(value: number): number;
  density(value: number): number;
}

/** The distances from its finite end between which an infinite range can be sampled logarithmically. */
const DECADES = Array.from({ length: 31 }, (_, i) => 10 ** (i - 9));
const FARTHEST = 1e22;

const isFinite = ([lower, upper]: Limits): boolean => upper - lower < Infinity;
const originOf = (limits: Limits): number => limits.find(Number.isFinite) ?? 0;

function finiteRange([lower, upper]: Limits): Range {
  return {
    place: (x) => lower + x * (upper - lower),
    locate: (value) => (value - lower) / (upper - lower),
    density: () => 1 / (upper - lower),
  };
}

/** A range that is sampled evenly up to the distance `nearest`, and logarithmically beyond. */
function infiniteRange(limits: Limits, nearest: number): Range {
  const [origin, eFolds] = [originOf(limits), Math.asinh(FARTHEST / nearest)];
  const [from, to] = limits.map((end) => (end === origin ? 0 : Math.sign(end) * eFolds));
  return {
    place: (x) => origin + nearest * Math.sinh(from + x * (to - from)),
    locate: (value) => (Math.asinh((value - origin) / nearest) - from) / (to - from),
    density: (value) => 1 / ((to - from) * Math.hypot(nearest, value - origin)),
  };
}

/**
 * The ranges of a layout's coordinates. `roundTrip` builds the point of some coordinates and returns
 * those of that point. It shows how close to a finite end the layout still has six digits. Points
 * crowded in closer than that would not be where their density says.
 */
export function rangesOf(
  limits: readonly Limits[],
  roundTrip: (values: number[]) => readonly number[],
): Range[] {
  const valuesAt = (distance: number): number[] =>
    limits.map((own) =>
      isFinite(own)
        ? finiteRange(own).place(0.4)
        : originOf(own) + (own[1] === Infinity ? distance : -distance),
    );
  return limits.map((own, i) => {
    if (isFinite(own)) return finiteRange(own);
    const isResolved = (distance: number): boolean =>
      Math.abs(roundTrip(valuesAt(distance))[i] - valuesAt(distance)[i]) < 1e-6 * distance;
    return infiniteRange(own, DECADES.find(isResolved) ?? 1);
  });
}
