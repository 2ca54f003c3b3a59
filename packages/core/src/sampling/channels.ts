import { InvalidInputError, type PhaseSpaceChannel } from '@qedjs/base';
import {
  contains,
  fullSet,
  isSingle,
  membersOf,
  pairsOf,
  type ParticleSet,
  setOf,
} from './particle-sets.js';
import { type Pole, type Split, splitsOf, type Topology, twoBodySplit } from './topology.js';

/** Of more distinct channels than this, a selection is followed. */
const MAX_CHANNELS = 1000;
/** Up to this many legs all trees are guessed, and up to the second all single pairs. */
const [ALL_TREES_LEGS, ALL_PAIRS_LEGS] = [6, 9];

/** The masses of the external particles. */
export interface Legs {
  readonly incoming: readonly number[];
  readonly outgoing: readonly number[];
}

function checkIsTree({ timelike, exchanged }: Topology, describe: () => string): void {
  const nested = (a: ParticleSet, b: ParticleSet): boolean => contains(a, b) || contains(b, a);
  const [sums, rungs] = [[...timelike.keys()], [...exchanged.keys()]];
  const isTree =
    pairsOf(sums).every(([a, b]) => nested(a, b) || !(a & b)) &&
    pairsOf(rungs).every(([a, b]) => nested(a, b)) &&
    rungs.every((rung) => sums.every((sum) => contains(rung, sum) || !(rung & sum)));
  if (!isTree)
    throw new InvalidInputError(
      `The propagators of the channel ${describe()} fit no tree diagram.`,
    );
}

export function topologyOf(channel: PhaseSpaceChannel, { incoming, outgoing }: Legs): Topology {
  const describe = (): string => JSON.stringify(channel.propagators.map(({ legs }) => legs));
  const count = incoming.length + outgoing.length;
  const all = fullSet(outgoing.length);
  const topology = {
    timelike: new Map<ParticleSet, Pole>(),
    exchanged: new Map<ParticleSet, Pole>(),
  };
  let annihilation: Pole | undefined;
  for (const { legs, mass, width, isRequired } of channel.propagators) {
    if (!legs.every((leg) => Number.isInteger(leg) && leg >= 1 && leg <= count))
      throw new InvalidInputError(`The channel ${describe()} names legs other than 1 to ${count}.`);
    if (!(mass >= 0 && width >= 0))
      throw new InvalidInputError(
        `The channel ${describe()} has the mass ${mass} and the width ${width}.`,
      );
    const given = setOf(legs.map((leg) => leg - 1));
    const withFirst = given & 1 ? given : fullSet(count) ^ given;
    const isExchange = incoming.length === 2 && !(withFirst & 2);
    const set = (isExchange ? 0 : all) ^ (withFirst >> incoming.length);
    const pole = { mass2: mass * mass, massWidth: mass * width, ...(isRequired && { isRequired }) };
    if (set === all && !isExchange && incoming.length === 2) annihilation = pole;
    if (set === all || (isExchange ? set === 0 : isSingle(set))) continue;
    topology[isExchange ? 'exchanged' : 'timelike'].set(set, pole);
  }
  checkIsTree(topology, describe);
  return { ...topology, annihilation };
}

/** All binary trees over a set of leaves, each as the list of its branches of several leaves. */
function binaryTrees(leaves: number): number[][] {
  if (isSingle(leaves)) return [[]];
  const trees: number[][] = [];
  const others = leaves & (leaves - 1);
  for (let part = others; part > 0; part = (part - 1) & others)
    for (const left of binaryTrees(part))
      for (const right of binaryTrees(leaves ^ part)) trees.push([leaves, ...left, ...right]);
  return trees;
}

/**
 * Channels for a process that offers none: every tree diagram. A propagator is taken to be as heavy
 * as the heaviest particle that enters it without a partner of equal mass, which is right for QED.
 */
export function guessedChannels({ incoming, outgoing }: Legs): PhaseSpaceChannel[] {
  const masses = [...incoming, ...outgoing];
  const all = fullSet(masses.length);
  const unpaired = (set: number): number => {
    const inside = membersOf(set).map((i) => masses[i]);
    return Math.max(
      0,
      ...inside.filter((mass) => inside.filter((other) => other === mass).length % 2),
    );
  };
  const pairs =
    masses.length > ALL_PAIRS_LEGS ? [] : pairsOf([...masses.keys()]).map((pair) => [setOf(pair)]);
  return (masses.length > ALL_TREES_LEGS ? pairs : binaryTrees(all ^ 1)).map((tree) => ({
    propagators: tree.map((set) => ({
      legs: membersOf(set).map((i) => i + 1),
      mass: Math.min(unpaired(set), unpaired(all ^ set)),
      width: 0,
    })),
  }));
}

/** An even spread of the chains, and one for each propagator that the spread misses. */
function selection(chains: readonly Split[][]): Split[][] {
  const stride = Math.ceil(chains.length / MAX_CHANNELS);
  const peaksOf = (chain: Split[]): string[] =>
    chain.flatMap(({ first, second, before = 0, forward }) => [
      ...[first, second].map(({ set, pole }) => JSON.stringify([set, pole])),
      JSON.stringify([before | first.set, forward, 'exchange']),
    ]);
  const kept = chains.filter((_, i) => i % stride === 0);
  if (stride === 1) return kept;
  const shown = new Set(kept.flatMap(peaksOf));
  for (const chain of chains) {
    const missing = peaksOf(chain).filter((peak) => !shown.has(peak));
    if (missing.length > 0) kept.push(chain);
    missing.forEach((peak) => shown.add(peak));
  }
  return kept;
}

/** The distinct chains of splits to sample, from the topologies that a process offers or from guesses. */
export function chainsOf(offered: readonly Topology[], legs: Legs): Split[][] {
  const topologies =
    offered.length > 0
      ? offered
      : guessedChannels(legs).map((channel) => topologyOf(channel, legs));
  // A guessed peak may not be there, so an even two-body map stands beside it.
  if (legs.outgoing.length === 2)
    return (offered.length > 0 || legs.incoming.length === 1 ? [topologies] : [topologies, []]).map(
      (list) => [twoBodySplit(list)],
    );
  const chains = topologies.map((topology) => splitsOf(topology, legs.outgoing));
  const distinct = [...new Map(chains.map((chain) => [JSON.stringify(chain), chain])).values()];
  return [...selection(distinct), []];
}
