import {
  type AbstractProcessDefinition,
  type Cut,
  InvalidInputError,
  type PredicateCut,
} from '@qedjs/base';
import {
  type AppliedCut,
  applyCut,
  boundsOf,
  type CutBound,
  wrongResult,
} from '@qedjs/base/internal';
import { unpackMomenta } from './packed-momenta.js';
import { PointObserver } from './point-observer.js';

/** A process with the masses of its particles. */
export interface CutSubject {
  readonly process: AbstractProcessDefinition;
  readonly incoming: readonly number[];
  readonly outgoing: readonly number[];
}

/** Applies cuts to momenta in flat arrays. */
export class CutFilter {
  /** The declarative cuts, one for each particle or combination. */
  readonly applied: readonly AppliedCut[];
  /** What they imply for the variables of the phase-space maps. */
  readonly bounds: readonly CutBound[];
  private readonly observers: readonly PointObserver[];
  private readonly predicates: readonly PredicateCut[];

  /** In a sum of processes, a cut on particles that only the `siblings` have asks nothing here. */
  constructor(
    cuts: readonly Cut[],
    private readonly subject: CutSubject,
    siblings: readonly AbstractProcessDefinition[] = [],
  ) {
    if (!Array.isArray(cuts))
      throw new InvalidInputError('Cuts come as a list, even a single one.');
    const { process, incoming, outgoing } = subject;
    const masses = [...incoming, ...outgoing];
    this.predicates = cuts.filter((cut) => typeof cut === 'function');
    this.applied = cuts.flatMap((cut) =>
      typeof cut === 'function' ? [] : applyCut(cut, process, siblings),
    );
    this.bounds = this.applied.flatMap((cut) => boundsOf(cut, incoming.length, outgoing));
    this.observers = this.applied.map(
      ({ observable, particles, frame }) =>
        new PointObserver(observable, particles, frame === 'cm', masses, incoming.length),
    );
  }

  /** Tests all laboratory momenta of a point, from `at` on, and its outgoing ones in the CM frame. */
  passes(lab: Float64Array, at: number, cm: Float64Array): boolean {
    for (let i = 0; i < this.applied.length; i++) if (!this.meets(i, lab, at, cm)) return false;
    return this.predicates.length === 0 || this.meetsPredicates(lab, at);
  }

  /** Those of some of the `applied` cuts that a point fails. */
  failed(cuts: readonly AppliedCut[], lab: Float64Array, cm: Float64Array): AppliedCut[] {
    return cuts.filter((cut) => !this.meets(this.applied.indexOf(cut), lab, 0, cm));
  }

  private meets(index: number, lab: Float64Array, at: number, cm: Float64Array): boolean {
    const observer = this.observers[index];
    if (!observer.choose(lab, at)) return true;
    const value = observer.value(lab, at, cm);
    const cut = this.applied[index];
    return value >= cut.min && value <= cut.max;
  }

  private meetsPredicates(lab: Float64Array, at: number): boolean {
    const { incoming, outgoing } = this.subject;
    const before = unpackMomenta(lab, at, incoming.length);
    const after = unpackMomenta(lab, at + 4 * incoming.length, outgoing.length);
    for (const predicate of this.predicates) {
      const result: unknown = predicate(after, before);
      if (result === false) return false;
      if (result !== true)
        throw wrongResult(
          predicate.name ? `The cut ${predicate.name}` : 'A cut',
          'true or false',
          result,
        );
    }
    return true;
  }
}
