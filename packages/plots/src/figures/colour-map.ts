import { type Box, Panel } from './panel.js';
import { Scale } from './scale.js';
import { element, pixel } from './svg.js';
import { type Cells, thinnedCells } from './thinning.js';

/** Viridis at nine equal steps: by van der Walt and Smith, in the public domain. */
const VIRIDIS = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];
const LEVELS = 128;

function colourOf(level: number): string {
  const at = ((level + 0.5) / LEVELS) * (VIRIDIS.length - 1);
  const [from, to] = VIRIDIS.slice(Math.floor(at));
  return `rgb(${from.map((c, i) => Math.round(c + (at % 1) * (to[i] - c)))})`;
}

/** One path per colour, which keeps a fine grid small. */
function paths(rectangles: Iterable<[level: number, box: Box]>): string[] {
  const outlines = new Array<string>(LEVELS).fill('');
  for (const [level, box] of rectangles) {
    const [x, y] = [pixel(box.left), pixel(box.top)];
    outlines[level] += `M${x} ${y}H${pixel(box.right)}V${pixel(box.bottom)}H${x}z`;
  }
  return outlines.flatMap((d, level) =>
    d ? [element('path', { d, fill: colourOf(level), 'shape-rendering': 'crispEdges' })] : [],
  );
}

export function drawCells(cells: Cells, panel: Panel, z: Scale): string[] {
  const {
    xEdges: xs,
    yEdges: ys,
    values,
  } = thinnedCells({
    xEdges: cells.xEdges.map((x) => panel.x(x)),
    yEdges: cells.yEdges.map((y) => panel.y(y)),
    values: cells.values,
  });
  function* rectangles(): Generator<[number, Box]> {
    for (const [i, column] of values.entries()) {
      for (const [j, value] of column.entries()) {
        if (Number.isNaN(value) || (z.log && value <= 0)) continue;
        const level = Math.min(Math.max(Math.floor(LEVELS * z.fraction(value)), 0), LEVELS - 1);
        yield [level, { left: xs[i], right: xs[i + 1], top: ys[j + 1], bottom: ys[j] }];
      }
    }
  }
  return paths(rectangles());
}

/** The key to the colours, with its labels in `margin` to the right. */
export function drawColourBar(box: Box, z: Scale, margin: number): string[] {
  const panel = new Panel(box, new Scale({}, []), z);
  const height = (level: number): number => box.bottom + (level / LEVELS) * (box.top - box.bottom);
  const bands = Array.from({ length: LEVELS }, (_, level): [number, Box] => [
    level,
    { ...box, bottom: height(level), top: height(level + 1) },
  ]);
  return [...paths(bands), panel.frame('y'), panel.yLabels(margin, 'right')];
}
