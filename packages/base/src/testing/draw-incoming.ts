import { AbstractInvalidInputException } from '../errors.js';
import type { Trial } from '../interfaces/laws.js';
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { incoming, outgoing } from '../particles/direction.js';
import { type AbstractModelDefinition, isVacuum } from '../particles/model.js';
import { buildMomenta } from '../phase-space/build-momenta.js';
import { type AbstractInPhaseSpaceLayout, phaseSpaceDimension } from '../phase-space/layout.js';
import type { AbstractProcessDefinition } from '../processes/process.js';
import { WrongResultError } from '../wrong-result.js';
import { invariantMass, massesOf, total } from './mocks/layouts.js';
import { isFiniteMomentum } from './mocks/momentum.js';

export type Momenta = readonly AbstractFourMomentum[];

/** The result of `build`, or the error with which it refuses its input. */
export function orRefusal<T>(build: () => T): T | AbstractInvalidInputException {
  try {
    return build();
  } catch (error) {
    if (isRefusal(error) && !(error instanceof WrongResultError)) return error;
    throw error;
  }
}

export const isRefusal = (result: unknown): result is AbstractInvalidInputException =>
  result instanceof AbstractInvalidInputException;

export const areFinite = (momenta: unknown): momenta is Momenta =>
  Array.isArray(momenta) && momenta.every(isFiniteMomentum);

/**
 * Coordinates may be energies, rapidities or angles. So all rise together from 0.1 to 1e12, and
 * then each takes a size of its own.
 */
function* guesses(trial: Trial, dimension: number): Generator<number[]> {
  const draw = (one: () => number): number[] => Array.from({ length: dimension }, one);
  for (let size = 0.1; size < 1e12; size *= 1.3) yield draw(() => size * trial.uniform(1, 1.3));
  for (let left = dimension > 1 ? 500 : 0; left > 0; left--)
    yield draw(() => 10 ** trial.uniform(-1, trial.uniform() < 0.5 ? 0 : 7));
}

/**
 * Incoming momenta from an in-layout, at 1.1 to 8 times the threshold, where rounding does no harm.
 * If the layout does not reach that far, they are those of the highest energy that it does reach.
 */
export function drawIncoming(
  trial: Trial,
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  layout: AbstractInPhaseSpaceLayout,
): Momenta {
  const build = (coordinates: readonly number[]): Momenta =>
    buildMomenta(process, model, layout, trial.given('in-coordinates', coordinates));
  const dimension = phaseSpaceDimension(process, model, layout);
  if (trial.inCoordinates || dimension === 0) return build(trial.inCoordinates ?? []);

  const [before, after] = [incoming, outgoing].map((side) => total(massesOf(process, model, side)));
  const wanted = (Math.max(before, after) || 1) * 1.1 * Math.exp(trial.uniform(0, 1.7));
  const reach = isVacuum(model) ? invariantMass : (beams: Momenta) => total(beams.map((p) => p.E));
  let best = { coordinates: [] as number[], energy: -Infinity };
  for (const coordinates of guesses(trial, dimension)) {
    const beams = orRefusal(() => build(coordinates));
    const energy = isRefusal(beams) ? -2 : areFinite(beams) ? reach(beams) : -1;
    if (energy > best.energy + 1e-3 * Math.abs(energy)) best = { coordinates, energy };
    if (energy >= wanted) break;
  }
  return build(best.coordinates);
}
