import { cross, distance, distanceToSegment, type Point, type Segment } from './geometry.js';

/** A line: the numbers of its two nodes, and the axis, 0 for x, along which books draw it. */
export type Link = readonly [a: number, b: number, axis?: 0 | 1];

/** The lengths that lines would like to have, in pixels. An internal one has a label to hold. */
const INTERNAL_LENGTH = 84;
const EXTERNAL_LENGTH = 74;
/** The room that a node would like between itself and other lines. */
const ROOM = 26;
/** How far a line may stray from its axis. */
const SLANT = 6;

/** What makes a drawing ugly: uneven or slanted lines, sharp angles, crowding, and above all a crossing. */
function ugliness(
  places: readonly Point[],
  links: readonly Link[],
  neighbours: number[][],
): number {
  const segments = links.map(([a, b]): Segment => [places[a], places[b]]);
  let sum = 0;
  for (const [k, [a, b, axis]] of links.entries()) {
    for (let other = 0; other < k; other++)
      if (cross(segments[k], segments[other])) return Infinity;
    const isInternal = neighbours[a].length > 1 && neighbours[b].length > 1;
    const stretch = distance(...segments[k]) / (isInternal ? INTERNAL_LENGTH : EXTERNAL_LENGTH);
    sum += (isInternal ? 1.5 : 0.7) * (stretch ** 2 + stretch ** -2);
    if (axis !== undefined) sum += ((places[a][1 - axis] - places[b][1 - axis]) / SLANT) ** 2;
    for (let node = 0; node < places.length; node++) {
      if (node === a || node === b) continue;
      const crowding = ROOM / distanceToSegment(places[node], segments[k]);
      sum += crowding * crowding * crowding * crowding;
    }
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
  let places = Array.from({ length: links.length + 1 }, (_, node): Point => ends[node] ?? ends[0]);
  const neighbours = places.map((_, node) =>
    links.filter(([a, b]) => a === node || b === node).map(([a, b]) => a + b - node),
  );
  const vertices = [...places.keys()].slice(ends.length);
  for (let sweep = 0; sweep < 200; sweep++) {
    for (const node of vertices) {
      const mean = (axis: number): number =>
        neighbours[node].reduce((sum, n) => sum + places[n][axis], 0) / neighbours[node].length;
      places[node] = [mean(0), mean(1)];
    }
  }
  // Vertices that are aligned must move together to stay so.
  const aligned = links.flatMap(([a, b, axis]) => (axis === 1 ? [a, b] : []));
  const groups = [...vertices.map((node) => [node]), aligned, vertices];
  let least = ugliness(places, links, neighbours);
  for (let step = 8; step > 0.1;) {
    const before = least;
    for (const group of groups) {
      for (const [dx, dy] of [
        [step, 0],
        [-step, 0],
        [0, step],
        [0, -step],
      ]) {
        const moved = places.map(([x, y], node): Point =>
          group.includes(node) ? [x + dx, y + dy] : [x, y],
        );
        const tried = ugliness(moved, links, neighbours);
        if (tried < least - 1e-7) [least, places] = [tried, moved];
      }
    }
    if (least === before) step /= 2;
  }
  return places;
}
