import { type Formula, ONE } from './formula.js';

/** The components that are not zero, by position. */
export type SparseVector = Map<number, Formula>;

export function addEntry<Key>(vector: Map<Key, Formula>, position: Key, value: Formula): void {
  const sum = vector.get(position)?.add(value) ?? value;
  if (sum.isZero) vector.delete(position);
  else vector.set(position, sum);
}

export function addMultiple(target: SparseVector, factor: Formula, vector: SparseVector): void {
  for (const [position, value] of vector) addEntry(target, position, factor.mul(value));
}

export const scaled = (vector: SparseVector, factor: Formula): SparseVector =>
  new Map([...vector].map(([position, value]) => [position, value.mul(factor)]));

/** The first position that is filled, with its value. The vector is not zero. */
export const leadingEntry = (vector: SparseVector): [number, Formula] =>
  [...vector].reduce((first, entry) => (entry[0] < first[0] ? entry : first));

/**
 * The linear relations among vectors, by Gaussian elimination: for each vector that depends on
 * those before it, weights w with Σ wₖ vectors[k] = 0, its own weight being 1.
 */
export function linearRelations(vectors: readonly SparseVector[]): SparseVector[] {
  const pivots = new Map<number, { row: SparseVector; weights: SparseVector }>();
  return vectors.flatMap((vector, k) => {
    const [row, weights] = [new Map(vector), new Map([[k, ONE]])];
    while (row.size > 0) {
      const [position, value] = leadingEntry(row);
      const pivot = pivots.get(position);
      if (!pivot) {
        pivots.set(position, { row, weights });
        return [];
      }
      const factor = value.div(leadingEntry(pivot.row)[1]).neg();
      addMultiple(row, factor, pivot.row);
      addMultiple(weights, factor, pivot.weights);
    }
    return [weights];
  });
}
