import { GeV, pb } from '@qedjs/core';
import type { NamedUnit } from '../histograms/axis.js';
import type { RunHeader } from './run-header.js';

/** The unit in which files give a run's total: pb, or GeV for the width of a decay. */
export function crossSectionUnit({ beams }: Pick<RunHeader, 'beams'>): NamedUnit {
  return beams.length === 1 ? ['GeV', GeV] : ['pb', pb];
}

/** The total and its error in that unit; a run that does not state them has zeros. */
export function fileCrossSection(run: RunHeader): [value: number, error: number] {
  const [, unit] = crossSectionUnit(run);
  const { value, error } = run.crossSection ?? { value: 0, error: 0 };
  return [value / unit, error / unit];
}
