import { InvalidInputError } from '@qedjs/base';
import type { Caption } from '@qedjs/events';

/** How an axis is drawn. What is left out comes from the histogram or the data. */
export interface PlotAxis extends Caption {
  /** Linear or logarithmic. */
  readonly scale?: 'linear' | 'log';
  /** The lower end. */
  readonly min?: number;
  /** The upper end. */
  readonly max?: number;
}

/** What all plots take. */
export interface PlotOptions {
  /** The line above the plot. */
  readonly title?: string;
  /** The horizontal axis. */
  readonly x?: PlotAxis;
  /** The vertical axis. */
  readonly y?: PlotAxis;
  /** In pixels, from 400 to 4000. */
  readonly width?: number;
  /** In pixels, from 400 to 4000. */
  readonly height?: number;
}

/** The longest side of a figure, in pixels. */
export const MAX_SIDE = 4000;

export function figureSize(options: PlotOptions, usual: [number, number]): [number, number] {
  const { width = usual[0], height = usual[1] } = options;
  if (![width, height].every((side) => side >= 400 && side <= MAX_SIDE))
    throw new InvalidInputError(
      `A plot's sides are 400 to ${MAX_SIDE} pixels, not ${width} × ${height}.`,
    );
  return [width, height];
}

/** The axis with the user's choices in place of its defaults. */
export function chosen(defaults: PlotAxis, choices: PlotAxis = {}): PlotAxis {
  const given = Object.entries(choices).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

export const axisTitle = ({ label = '', unit }: Caption): string =>
  (unit ? `${label} [${unit}]` : label).trim();
