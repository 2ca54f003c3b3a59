// A line is drawn along the x axis from 0 to its length, and then turned into place.
import type { GraphLine } from '@qedjs/amplitudes';
import { element, INK, pixel } from '../figures/svg.js';
import { distance, type Segment } from './geometry.js';

const numbers = (...values: number[]): string => values.map(pixel).join(' ');

/** From the axis, half a period after half a period. */
function wave(length: number, shift = 0): string {
  const halves = Math.max(2, Math.round(length / 8));
  const half = length / halves;
  return `M0 ${shift}q${numbers(half / 2, -8, half, 0)}${`t${pixel(half)} 0`.repeat(halves - 1)}`;
}

/** The prolate cycloid (aφ + r(1 − cos φ), −h sin φ), as one cubic curve per quarter turn. */
function coil(length: number): string {
  const [r, h] = [4.6, 5.5];
  const turns = Math.max(1, Math.round(length / 11 - 1.3));
  const advance = (length - 2 * r) / (4 * turns + 2);
  const quarters = [0, 1, 2, 3].map((k) => {
    const [start, end] = [k, k + 1].map((n) => (n * Math.PI) / 2);
    const handle = (phi: number): number[] => [
      advance / 3 + 0.55 * r * Math.sin(phi),
      -0.55 * h * Math.cos(phi),
    ];
    const x = advance + r * (Math.cos(start) - Math.cos(end));
    const y = h * (Math.sin(start) - Math.sin(end));
    return `c${numbers(...handle(start), x - handle(end)[0], y - handle(end)[1], x, y)}`;
  });
  return `M0 0${quarters.join('').repeat(turns)}${quarters[0]}${quarters[1]}`;
}

const straight = (length: number, shift = 0): string => `M0 ${shift}h${pixel(length)}`;

function curveOf({ spin, coloured }: GraphLine, length: number): string {
  if (spin < 1) return straight(length);
  if (spin === 1) return coloured ? coil(length) : wave(length);
  return [-2, 2].map((shift) => (Number.isInteger(spin) ? wave : straight)(length, shift)).join('');
}

/** It points backwards if its size is negative. */
function arrowhead(middle: number, size: number): string {
  const outline = [2.4, 0.95, -2.4, 0.95, 0.5, -0.95].map((x) => x * size);
  return element('path', {
    d: `M${numbers(middle - 1.1 * size, -0.95 * size)}l${numbers(...outline)}Z`,
  });
}

/** A line in the style of its spin, with its arrow. */
export function strokeOf(line: GraphLine, [from, to]: Segment): string {
  const isFlipped = from[0] > to[0] + 1;
  const [[x0, y0], [x1, y1]] = isFlipped ? [to, from] : [from, to];
  const length = distance(from, to);
  const stroke = element('path', {
    d: curveOf(line, length),
    fill: 'none',
    stroke: INK,
    'stroke-width': line.spin === 1 / 2 ? 1.7 : 1.4,
    'stroke-dasharray': line.spin === 0 ? '7 4.5' : undefined,
  });
  const size = ((line.arrow === 'forward') === isFlipped ? -1 : 1) * (line.spin >= 1 ? 7 : 5);
  const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const transform = `translate(${numbers(x0, y0)}) rotate(${pixel(degrees)})`;
  return element('g', { transform }, stroke, line.arrow ? arrowhead(length / 2, size) : '');
}
