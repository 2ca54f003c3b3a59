import { InvalidInputError } from '@qedjs/base';
import { range, sizeOf, unflatten } from '../algebra/combinatorics.js';
import { ONE } from '../algebra/formula.js';
import {
  addEntry,
  addMultiple,
  leadingEntry,
  linearRelations,
  scaled,
  type SparseVector,
} from '../algebra/sparse-vector.js';
import type { Representation } from './representation.js';

const MOST_COMPONENTS = 20_000;

/** How Σ C_ij… φ_i χ_j … changes under one generator. */
function variation(
  tensor: SparseVector,
  slots: readonly Representation[],
  a: number,
): SparseVector {
  const dimensions = slots.map(({ dimension }) => dimension);
  const strides = slots.map((_, k) => sizeOf(dimensions.slice(k + 1)));
  const change: SparseVector = new Map();
  for (const [position, value] of tensor)
    unflatten(position, dimensions).forEach((index, k) => {
      for (const [row, column, entry] of slots[k].generators[a])
        if (row === index)
          addEntry(change, position + (column - row) * strides[k], value.mul(entry));
    });
  return change;
}

/**
 * A basis of the ways to make a singlet of these representations of one SU(N). The first
 * component of each is 1, which gives δ, ε and the Pauli or Gell-Mann matrices.
 */
export function invariantTensors(slots: readonly Representation[]): SparseVector[] {
  const size = sizeOf(slots.map(({ dimension }) => dimension));
  if (size > MOST_COMPONENTS)
    throw new InvalidInputError(
      `A product of multiplets has ${size} components, past the limit of ${MOST_COMPONENTS}. ` +
        'Put singlets in brackets, or write the indices.',
    );
  let basis = range(size).map((position): SparseVector => new Map([[position, ONE]]));
  // The last generator is diagonal, and rules out most components at little cost.
  for (const a of range(slots[0].generators.length).reverse()) {
    const before = basis;
    basis = linearRelations(before.map((tensor) => variation(tensor, slots, a))).map((weights) => {
      const tensor: SparseVector = new Map();
      for (const [k, weight] of weights) addMultiple(tensor, weight, before[k]);
      return tensor;
    });
  }
  return basis.map((tensor) => scaled(tensor, ONE.div(leadingEntry(tensor)[1])));
}
