import type { Monoid } from 'fp-ts/lib/Monoid.js';

/** How the unweighting of some events went. Its efficiency is `events / trials`. */
export interface UnweightingStatistics {
  /** The accepted points. */
  readonly events: number;
  /** All points drawn, those that failed the cuts included. */
  readonly trials: number;
  /** The events that exceeded the expected maximum, and carry a larger weight for it. */
  readonly overweights: number;
  /** The largest weight of an event, in units of that of an ordinary one. */
  readonly largestWeight: number;
  /** What the overweights have beyond an ordinary weight, summed, in the same units. */
  readonly excess: number;
  /** The points at which the amplitude was NaN or infinite. None became an event. */
  readonly invalidPoints: number;
}

/** Merges the statistics of chunks. */
export const unweightingMonoid: Monoid<UnweightingStatistics> = {
  empty: { events: 0, trials: 0, overweights: 0, largestWeight: 0, excess: 0, invalidPoints: 0 },
  concat: (a, b) => ({
    events: a.events + b.events,
    trials: a.trials + b.trials,
    overweights: a.overweights + b.overweights,
    largestWeight: Math.max(a.largestWeight, b.largestWeight),
    excess: a.excess + b.excess,
    invalidPoints: a.invalidPoints + b.invalidPoints,
  }),
};
