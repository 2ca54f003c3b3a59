import {
  type AbstractPhaseSpacePoint,
  incoming,
  InvalidInputError,
  momenta,
  outgoing,
} from '@qedjs/base';
import {
  type MomentumFunction,
  pointFromAmplitude,
  RandomStream,
  type ReactionSpec,
} from '@qedjs/core';
import {
  estimateOf,
  PhaseSpaceIntegrator,
  tallyMonoid,
  type WeightedPoints,
} from '@qedjs/core/internal';
import { type MassSpectra, type SpectraOptions, SpectraSheet } from './spectra-sheet.js';

/** The label that keeps this random stream apart from those of rounds and events. */
const SPECTRA_STREAM = -2;

/** Integrates, then draws as many points again and books each part's share of their weights. */
function survey(
  point: AbstractPhaseSpacePoint,
  options: SpectraOptions,
  parts: number,
  sharesAt: (points: WeightedPoints, slot: number) => readonly number[],
): MassSpectra[] {
  const integrator = new PhaseSpaceIntegrator(point, options);
  const sheets = Array.from({ length: parts }, () => new SpectraSheet(point, options));
  const state = integrator.run();
  const points = integrator.weightedPoints(state);
  const random = new RandomStream(integrator.seed, SPECTRA_STREAM);
  const enough = state.measured.points;
  let tally = tallyMonoid.empty;
  const { roundingError } = integrator.result(state);
  const isPrecise = (): boolean => {
    const { value, error } = estimateOf(tally);
    return Math.hypot(error, roundingError) <= integrator.precision * Math.abs(value);
  };
  while (tally.points < enough || (tally.points < 2 * enough && !isPrecise())) {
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
    tally = tallyMonoid.concat(tally, batch);
  }
  return sheets.map((sheet) => sheet.result(isPrecise(), roundingError));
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
  const valuesAt: MomentumFunction<number[]> = (...sides) => functions.map((f) => f(...sides));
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
