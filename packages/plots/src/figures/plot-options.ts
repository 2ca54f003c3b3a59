import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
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

/** One object may serve several kinds of plot, and the call that saves them. */
const SHARED_KEYS = [
  ...['z', 'density', 'series', 'xSeries', 'ySeries', 'harmonics', 'poles', 'unit', 'oneGeV'],
  ...['contours', 'force', 'draftFolder', 'onWarning'],
];

function checkKeys(options: PlotOptions & { readonly z?: PlotAxis }): void {
  refuseUnknownKeys(options, ['title', 'x', 'y', 'width', 'height'], 'A plot', SHARED_KEYS);
  for (const axis of [options.x, options.y, options.z])
    refuseUnknownKeys(axis, ['label', 'unit', 'scale', 'min', 'max'], 'The axis of a plot', [
      'bins',
      'edges',
    ]);
}

/** Checks the options of a plot, and gives its width and height. */
export function figureSize(options: PlotOptions, usual: [number, number]): [number, number] {
  checkKeys(options);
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
