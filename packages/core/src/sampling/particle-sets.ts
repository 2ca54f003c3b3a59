/** A set of outgoing particles as a bit mask; bit 0 is the first. */
export type ParticleSet = number;

export const setOf = (indices: readonly number[]): ParticleSet =>
  indices.reduce((set, i) => set | (1 << i), 0);

export const fullSet = (count: number): ParticleSet => 2 ** count - 1;

export const isSingle = (set: ParticleSet): boolean => (set & (set - 1)) === 0;

export const contains = (set: ParticleSet, subset: ParticleSet): boolean =>
  (set & subset) === subset;

/** The index of the set's first particle. */
export const firstOf = (set: ParticleSet): number => 31 - Math.clz32(set & -set);

export function membersOf(set: ParticleSet): number[] {
  return set === 0 ? [] : [firstOf(set), ...membersOf(set & (set - 1))];
}

export const sizeOf = (set: ParticleSet): number => membersOf(set).length;

/** All pairs of different items, each once. */
export const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));
