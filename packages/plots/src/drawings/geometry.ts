/** A place in a drawing, in pixels; y grows downwards. */
export type Point = readonly [x: number, y: number];
export type Segment = readonly [Point, Point];

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** The point `along` a segment from its start and `across` it, to the left of its direction. */
export function beside([a, b]: Segment, along: number, across: number): Point {
  const length = distance(a, b);
  const [ux, uy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  return [a[0] + along * ux + across * uy, a[1] + along * uy - across * ux];
}

export function distanceToSegment(p: Point, [a, b]: Segment): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy);
  const t = Math.min(1, Math.max(0, share));
  return distance(p, [a[0] + t * dx, a[1] + t * dy]);
}

const sideOf = ([a, b]: Segment, p: Point): number =>
  (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

/** Whether two segments cross; touching at an end does not count. */
export function cross(s: Segment, t: Segment): boolean {
  return sideOf(s, t[0]) * sideOf(s, t[1]) < 0 && sideOf(t, s[0]) * sideOf(t, s[1]) < 0;
}
