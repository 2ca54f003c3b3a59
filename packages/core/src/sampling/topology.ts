import {
  contains,
  fullSet,
  isSingle,
  membersOf,
  type ParticleSet,
  sizeOf,
} from './particle-sets.js';

/** The pole of a propagator, 1/(p² − m² + imΓ). */
export interface Pole {
  readonly mass2: number;
  readonly massWidth: number;
  /** Whether the process names it, as a decay chain does. */
  readonly isRequired?: boolean;
}

/**
 * The propagators of a channel. A timelike one carries the sum of a set of outgoing momenta; an
 * exchanged one carries the first incoming momentum minus such a sum.
 */
export interface Topology {
  readonly timelike: ReadonlyMap<ParticleSet, Pole>;
  readonly exchanged: ReadonlyMap<ParticleSet, Pole>;
  /** The propagator that carries the total momentum, and so shapes nothing. */
  readonly annihilation?: Pole;
}

/** One of the two products of a split. */
export interface Branch {
  readonly set: ParticleSet;
  /** Where its squared mass peaks. Without a pole it is spread as phase space is. */
  readonly pole?: Pole;
  /** Whether it recoils against radiation from a beam, and so peaks at its maximum mass too. */
  readonly recoils?: boolean;
}

/** A system's split in two: the masses of the products, then their direction in its rest frame. */
export interface Split {
  readonly first: Branch;
  readonly second: Branch;
  /** If the system is made in a collision: the particles that the first beam gave off before. */
  readonly before?: ParticleSet;
  /** The exchange that draws the first product along the first beam. */
  readonly forward?: Pole;
  /** The exchange that draws it along the second beam. */
  readonly backward?: Pole;
}

const MASSLESS: Pole = { mass2: 0, massWidth: 0 };

/** The splits of a timelike system down to single particles. */
function decaySplits(set: ParticleSet, topology: Topology): Split[] {
  if (isSingle(set)) return [];
  const inside = [...topology.timelike.keys()].filter(
    (other) => other !== set && contains(set, other),
  );
  const lowest = set & -set;
  const part = Math.max(lowest, ...inside.filter((other) => contains(other, lowest)));
  const [first, second] = [part, set ^ part].map((product) => branchOf(product, topology));
  return [
    { first, second },
    ...decaySplits(first.set, topology),
    ...decaySplits(second.set, topology),
  ];
}

const branchOf = (set: ParticleSet, { timelike }: Topology): Branch => ({
  set,
  pole: timelike.get(set),
});

/**
 * A channel as a chain of splits, parents first. The ladder of exchanges is taken apart from its
 * ends, the lighter exchange first, since its peak is the sharper.
 */
export function splitsOf(topology: Topology, masses: readonly number[]): Split[] {
  const ladder = [...topology.exchanged].sort(([a], [b]) => a - b);
  const isMassless = (set: ParticleSet): boolean =>
    isSingle(set) && masses[membersOf(set)[0]] === 0;
  const splits: Split[] = [];
  let before = 0;
  let system = fullSet(masses.length);
  while (ladder.length > 0) {
    const [[low, lowPole], [high, highPole]] = [ladder[0], ladder[ladder.length - 1]];
    const [head, tail] = [low & system, system & ~high];
    const preference =
      highPole.mass2 - lowPole.mass2 ||
      Number(isMassless(head)) - Number(isMassless(tail)) ||
      sizeOf(tail) - sizeOf(head);
    const fromFirst = preference >= 0;
    const peeled = fromFirst ? head : tail;
    ladder.splice(fromFirst ? 0 : -1, 1);
    system ^= peeled;
    const product = (set: ParticleSet, other: ParticleSet): Branch => ({
      ...(set === system && ladder.length > 0 ? { set, pole: MASSLESS } : branchOf(set, topology)),
      recoils: isMassless(other),
    });
    const [first, second] = fromFirst ? [peeled, system] : [system, peeled];
    const forward = fromFirst ? lowPole : highPole;
    splits.push({ first: product(first, second), second: product(second, first), before, forward });
    splits.push(...decaySplits(peeled, topology));
    if (fromFirst) before |= peeled;
  }
  return [...splits, ...decaySplits(system, topology)];
}

/** The one split of a two-body final state, which serves all its channels at once. */
export function twoBodySplit(topologies: readonly Topology[]): Split {
  const lightest = (set: ParticleSet): Pole | undefined =>
    topologies
      .flatMap(({ exchanged }) => exchanged.get(set) ?? [])
      .sort((a, b) => a.mass2 - b.mass2)[0];
  const [forward, backward] = [lightest(1), lightest(2)];
  const before = forward || backward ? 0 : undefined;
  return { first: { set: 1 }, second: { set: 2 }, before, forward, backward };
}
