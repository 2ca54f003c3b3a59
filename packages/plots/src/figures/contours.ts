// Lines of equal value over a heat map, by marching squares between the centres of its cells.
import { InvalidInputError } from '@qedjs/base';
import type { Panel } from './panel.js';
import type { Scale } from './scale.js';
import { element, INK, pixel, text, textWidth } from './svg.js';
import type { Cells } from './thinning.js';

/** The most contours of one plot. */
const MAX_CONTOURS = 50;
const LABEL_SIZE = 14;

type Spot = readonly [x: number, y: number];
/** A place in pixels, with its value's place on the colour scale. */
type Corner = readonly [x: number, y: number, z: number];

/** The pieces of a contour within one square, whose corners are given in turn. */
function piecesIn(corners: readonly Corner[], level: number): Spot[][] {
  const crossings = corners.flatMap(([x, y, z], k): Spot[] => {
    const [nextX, nextY, nextZ] = corners[(k + 1) % 4];
    const part = (level - z) / (nextZ - z);
    return z < level === nextZ < level ? [] : [[x + part * (nextX - x), y + part * (nextY - y)]];
  });
  if (crossings.length < 4) return crossings.length === 2 ? [crossings] : [];
  // At a saddle, the mean of the corners tells which two of them are joined.
  const mean = corners.reduce((sum, [, , z]) => sum + z, 0) / 4;
  const [a, b, c, d] = crossings;
  const order = mean < level === corners[0][2] < level ? [a, b, c, d] : [d, a, b, c];
  return [order.slice(0, 2), order.slice(2)];
}

function label(level: number, [x, y]: Spot): string {
  const words = `${Number(level.toPrecision(4))}`.replaceAll('-', '−');
  const [width, height] = [textWidth(words, LABEL_SIZE) + 6, LABEL_SIZE + 4];
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: 3, fill: 'white' };
  return element('rect', box) + text(x, y + 0.36 * LABEL_SIZE, words, { size: LABEL_SIZE });
}

/** The contours at some levels, or at round values of the colour scale, each with a label. */
export function drawContours(
  { xEdges, yEdges, values }: Cells,
  panel: Panel,
  z: Scale,
  asked: true | readonly number[],
): string[] {
  const levels = asked === true ? z.roundValues(6) : asked;
  if (!Array.isArray(levels) || levels.length > MAX_CONTOURS || !levels.every(Number.isFinite))
    throw new InvalidInputError(`contours is true, or a list of up to ${MAX_CONTOURS} numbers.`);
  const centres = (edges: number[]): number[] =>
    edges.slice(1).map((end, i) => (edges[i] + end) / 2);
  const xs = centres(xEdges.map((x) => panel.x(x)));
  const ys = centres(yEdges.map((y) => panel.y(y)));
  const corner = (i: number, j: number): Corner => [
    xs[i],
    ys[j],
    z.log && values[i][j] <= 0 ? NaN : z.fraction(values[i][j]),
  ];
  const contours = levels.map((level: number) => ({ level, pieces: [] as Spot[][] }));
  for (let i = 1; i < xs.length; i++)
    for (let j = 1; j < ys.length; j++) {
      const corners = [corner(i - 1, j - 1), corner(i, j - 1), corner(i, j), corner(i - 1, j)];
      if (corners.some(([, , at]) => Number.isNaN(at))) continue;
      for (const { level, pieces } of contours)
        pieces.push(...piecesIn(corners, z.fraction(level)));
    }
  const drawn = contours.filter(({ pieces }) => pieces.length > 0);
  const d = drawn
    .flatMap(({ pieces }) => pieces)
    .map((ends) => `M${ends.map((spot) => spot.map(pixel).join(' ')).join('L')}`)
    .join('');
  // A dark line on a light one shows on every colour.
  const line = (stroke: string, width: number): string =>
    element('path', { d, fill: 'none', stroke, 'stroke-width': width, 'stroke-linecap': 'round' });
  // The labels of neighbouring contours sit at different places along them.
  const labels = drawn.map(({ level, pieces }, k) =>
    label(level, pieces[Math.floor(pieces.length * [0.3, 0.5, 0.7][k % 3])][0]),
  );
  return [line('white', 3.2), line(INK, 1.2), ...labels];
}
