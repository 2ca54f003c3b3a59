import { cross, distance, distanceToSegment, type Point, type Segment } from './geometry.js';

/** A line, as the numbers of its two nodes. */
export type Link = readonly [number, number];

/** The lengths that lines would like to have, in pixels. An internal one has a label to hold. */
const INTERNAL_LENGTH = 84;
const EXTERNAL_LENGTH = 74;
/** The room that a node would like between itself and other lines. */
const ROOM = 26;

/** What makes a drawing ugly: uneven lines, sharp angles, crowding, and above all a crossing. */
function ugliness(
  places: readonly Point[],
  links: readonly Link[],
  neighbours: number[][],
): number {
  const segments = links.map(([a, b]): Segment => [places[a], places[b]]);
  let sum = 0;
  for (const [k, link] of links.entries()) {
    for (let other = 0; other < k; other++)
      if (cross(segments[k], segments[other])) return Infinity;
    const isInternal = link.every((node) => neighbours[node].length > 1);
    const stretch = distance(...segments[k]) / (isInternal ? INTERNAL_LENGTH : EXTERNAL_LENGTH);
    sum += (isInternal ? 1.5 : 0.7) * (stretch ** 2 + stretch ** -2);
    places.forEach((place, node) => {
      if (!link.includes(node)) sum += (ROOM / distanceToSegment(place, segments[k])) ** 4;
    });
  }
  neighbours.forEach((around, node) => {
    const [x, y] = places[node];
    const angles = around.map((n) => Math.atan2(places[n][1] - y, places[n][0] - x));
    angles.sort((a, b) => a - b).push(angles[0] + 2 * Math.PI);
    for (let k = 1; k < angles.length; k++) sum += 1.5 / (angles[k] - angles[k - 1]) ** 2;
  });
  return sum;
}

/**
 * Places the vertices of a tree whose first nodes, its ends, lie on a convex curve in planar order.
 * Each vertex at the centre of its neighbours gives no crossing (Tutte); small steps improve on that.
 */
export function relax(ends: readonly Point[], links: readonly Link[]): Point[] {
  const places = Array.from(
    { length: links.length + 1 },
    (_, node): Point => ends[node] ?? ends[0],
  );
  const neighbours = places.map((_, node) =>
    links.filter((link) => link.includes(node)).map(([a, b]) => a + b - node),
  );
  const vertices = [...places.keys()].slice(ends.length);
  for (let sweep = 0; sweep < 200; sweep++) {
    for (const node of vertices) {
      const mean = (axis: number): number =>
        neighbours[node].reduce((sum, n) => sum + places[n][axis], 0) / neighbours[node].length;
      places[node] = [mean(0), mean(1)];
    }
  }
  let least = ugliness(places, links, neighbours);
  for (let step = 8; step > 0.1;) {
    const before = least;
    for (const node of vertices) {
      for (const [dx, dy] of [
        [step, 0],
        [-step, 0],
        [0, step],
        [0, -step],
      ]) {
        const moved: Point = [places[node][0] + dx, places[node][1] + dy];
        const tried = ugliness(places.with(node, moved), links, neighbours);
        if (tried < least - 1e-9) [least, places[node]] = [tried, moved];
      }
    }
    if (least === before) step /= 2;
  }
  return places;
}
