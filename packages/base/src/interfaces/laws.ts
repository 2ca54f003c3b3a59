import type { DispatchType } from '../dispatch/type-patterns.js';
import { entryOf } from './define-interface.js';
import type { InterfaceKey } from './hook-types.js';

/** One test of a law: its source of random input, and its way to report. */
export interface Trial {
  /** The seed of the whole check. */
  readonly seed: number;
  /** How often a repeated law is tried. A statistical law draws a multiple of it. */
  readonly samples: number;
  /** The coordinates at which to use an in-layout, if the caller chose them. */
  readonly inCoordinates?: readonly number[];
  /** A seeded random number between the ends, which are 0 and 1 by default. */
  uniform(from?: number, to?: number): number;
  /** Notes an input, for a failure to show, and returns it. */
  given<T>(name: string, value: T): T;
  /** Ends the trial: the law is broken, for this reason. */
  fail(reason: string): never;
  /** Ends the trial: the law cannot be tested, for this reason. */
  skip(reason: string): never;
}

/** A rule of an interface that types cannot express. `Subjects` has one type for each of its roots. */
export interface Law<Subjects extends readonly unknown[] = never> {
  /** What the subject does, such as `conserves four-momentum`. */
  readonly name: string;
  /** Whether it is tried `samples` times, with new random input each time. */
  readonly repeated?: boolean;
  /** Whether the laws after it are left out if it fails. */
  readonly essential?: boolean;
  /** Whether it applies to these subjects. By default it does. */
  readonly appliesTo?: (...subjects: Subjects) => boolean;
  /** Returns if the law holds. An error that it throws counts as a failure. */
  readonly check: (trial: Trial, ...subjects: Subjects) => void;
}

/** Adds laws to an interface, for `checkConformance` and `qed check` to test in this order. */
export function defineLaws<Subjects extends readonly unknown[]>(
  key: InterfaceKey,
  laws: readonly Law<Subjects>[],
): void {
  entryOf(key).laws.push(...laws);
}

/** For each interface, the subtypes of its first root that its laws say nothing about. */
export const exemptions = new Map<InterfaceKey, DispatchType[]>();

/** Keeps conformance checks from testing a type against an interface that does not apply to it. */
export function exemptFromLaws(key: InterfaceKey, type: DispatchType): void {
  exemptions.set(key, [...(exemptions.get(key) ?? []), type]);
}
