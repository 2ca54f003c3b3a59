import { InvalidInputError } from '@qedjs/base';
import { GeV, type UnitOptions } from '@qedjs/core';
import { unitOf } from '@qedjs/core/internal';
import type { DeterminantMap, ScatteringPole } from '@qedjs/loops';
import { plotCurves } from './curves.js';
import type { Figure } from './figure.js';
import { type HeatMapOptions, plotHeatMap } from './heat-map.js';
import { chosen } from './plot-options.js';

/** What {@link plotDeterminant} takes. */
export interface DeterminantPlotOptions
  extends Omit<HeatMapOptions, 'density' | 'series'>, UnitOptions {
  /** Poles to mark on a map of the complex plane. */
  readonly poles?: readonly ScatteringPole[];
  /** In place of `unit`: one GeV in the unit of the map. */
  readonly oneGeV?: number;
}

/** Draws ln|det(1 − VG)|² over energies in GeV: in colour, or as a curve if Im W is fixed. */
export function plotDeterminant(map: DeterminantMap, options: DeterminantPlotOptions = {}): Figure {
  const { poles = [], unit, oneGeV = GeV / (unitOf({ unit }) ?? 1), ...others } = options;
  if (unit !== undefined && options.oneGeV !== undefined)
    throw new InvalidInputError('Give the unit of the map or oneGeV, not both.');
  const inGeV = (energies: readonly number[]): number[] => energies.map((W) => W / oneGeV);
  const x = chosen({ label: 'Re W', unit: 'GeV' }, options.x);
  const z = chosen({ label: 'ln|det(1 − VG)|²' }, options.z);
  if (map.y.length === 1)
    return plotCurves([{ x: inGeV(map.x), y: map.values.flat() }], { ...others, x, y: z });
  const marks = {
    x: inGeV(poles.map(({ energy }) => energy.re)),
    y: inGeV(poles.map(({ energy }) => energy.im)),
    style: 'points',
  } as const;
  const y = chosen({ label: 'Im W', unit: 'GeV' }, options.y);
  const grid = { x: inGeV(map.x), y: inGeV(map.y), values: map.values };
  return plotHeatMap(grid, { ...others, x, y, z, series: [marks] });
}
