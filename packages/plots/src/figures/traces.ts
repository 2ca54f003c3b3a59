import type { Panel } from './panel.js';
import type { PlotAxis } from './plot-options.js';
import { Scale } from './scale.js';
import type { Trace } from './series.js';
import { element, INK, pixel, text, textWidth } from './svg.js';
import type { Point } from './thinning.js';

/** Where a pair of values lies, in pixels. */
export type Placement = (x: number, y: number) => [number, number];

/** Okabe and Ito's colours, which colour-blind readers tell apart. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const LEGEND_SIZE = 16;
const LEGEND_ROW = 25;

/** Lines take the palette in turn; the first points beside a line are black, as data are. */
function coloursOf(traces: readonly Trace[], firstColour = 0): string[] {
  const hasLine = traces.some(({ style }) => style !== 'points');
  const data = hasLine ? traces.findIndex(({ style }) => style === 'points') : -1;
  let next = firstColour;
  return traces.map(({ style, name }, i) => {
    if (i === data) return INK;
    return PALETTE[(style === 'band' && !name ? next - 1 : next++) % PALETTE.length];
  });
}

/** The scale that holds all values with their errors; a linear one starts at 0 for histograms. */
export function valueScale(axis: PlotAxis, traces: readonly Trace[], headroom = 0.08): Scale {
  const values = traces.flatMap(({ points, style }) => [
    style === 'steps' ? 0 : NaN,
    ...points.flatMap(({ y, error }) => {
      const lower = axis.scale === 'log' ? Math.max(y - error, y / 2) : y - error;
      return [style === 'steps' && y >= 0 ? y : lower, y + error];
    }),
  ]);
  return new Scale(axis, values, [0.06, headroom]);
}

const isDrawn = ({ x, y }: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

function unbrokenRuns(points: readonly Point[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (isDrawn(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

function drawTrace(trace: Trace, colour: string, place: Placement, filled: boolean): string {
  const at = (x: number, y: number): string => place(x, y).map(pixel).join(' ');
  const path = (run: readonly Point[], sigmas = 0): string =>
    run.map(({ x, y, error }) => at(x, y + sigmas * error)).join('L');
  const runs = unbrokenRuns(trace.points);
  if (trace.style === 'points') {
    // Of the points that share a pixel, one is drawn.
    const pixelOf = ({ x, y }: Point): string => place(x, y).map(Math.round).join();
    const points = [...new Map(runs.flat().map((point) => [pixelOf(point), point])).values()];
    const bars = points.map((point) => `M${path([point], -1)}L${path([point], 1)}`).join('');
    const dots = points.map(({ x, y }) => {
      const [cx, cy] = place(x, y);
      return element('circle', { cx, cy, r: 3.8, fill: colour });
    });
    return element('path', { d: bars, stroke: colour, 'stroke-width': 1.5 }) + dots.join('');
  }
  const shade = (d: string, opacity: number): string =>
    element('path', { d, fill: colour, 'fill-opacity': opacity });
  const parts = runs.map((run) => {
    const [start, end] = [at(run[0].x, 0), at(run[run.length - 1].x, 0)];
    const line = trace.style === 'steps' ? `M${start}L${path(run)}L${end}` : `M${path(run)}`;
    const stroke = { stroke: colour, 'stroke-width': 2, 'stroke-linejoin': 'round' };
    const band = (): string => shade(`M${path(run, 1)}L${path([...run].reverse(), -1)}Z`, 0.3);
    if (trace.style === 'band') return band();
    const hasErrors = run.some(({ error }) => error > 0);
    return [
      filled ? shade(line, 0.12) : '',
      hasErrors ? band() : '',
      element('path', { d: line, fill: 'none', ...stroke }),
    ];
  });
  return parts.flat().join('');
}

export function drawTraces(traces: readonly Trace[], place: Placement, firstColour = 0): string[] {
  const colours = coloursOf(traces, firstColour);
  const alone = traces.filter(({ style }) => style === 'steps').length === 1;
  const drawn = traces.map((trace, i) =>
    drawTrace(trace, colours[i], place, alone && trace.style === 'steps'),
  );
  // Bands lie behind all else.
  return [true, false].flatMap((isBand) =>
    drawn.filter((_, i) => (traces[i].style === 'band') === isBand),
  );
}

export const legendHeight = (traces: readonly Trace[]): number =>
  LEGEND_ROW * traces.filter(({ name }) => name).length;

/** The names of the traces, in the upper corner where they cover least. */
export function drawLegend(traces: readonly Trace[], panel: Panel): string {
  const colours = coloursOf(traces);
  const rows = traces.flatMap(({ name, style }, i) =>
    name ? [{ name, style, colour: colours[i] }] : [],
  );
  const width = 42 + Math.max(0, ...rows.map(({ name }) => textWidth(name, LEGEND_SIZE)));
  const { box } = panel;
  const clearance = (left: number): number =>
    traces
      .flatMap(({ points }) => points.filter(isDrawn))
      .filter(({ x }) => panel.x(x) >= left && panel.x(x) <= left + width)
      .reduce((highest, { y, error }) => Math.min(highest, panel.y(y + error)), box.bottom);
  const corners = [box.right - width - 20, box.left + 24];
  const left = corners[clearance(corners[1]) > clearance(corners[0]) + LEGEND_ROW ? 1 : 0];
  const entries = rows.map(({ name, style, colour }, i) => {
    const y = box.top + 28 + LEGEND_ROW * i;
    const dot = style === 'points';
    const error = dot ? 9 : style === 'band' ? 7 : 0;
    const points = (dot ? [15] : [0, 30]).map((x) => ({ x: left + x, y, error }));
    const sample = drawTrace(
      { style: style === 'steps' ? 'line' : style, points },
      colour,
      (...at) => at,
      false,
    );
    return sample + text(left + 40, y + 5.5, name, { anchor: 'start', size: LEGEND_SIZE });
  });
  return entries.join('');
}
