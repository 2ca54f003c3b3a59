// The combinatorics of a sum over flavours: which species may stand in the places of a process.
import {
  type AbstractParticleType,
  charge,
  decayKey,
  type DecayProduct,
  InvalidInputError,
  isAntiParticle,
  isParticle,
  pdgCode,
} from '@qedjs/base';

type Species = AbstractParticleType;

/** The different final states that are listed before conservation laws are applied. */
const MAX_FINAL_STATES = 100_000;

/** All ways to take one species from each list, in order. */
export const orderedChoices = (lists: readonly (readonly Species[])[]): Species[][] =>
  lists.reduce<Species[][]>(
    (starts, list) => starts.flatMap((start) => list.map((species) => [...start, species])),
    [[]],
  );

/** As `orderedChoices`, but of those that differ only in their order it keeps the first. */
export function unorderedChoices(lists: readonly (readonly DecayProduct[])[]): DecayProduct[][] {
  const keys = new Map(lists.flat().map((one) => [one, decayKey(one)]));
  let choices: DecayProduct[][] = [[]];
  for (const list of lists) {
    const longer = new Map<string, DecayProduct[]>();
    for (const start of choices)
      for (const species of list) {
        const choice = [...start, species];
        const key = String(choice.map((one) => keys.get(one)).sort());
        if (!longer.has(key)) longer.set(key, choice);
      }
    if (longer.size > MAX_FINAL_STATES)
      throw new InvalidInputError(
        `A sum has at most ${MAX_FINAL_STATES} final states. Use smaller sets.`,
      );
    choices = [...longer.values()];
  }
  return choices;
}

/** The total charge in a form in which equal charges compare equal. */
export const chargeKey = (side: readonly Species[]): number =>
  Math.round(1e6 * side.reduce((sum, species) => sum + charge(species), 0)) + 0;

/**
 * Sorts the species in places that have the same set, following the incoming ones: first what came in,
 * in that order, then the antiparticles of that, then pairs by flavour. Subprocesses that differ only
 * in the names of their flavours then correspond leg by leg.
 */
export function inStandardOrder(
  incoming: readonly Species[],
  outgoing: readonly Species[],
  places: readonly DecayProduct[],
): Species[] {
  const flavour = (species: Species): number => Math.abs(pdgCode(species));
  const rank = (species: Species): number[] => {
    const relative = incoming.findIndex((one) => flavour(one) === flavour(species));
    const first = incoming.includes(species)
      ? incoming.indexOf(species)
      : relative < 0
        ? 4
        : 2 + relative;
    return [first, flavour(species), Number(isAntiParticle(species) && !isParticle(species))];
  };
  const compare = (a: Species, b: Species): number => {
    const other = rank(b);
    return (
      rank(a)
        .map((value, i) => value - other[i])
        .find(Boolean) ?? 0
    );
  };
  const sorted = [...outgoing];
  for (const set of new Set(places)) {
    const own = outgoing.filter((_, i) => places[i] === set).sort(compare);
    places.forEach((place, i) => place === set && (sorted[i] = own.shift() as Species));
  }
  return sorted;
}
