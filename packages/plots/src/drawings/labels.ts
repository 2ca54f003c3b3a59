import type { GraphLine } from '@qedjs/amplitudes';
import { textWidth } from '../figures/svg.js';
import { beside, distance, distanceToSegment, type Point, type Segment } from './geometry.js';
import { isEnd, type Layout } from './layout.js';
import { unicodeLabel } from './typeset.js';

export const LABEL_SIZE = 17;

export function segmentOf({ from, to }: GraphLine, { places }: Layout): Segment {
  return [places.get(from) as Point, places.get(to) as Point];
}

/** The centre of each internal line's label: beside its middle, on the side with more room. */
export function labelPlaces(layout: Layout): Map<GraphLine, Point> {
  const placed = new Map<GraphLine, Point>();
  for (const line of layout.lines.filter(({ from, to }) => !isEnd(from) && !isEnd(to))) {
    const segment = segmentOf(line, layout);
    const length = distance(...segment);
    const [dx, dy] = [0, 1].map((axis) => Math.abs(segment[1][axis] - segment[0][axis]) / length);
    const width = textWidth(unicodeLabel(line.label), LABEL_SIZE);
    const gap = (line.spin >= 1 ? 12 : 10) + (dy * width + dx * LABEL_SIZE) / 2;
    const others = layout.lines
      .filter((other) => other !== line)
      .map((other) => segmentOf(other, layout));
    const room = (place: Point): number =>
      Math.min(
        ...others.map((other) => distanceToSegment(place, other)),
        ...[...placed.values()].map((other) => distance(place, other) - LABEL_SIZE / 2),
      );
    // With equal room, above or to the left.
    const score = (place: Point): number => room(place) - 0.01 * (place[0] + 2 * place[1]);
    const [a, b] = [gap, -gap].map((across) => beside(segment, length / 2, across));
    placed.set(line, score(a) >= score(b) ? a : b);
  }
  return placed;
}

/** Whether the label of an external end goes to its right. */
export function isOnRight([x]: Point, { width }: Layout): boolean {
  return x > width / 2;
}
