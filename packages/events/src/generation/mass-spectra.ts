import {
  type AbstractPhaseSpacePoint,
  incoming,
  InvalidInputError,
  momenta,
  outgoing,
  processOf,
} from '@qedjs/base';
import { aNumber, checkResult } from '@qedjs/base/internal';
import { type MomentumFunction, pointFromAmplitude, type ReactionSpec } from '@qedjs/core';
import {
  checkArguments,
  PhaseSpaceIntegrator,
  reportWarnings,
  streamOf,
  tallyMonoid,
  type WeightedPoints,
} from '@qedjs/core/internal';
import { AbstractProcessSum } from '@qedjs/core/sampling';
import { type MassSpectra, type SpectraOptions, SpectraSheet } from './spectra-sheet.js';

/** A density adapted to the total starves faint bins, so this fraction of the points is spread evenly. */
const FLAT_FRACTION = 0.25;
/** Whatever the precision, the largest histogram gets so many points a bin, within these bounds. */
const [POINTS_PER_BIN, FEWEST_POINTS, MOST_POINTS] = [40, 2e4, 2e6];

/** Adapts the sampling, then draws points and records each part's share of their weights. */
function survey(
  point: AbstractPhaseSpacePoint,
  options: SpectraOptions,
  parts: number,
  sharesAt: (points: WeightedPoints, slot: number) => readonly number[],
): MassSpectra[] {
  checkArguments(point, options, ['spectra', 'dalitz']);
  if (options.incoming || processOf(point) instanceof AbstractProcessSum)
    throw new InvalidInputError(
      'Mass spectra are for one process at a fixed energy. For beams or a sum, fill a Histogram with events.',
    );
  const { minPoints = 0, maxPoints = Infinity, onProgress } = options;
  const integrator = new PhaseSpaceIntegrator(point, options);
  const sheets = Array.from({ length: parts }, () => new SpectraSheet(point, options));
  let state = integrator.run(integrator.start(), 'measuring');
  if (state.adapted.evaluated === 0) integrator.run(state); // says so if the cuts leave nothing
  const points = integrator.weightedPoints(state, FLAT_FRACTION);
  const random = streamOf(integrator.seed, 'spectra');
  const forBins = Math.min(MOST_POINTS, Math.max(FEWEST_POINTS, POINTS_PER_BIN * sheets[0].bins));
  const minimum = Math.min(Math.max(minPoints, forBins), maxPoints - state.adapted.points);
  for (let batches = 1; state.measured.points < minimum || !integrator.hasEnded(state); batches++) {
    const batch = points.draw(random);
    const weights = Array.from(points.weights.subarray(0, batch.evaluated));
    const shares = weights.map((weight, slot) => (weight === 0 ? [] : sharesAt(points, slot)));
    sheets.forEach((sheet, part) =>
      sheet.add(
        points,
        batch,
        weights.map((weight, slot) => weight && weight * shares[slot][part]),
      ),
    );
    state = { ...state, measured: tallyMonoid.concat(state.measured, batch) };
    if (batches % 256 === 0)
      onProgress?.(
        integrator.progress({
          ...state,
          roundPoints: Math.max(0, minimum - state.measured.points),
        }),
      );
  }
  onProgress?.(1);
  reportWarnings(integrator.warnings(state), options.onWarning);
  return sheets.map((sheet) => sheet.result(integrator.result(state), points.unit));
}

/** The total of any process with its invariant-mass spectra and its Dalitz histogram. */
export function massSpectra(
  point: AbstractPhaseSpacePoint,
  options: SpectraOptions = {},
): MassSpectra {
  return survey(point, options, 1, () => [1])[0];
}

/**
 * `massSpectra` for several named functions at once, such as two resonances and their interference,
 * which may be negative. All see the same points; the precision is that of the sum of their sizes.
 */
export function massSpectraOfParts<Name extends string>(
  reaction: ReactionSpec,
  parts: Readonly<Record<Name, MomentumFunction>>,
  options: SpectraOptions = {},
): Record<Name, MassSpectra> {
  const functions = Object.values<MomentumFunction>(parts);
  if (functions.length === 0 || functions.some((f) => typeof f !== 'function'))
    throw new InvalidInputError('The parts are one or more named functions of the momenta.');
  const valuesAt: MomentumFunction<number[]> = (...sides) =>
    functions.map((f) => checkResult(aNumber, f(...sides), 'A part'));
  const size = (values: number[]): number =>
    values.reduce((sum, value) => sum + Math.abs(value), 0);
  const point = pointFromAmplitude({
    ...reaction,
    squaredAmplitude: (...sides) => size(valuesAt(...sides)),
  });
  const results = survey(point, options, functions.length, (points, slot) => {
    const here = points.pointAt(slot);
    const values = valuesAt(momenta(here, outgoing), momenta(here, incoming));
    const total = size(values);
    return values.map((value) => value / total);
  });
  return Object.fromEntries(Object.keys(parts).map((name, i) => [name, results[i]])) as Record<
    Name,
    MassSpectra
  >;
}
