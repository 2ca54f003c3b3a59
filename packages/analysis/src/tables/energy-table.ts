import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  InvalidInputError,
  processString,
  totalCrossSection,
} from '@qedjs/base';
import {
  type CrossSectionOptions,
  type Estimate,
  estimateCrossSection,
  IntegrationError,
} from '@qedjs/core';
import {
  checkArguments,
  ClosedByCutsError,
  formatEnergy,
  type PlacedWarning,
  reportWarnings,
  SAMPLING_KEYS,
  warningsOverRange,
  withWarningsTo,
} from '@qedjs/core/internal';
import { gridValues, type TableGrid } from './grid.js';
import { ResultTable } from './result-table.js';
import { atRest, massesOf, thresholdOf } from './two-body-points.js';

/**
 * The total cross section at each √s or, for a decay, the width at each mass of the parent; 0 below
 * threshold, and where no point passes the cuts. Two final particles without cuts or beams take quadrature,
 * and all else Monte Carlo.
 */
export function energyTable(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  energies: TableGrid,
  options: CrossSectionOptions = {},
): ResultTable {
  const at = gridValues(energies);
  const masses = massesOf(process, model);
  const title = processString(process);
  if (at.every((W) => W <= thresholdOf(masses)))
    throw new InvalidInputError(
      `No energy is above ${formatEnergy(thresholdOf(masses))}, the threshold of ${title}.`,
    );
  checkArguments(atRest(process, model, Math.max(...at)), options);
  // Quadrature knows none of the options that change what is integrated.
  const isExact =
    masses[1].length === 2 &&
    SAMPLING_KEYS.flatMap((key): unknown => options[key as keyof CrossSectionOptions] ?? [])
      .length === 0;
  const { onWarning, ...others } = options;
  const totalAt = (W: number, row: number): Estimate => {
    const point = atRest(process, model, W);
    if (isExact) return { value: totalCrossSection(point), error: 0 };
    // A seed per row makes the errors independent.
    const result = estimateCrossSection(point, { ...others, seed: (options.seed ?? 1) + row });
    if (result.converged && result.invalidPoints === 0) return result;
    const fault = result.converged
      ? 'met amplitudes that are NaN or infinite'
      : 'missed its precision';
    throw new IntegrationError(`At ${formatEnergy(W)}, the total of ${title} ${fault}.`, result);
  };
  const warnings: PlacedWarning[] = [];
  const rows = at.map((W, row): Estimate => {
    const note = (warning: string): number => warnings.push([formatEnergy(W), warning]);
    try {
      if (W > thresholdOf(masses)) return withWarningsTo(note, () => totalAt(W, row));
    } catch (error) {
      // Cuts that are out of reach even at the highest energy are a mistake.
      if (!(error instanceof ClosedByCutsError) || W === Math.max(...at)) throw error;
    }
    return { value: 0, error: 0 };
  });
  reportWarnings(warningsOverRange(warnings), onWarning);
  const total = {
    name: 'total',
    values: rows.map(({ value }) => value),
    errors: isExact ? undefined : rows.map(({ error }) => error),
  };
  return new ResultTable(
    {
      title,
      symbols: title.split(' '),
      over: 'sqrtS',
      dimension: masses[0].length === 1 ? 'energy' : 'area',
    },
    at,
    [total],
  );
}
