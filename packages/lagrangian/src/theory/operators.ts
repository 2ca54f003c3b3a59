import { flatten, groupBy } from '../algebra/combinatorics.js';
import { addEntry, type SparseVector } from '../algebra/sparse-vector.js';
import { componentCounts } from './colour.js';
import { type Field, type Leg, locator } from './field.js';
import { type Shape, shapeRank, symmetriesOf, type Term } from './terms.js';

/** The terms of one shape and the same multiplets: Σ tensor_ij… φ_i χ_j …. */
export interface Operator {
  readonly shape: Shape;
  readonly legs: readonly Leg[];
  /** Has every symmetry of the shape. */
  readonly tensor: SparseVector;
}

/** Fields in the order of the theory, a conjugate before its field. */
export const legRank = (fields: readonly Field[], { field, isConjugate }: Leg): number =>
  2 * fields.indexOf(field) + Number(!isConjugate);

export function compareLists(a: readonly number[], b: readonly number[]): number {
  const k = a.findIndex((x, n) => x !== b[n]);
  return a.length - b.length || (k < 0 ? 0 : a[k] - b[k]);
}

/** Gathers terms into operators, in the order in which a Lagrangian is printed. */
export function operatorsOf(terms: readonly Term[], fields: readonly Field[]): Operator[] {
  const locate = locator(fields);
  const copies = terms.flatMap(({ shape, factors, coefficient }) => {
    const orders = symmetriesOf(shape, factors.length).map((order) => {
      const legs = order.map((k) => locate(factors[k]));
      return { legs, ranks: [shapeRank(shape), ...legs.map((leg) => legRank(fields, leg))] };
    });
    const [{ ranks }] = orders.sort((a, b) => compareLists(a.ranks, b.ranks));
    const standard = orders.filter((order) => compareLists(order.ranks, ranks) === 0);
    const share = coefficient.div(standard.length);
    return standard.map(({ legs }) => ({ shape, ranks, legs, share }));
  });
  return [...groupBy(copies, ({ ranks }) => `${ranks}`).values()]
    .sort(([a], [b]) => compareLists(a.ranks, b.ranks))
    .map((like) => {
      const [{ shape, legs }] = like;
      const [tensor, counts]: [SparseVector, number[]] = [new Map(), componentCounts(legs)];
      for (const copy of like)
        addEntry(
          tensor,
          flatten(
            copy.legs.map(({ index }) => index),
            counts,
          ),
          copy.share,
        );
      return { shape, legs, tensor };
    });
}
