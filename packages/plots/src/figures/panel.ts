import type { Scale, Tick } from './scale.js';
import { element, FONT_SIZE, INK, pixel, text, textWidth } from './svg.js';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const TICK_SIZE = 16;
const GAP = 8;
/** The room that the labels of a horizontal axis need. */
export const BOTTOM_MARGIN = 66;
export const RIGHT_MARGIN = 28;

const verticalMarks = (scale: Scale, height: number): ReturnType<Scale['marks']> =>
  scale.marks(Math.max(3.2, height / 55));

/** The room that the labels of a vertical axis need. */
export function sideMargin(scale: Scale, height: number): number {
  const widths = verticalMarks(scale, height).ticks.map(({ label }) => textWidth(label, TICK_SIZE));
  return Math.max(...widths, 0) + 2 * GAP + FONT_SIZE + 18;
}

/** The upper edge of a plot's frame, and its title, in a smaller size if it is long. */
export const topMargin = (title?: string): number => (title ? 50 : 22);

export function heading(title: string | undefined, left: number, right: number): string {
  const size = Math.min(20, (20 * (right - left)) / textWidth(title ?? '', 20));
  return text(left, 34, title ?? '', { anchor: 'start', size });
}

/** A frame with two scales. */
export class Panel {
  constructor(
    readonly box: Box,
    private readonly xScale: Scale,
    private readonly yScale: Scale,
  ) {}

  x(value: number): number {
    return this.across(this.xScale.fraction(value));
  }

  y(value: number): number {
    return this.up(this.yScale.fraction(value));
  }

  /** The drawing, cut off at the frame. */
  clipped(drawing: string[]): string {
    const { x, y, width, height } = this.rectangle;
    const viewBox = [x, y, width, height].map(pixel).join(' ');
    return element('svg', { x, y, width, height, viewBox }, drawing.join('\n'));
  }

  /** The frame, with ticks that point inwards on all four sides. */
  frame(axes: 'xy' | 'y' = 'xy'): string {
    const { left, top, right, bottom } = this.box;
    const length = ({ major }: Tick): number => (major ? 9 : 4.5);
    const horizontal = (axes === 'xy' ? this.xMarks.ticks : []).map((tick) => {
      const x = pixel(this.across(tick.at));
      return `M${x} ${pixel(bottom)}v${-length(tick)}M${x} ${pixel(top)}v${length(tick)}`;
    });
    const vertical = this.yMarks.ticks.map((tick) => {
      const y = pixel(this.up(tick.at));
      const inner = axes === 'xy' ? `M${pixel(left)} ${y}h${length(tick)}` : '';
      return `${inner}M${pixel(right)} ${y}h${-length(tick)}`;
    });
    return element(
      'g',
      { fill: 'none', stroke: INK, 'stroke-width': 1.2 },
      element('rect', this.rectangle),
      element('path', { d: [...horizontal, ...vertical].join('') }),
    );
  }

  /** Numbers and title below the frame. */
  xLabels(): string {
    const { ticks, title } = this.xMarks;
    const { left, right, bottom } = this.box;
    const numbers = this.uncrowded(ticks).map(({ at, label }) =>
      text(this.across(at), bottom + GAP + TICK_SIZE, label, { size: TICK_SIZE }),
    );
    const size = fitted(title, right - left + RIGHT_MARGIN);
    return numbers.join('') + text((left + right) / 2, bottom + 53, title, { size });
  }

  /** Numbers beside the frame, and the title at the far side of `margin`. */
  yLabels(margin: number, side: 'left' | 'right' = 'left'): string {
    const { ticks, title } = this.yMarks;
    const { left, top, right, bottom } = this.box;
    const [x, anchor, titleX] =
      side === 'left'
        ? ([left - GAP, 'end', left - margin + FONT_SIZE + 10] as const)
        : ([right + GAP, 'start', right + margin - 16] as const);
    const numbers = ticks.map(({ at, label }) =>
      text(x, this.up(at) + 0.36 * TICK_SIZE, label, { anchor, size: TICK_SIZE }),
    );
    const size = fitted(title, bottom - top + RIGHT_MARGIN);
    return numbers.join('') + text(titleX, (top + bottom) / 2, title, { upright: true, size });
  }

  /** The labelled ticks that have room side by side, major ones first. */
  private uncrowded(ticks: readonly Tick[]): Tick[] {
    const reach = ({ label }: Tick): number => (textWidth(label, TICK_SIZE) + GAP) / 2;
    const apart = (a: Tick, b: Tick): boolean =>
      Math.abs(this.across(a.at) - this.across(b.at)) >= reach(a) + reach(b);
    const kept: Tick[] = [];
    for (const tick of ticks.toSorted((a, b) => +b.major - +a.major))
      if (tick.label !== '' && kept.every((other) => apart(tick, other))) kept.push(tick);
    return kept;
  }

  private get rectangle(): Record<'x' | 'y' | 'width' | 'height', number> {
    const { left, top, right, bottom } = this.box;
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  private get xMarks(): ReturnType<Scale['marks']> {
    return this.xScale.marks(Math.max(3.2, this.rectangle.width / 70));
  }

  private get yMarks(): ReturnType<Scale['marks']> {
    return verticalMarks(this.yScale, this.rectangle.height);
  }

  private across(fraction: number): number {
    return this.box.left + fraction * (this.box.right - this.box.left);
  }

  private up(fraction: number): number {
    return this.box.bottom + fraction * (this.box.top - this.box.bottom);
  }
}

const fitted = (title: string, room: number): number =>
  Math.min(FONT_SIZE, (FONT_SIZE * room) / textWidth(title));
