import { InvalidInputError } from '@qedjs/base';
import { ParticleNames, parseProcess } from '@qedjs/base/internal';
import { range } from '../algebra/combinatorics.js';
import type { ModelContent, Quantum } from '../model/content.js';
import type { Momentum } from '../model/print-vertex.js';
import { withZeros } from '../model/revised-content.js';
import { listed, parameterValues } from '../theory/state.js';

/** The external particles of a process, the incoming ones first. */
export interface Reaction {
  readonly particles: readonly Quantum[];
  readonly incomingCount: number;
}

export function quantumNamed({ quanta }: ModelContent, name: string): Quantum {
  const byField = (x: Quantum): boolean => name === x.field.name + (x.isConjugate ? '~' : '');
  const quantum = quanta.find((x) => x.name === name) ?? quanta.find(byField);
  if (quantum) return quantum;
  throw new InvalidInputError(
    `There is no particle ${name}. The particles are: ${listed(quanta.map((x) => x.name))}.`,
  );
}

/** Reads `u u~ -> d d~`. */
export function readReaction(content: ModelContent, text: string): Reaction {
  const names = new ParticleNames(
    content.quanta,
    ({ name }) => name,
    ({ field, isConjugate }) => field.name + (isConjugate ? '~' : ''),
  );
  const { incoming, outgoing } = parseProcess(`${text}`, names);
  if (incoming.length > 2 || outgoing.length < 2)
    throw new InvalidInputError(
      `Cannot read the process "${text}": it needs one or two particles before the arrow, and two or more after it.`,
    );
  return { particles: [...incoming, ...outgoing], incomingCount: incoming.length };
}

/**
 * The model in which a process is computed. A vector's states and its unitary propagator have no
 * limit M → 0, so where they occur, a mass whose value is 0 is taken to be exactly 0.
 */
export function contentFor(content: ModelContent, process: string): ModelContent {
  const values = parameterValues(content.state);
  const concerned =
    content.gauge === 'unitary' ? content.quanta : readReaction(content, process).particles;
  const zeros = concerned
    .filter(
      ({ field, massSquared }) => field.kind === 'vector' && massSquared.evaluate(values).re === 0,
    )
    .flatMap(({ massSquared }) => massSquared.symbols.filter((name) => values[name] === 0));
  return zeros.length > 0 ? withZeros(content, [...new Set(zeros)]) : content;
}

export function reactionText({ particles, incomingCount }: Reaction): string {
  return particles
    .map(({ name }) => name)
    .toSpliced(incomingCount, 0, '->')
    .join(' ');
}

/** +1 for an incoming leg and −1 for an outgoing one. */
export const signOf = ({ incomingCount }: Reaction, leg: number): number =>
  leg < incomingCount ? 1 : -1;

/** The momentum that enters through some legs, in terms of as few of the first legs as it can be. */
export function momentumThrough(reaction: Reaction, legs: readonly number[]): Momentum {
  const all = range(reaction.particles.length);
  const direct =
    2 * legs.length < all.length || (2 * legs.length === all.length && legs.includes(0));
  return all.map((k) =>
    legs.includes(k) === direct ? signOf(reaction, k) * (direct ? 1 : -1) : 0,
  );
}
