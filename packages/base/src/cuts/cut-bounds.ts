import { InvalidInputError } from '../errors.js';
import type { KinematicRange } from '../observables/definition.js';
import { falseImplication, impliedRanges, randomMomenta } from '../observables/implications.js';
import { isBuiltIn } from '../observables/registry.js';
import type { AppliedCut } from './apply-cut.js';

/** A range of a variable of the phase-space maps, within which every point lies that passes the cuts. */
export interface CutBound extends Required<KinematicRange> {
  /** The numbers of the outgoing particles, from 1. */
  readonly particles: readonly number[];
  /** The frame in which it holds. */
  readonly frame: 'lab' | 'cm';
}

const TRIALS = 100;

function refuseFalseRanges({ observable }: AppliedCut, masses: readonly number[]): void {
  let state = 1;
  const uniform = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff; // Park and Miller
  for (let trial = 0; trial < TRIALS; trial++) {
    const fault = falseImplication(observable, randomMomenta(masses, uniform), masses);
    if (fault)
      throw new InvalidInputError(
        `implies of the observable ${observable} would exclude points that pass the cut. ${fault}`,
      );
  }
}

/**
 * What a cut tells the phase-space maps. `incoming` counts the incoming legs, and `masses` are those
 * of the outgoing ones. The claims of a user's observable are first tried on random momenta.
 */
export function boundsOf(cut: AppliedCut, incoming: number, masses: readonly number[]): CutBound[] {
  // The maps bound fixed outgoing legs only.
  if (cut.particles.some(({ legs }) => legs.length > 1 || legs[0] <= incoming)) return [];
  const numbers = cut.particles.map(({ legs }) => legs[0] - incoming);
  const own = numbers.map((n) => masses[n - 1]);
  const ranges = impliedRanges(cut.observable, cut.min, cut.max, own);
  if (ranges.length > 0 && !isBuiltIn(cut.observable)) refuseFalseRanges(cut, own);
  return ranges.map(({ positions, ...range }) => ({
    ...range,
    particles: positions.map((i) => numbers[i]),
    frame: cut.frame,
  }));
}
