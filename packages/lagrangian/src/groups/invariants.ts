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

/** How many singlets multiplets of SU(2) make: the states with T³ = 0, less those with T³ = 1. */
function countSpinSinglets(slots: readonly Representation[]): number {
  // The number of states by their steps up from the lowest T³.
  let states = [1];
  for (const { dimension } of slots) {
    const before = states;
    states = range(before.length + dimension - 1).map((steps) =>
      range(dimension).reduce((sum, own) => sum + (before[steps - own] ?? 0), 0),
    );
  }
  const middle = (states.length - 1) / 2;
  return Number.isInteger(middle) ? states[middle] - (states[middle + 1] ?? 0) : 0;
}

/**
 * In how many ways these representations of one SU(N) make a singlet, and the tensor if there is one
 * way. Its first component is 1, which gives δ, ε and the Pauli or Gell-Mann matrices.
 */
export function singletOf(slots: readonly Representation[]): {
  ways: number;
  tensor: SparseVector;
} {
  const size = sizeOf(slots.map(({ dimension }) => dimension));
  if (size > MOST_COMPONENTS)
    throw new InvalidInputError(
      `A product of multiplets has ${size} components, past the limit of ${MOST_COMPONENTS}. ` +
        'Put singlets in brackets, or write the indices.',
    );
  // Large multiplets of SU(2) are full of roots, so solving for many singlets would take minutes.
  const counted = slots[0].generators.length === 3 ? countSpinSinglets(slots) : 1;
  if (counted !== 1) return { ways: counted, tensor: new Map() };
  const tensors = invariantTensors(slots, size);
  return { ways: tensors.length, tensor: tensors.length === 1 ? tensors[0] : new Map() };
}

/** A basis of the tensors that no generator changes. */
function invariantTensors(slots: readonly Representation[], size: number): SparseVector[] {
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
