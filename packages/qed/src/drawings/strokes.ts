import type { GraphLine } from '@qedjs/amplitudes';
import { element, INK, pixel } from '../plots/svg.js';
import { beside, distance, type Point, type Segment } from './geometry.js';

const pathOf = (points: readonly Point[]): string =>
  `M${points.map((point) => point.map(pixel).join(' ')).join('L')}`;

/** A curve through `halves` half periods, given as (along, across) for the phase and the share of the way. */
function sampled(
  segment: Segment,
  halves: number,
  at: (phase: number, share: number) => Point,
): string {
  const count = 8 * halves;
  const points = Array.from({ length: count + 1 }, (_, k) =>
    beside(segment, ...at((Math.PI * halves * k) / count, k / count)),
  );
  return pathOf(points);
}

function wave(segment: Segment, shift = 0): string {
  const length = distance(...segment);
  const halves = Math.max(2, Math.round(length / 8));
  return sampled(segment, halves, (phase, share) => [share * length, shift + 4 * Math.sin(phase)]);
}

/** A prolate cycloid that starts and ends on the axis. */
function coil(segment: Segment): string {
  const length = distance(...segment);
  const radius = 4.6;
  const halves = 2 * Math.max(1, Math.round(length / 11 - 1.3)) + 1;
  return sampled(segment, halves, (phase, share) => [
    share * (length - 2 * radius) + radius * (1 - Math.cos(phase)),
    5.5 * Math.sin(phase),
  ]);
}

function straight(segment: Segment, shift = 0): string {
  return pathOf([0, distance(...segment)].map((along) => beside(segment, along, shift)));
}

function arrowhead(segment: Segment, size: number): string {
  const middle = distance(...segment) / 2;
  const corners = [
    [1.3, 0],
    [-1.1, 0.95],
    [-0.6, 0],
    [-1.1, -0.95],
  ];
  const points = corners.map(([along, across]) =>
    beside(segment, middle + size * along, size * across),
  );
  return element('path', { d: `${pathOf(points)}Z` });
}

function curveOf({ spin, coloured }: GraphLine, segment: Segment): string {
  if (spin < 1) return straight(segment);
  if (spin === 1) return coloured ? coil(segment) : wave(segment);
  return [-2, 2]
    .map((shift) => (Number.isInteger(spin) ? wave : straight)(segment, shift))
    .join('');
}

/** A line in the style of its spin, with its arrow. */
export function strokeOf(line: GraphLine, [from, to]: Segment): string {
  const stroke = element('path', {
    d: curveOf(line, from[0] <= to[0] ? [from, to] : [to, from]),
    fill: 'none',
    stroke: INK,
    'stroke-width': line.spin === 1 / 2 ? 1.7 : 1.4,
    'stroke-linejoin': 'round',
    'stroke-dasharray': line.spin === 0 ? '7 4.5' : undefined,
  });
  if (!line.arrow) return stroke;
  return (
    stroke + arrowhead(line.arrow === 'forward' ? [from, to] : [to, from], line.spin >= 1 ? 7 : 5)
  );
}
