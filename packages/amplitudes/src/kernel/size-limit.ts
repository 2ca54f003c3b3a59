import { InvalidInputError } from '@qedjs/base';
import { membersOf } from '../currents/current.js';
import type { SpinSelection } from './spin-selection.js';

const MAX_VERTICES = 1_000_000;

/** Refuses currents, given by their legs and numbers of terms, that are too much work over all spin states. */
export function checkSize(
  currents: readonly (readonly [legs: number, terms: number])[],
  { states, choices }: SpinSelection,
): void {
  let size = 0;
  for (const [legs, terms] of currents) {
    const combinations = membersOf(legs).reduce((n, leg) => n * states[leg].length, 1);
    size += terms * Math.min(combinations, choices.length);
  }
  if (size <= MAX_VERTICES) return;
  throw new InvalidInputError(
    `The process needs at least ${size} vertices per point over all spin states; the limit is ${MAX_VERTICES}. ` +
      'Fix some spins, or restrict the diagrams.',
  );
}
