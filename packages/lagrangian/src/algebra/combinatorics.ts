/** 0, 1, …, n − 1. */
export const range = (n: number): number[] => Array.from({ length: n }, (_, k) => k);

/** Every way to take one item from each list. */
export const choices = <T>(lists: readonly (readonly T[])[]): T[][] =>
  lists.reduce<T[][]>((all, list) => all.flatMap((done) => list.map((x) => [...done, x])), [[]]);

export const permutations = <T>(items: readonly T[]): T[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first, k) => permutations(items.toSpliced(k, 1)).map((p) => [first, ...p]));

/** +1 if an even number of exchanges sorts the list, else −1. */
export const parity = (order: readonly number[]): number =>
  order.flatMap((a, k) => order.slice(k + 1).filter((b) => b < a)).length % 2 === 0 ? 1 : -1;

export const sizeOf = (dimensions: readonly number[]): number =>
  dimensions.reduce((product, n) => product * n, 1);

/** The position of a component of a tensor; the last index runs fastest. */
export const flatten = (indices: readonly number[], dimensions: readonly number[]): number =>
  indices.reduce((position, index, k) => position * dimensions[k] + index, 0);

export function unflatten(position: number, dimensions: readonly number[]): number[] {
  const indices = Array<number>(dimensions.length);
  for (let k = dimensions.length - 1; k >= 0; k--) {
    indices[k] = position % dimensions[k];
    position = (position - indices[k]) / dimensions[k];
  }
  return indices;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The cached value, which is made on first use. */
export function remembered<Key, T>(cache: Map<Key, T>, key: Key, make: () => T): T {
  const value = cache.get(key) ?? make();
  cache.set(key, value);
  return value;
}
