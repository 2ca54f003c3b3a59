import { type Node, type Real, type Recorded, Tape } from '../numbers/tape.js';
import type { Rule } from '../numbers/machine.js';
import { inputAt, type Invocation, placeOf, type RoutineLibrary } from './routine.js';

/** One real number of a value: known beforehand, or ± the content of a slot. */
export type Part = number | { readonly slot: number; readonly negative: boolean };

/** What is known of a value before any point is given. */
export interface Layout {
  readonly parts: readonly Part[];
  /** Whether it differs between the states that a rule picks. */
  readonly perState: boolean;
}

/** A rule, recorded for inputs of certain layouts. */
export interface Specialization extends Layout {
  /** The share of the work that all states have in common. It becomes a last argument. */
  readonly common?: Invocation;
  /** Fills the slots of the result, or names the argument that has them already. */
  readonly main?: Invocation | number;
}

/** The symbols for a value whose slots are those of an argument. */
function symbolsOf(tape: Tape, parts: readonly Part[], argument: number): Real[] {
  return parts.map((part) => {
    if (typeof part === 'number') return part;
    const input = inputAt(tape, argument, part.slot);
    return part.negative ? input.negated : input;
  });
}

/** The largest subexpressions of `results` that read no state. */
function commonNodes(results: readonly Recorded[], inputs: readonly Layout[]): Recorded[] {
  const common = new Set<Recorded>();
  const known = new Map<Node, boolean>();
  const keep = (x: Recorded): void => {
    if (!perState(x) && x.node.operands.length > 0) common.add(x.unsigned);
  };
  const perState = ({ node }: Recorded): boolean => {
    let answer = known.get(node);
    if (answer === undefined) {
      answer =
        node.operation === 'input'
          ? inputs[placeOf(node).argument].perState
          : node.operands.map(perState).includes(true);
      known.set(node, answer);
      if (answer) node.operands.forEach(keep);
    }
    return answer;
  };
  results.forEach(keep);
  return [...common];
}

/**
 * Gives each distinct result one slot, which holds it with its sign. Leaving signs to the layout
 * would save a few negations, but need a routine for each pattern of them.
 */
function assignSlots(results: readonly Real[]): { stored: Recorded[]; parts: Part[] } {
  const stored: Recorded[] = [];
  const slots = new Map<Node, number>();
  const parts = results.map((x) => {
    if (typeof x === 'number') return x;
    const slot = slots.get(x.node) ?? stored.push(x) - 1;
    slots.set(x.node, slot);
    return { slot, negative: x !== stored[slot] };
  });
  return { stored, parts };
}

export function specialize(
  rule: Rule,
  inputs: readonly Layout[],
  library: RoutineLibrary,
): Specialization {
  const tape = new Tape();
  const results = rule.run(inputs.map(({ parts }, i) => symbolsOf(tape, parts, i)));
  const readsState = inputs.some((input) => input.perState);
  const perState = readsState || rule.picksState === true;
  const { stored, parts } = assignSlots(results);
  if (stored.length === 0) return { perState, parts };

  const sources = new Set(
    stored.map(({ node }) => (node.operation === 'input' ? placeOf(node).argument : -1)),
  );
  if (sources.size === 1 && !sources.has(-1)) {
    const inPlace = results.map((x) =>
      typeof x === 'number' ? x : { slot: placeOf(x.node).slot, negative: x.negative },
    );
    return { perState, parts: inPlace, main: [...sources][0] };
  }

  const common = readsState ? commonNodes(stored, inputs) : [];
  const given = new Map(common.map(({ node }, slot) => [node, { argument: inputs.length, slot }]));
  return {
    perState,
    parts,
    common: common.length > 0 ? library.extract(common) : undefined,
    main: library.extract(stored, given),
  };
}
