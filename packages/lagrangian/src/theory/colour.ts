import { choices, range, sizeOf } from '../algebra/combinatorics.js';
import { type Formula, ONE } from '../algebra/formula.js';
import { addEntry, linearRelations, type SparseVector } from '../algebra/sparse-vector.js';
import { type NamedTensor, namedProducts } from '../groups/named-tensors.js';
import { adjoint, type Group } from '../groups/representation.js';
import type { Notation } from '../algebra/notation.js';
import { type Leg, representationOf, strideOf } from './field.js';

/** A constant tensor in the indices that the unbroken SU(N) groups give to some legs. */
export interface Colour {
  /** By `flatten` over the legs' numbers of components. */
  readonly components: SparseVector;
  /** The textbook tensors whose product it is, if it is one. */
  readonly factors?: readonly (NamedTensor & { readonly group: Group })[];
}

export const componentCounts = (legs: readonly Leg[]): number[] =>
  legs.map(({ field }) => field.parts[0].length);

const nonAbelian = (groups: readonly Group[]): Group[] => groups.filter(({ degree }) => degree > 1);

function namedColours(legs: readonly Leg[], groups: readonly Group[]): Colour[] {
  const counts = componentCounts(legs);
  const perGroup = nonAbelian(groups).map((group) => {
    const slots = legs.flatMap((leg, k) => {
      const representation = representationOf(leg, group.name);
      return representation ? [[k, representation] as const] : [];
    });
    return namedProducts(group.degree, new Map(slots)).map((product) =>
      product.map((tensor) => ({ ...tensor, group })),
    );
  });
  return choices(perGroup).map((chosen) => {
    let components: SparseVector = new Map([[0, ONE]]);
    for (const { legs: on, group, entries } of chosen.flat()) {
      const strides = on.map(
        (k) => strideOf(legs[k].field, group.name) * sizeOf(counts.slice(k + 1)),
      );
      const product: SparseVector = new Map();
      for (const { indices, value } of entries()) {
        const offset = indices.reduce((sum, index, k) => sum + index * strides[k], 0);
        for (const [position, x] of components) addEntry(product, position + offset, x.mul(value));
      }
      components = product;
    }
    return { components, factors: chosen.flat() };
  });
}

/** Sorts the components into those whose ratios are numbers. */
function unnamedColours(tensor: SparseVector): [Formula, Colour][] {
  const parts: [Formula, Colour][] = [];
  for (const [position, value] of tensor) {
    const part = parts.find(([coefficient]) => value.div(coefficient).symbols.length === 0);
    if (part) part[1].components.set(position, value.div(part[0]));
    else parts.push([value, { components: new Map([[position, ONE]]) }]);
  }
  return parts;
}

/**
 * A function that writes a tensor on these legs as Σ coefficient × colour, in few named colours.
 * As in textbooks, δ goes before ε, and ff does not pair leg 0 with its Lorentz `partner`.
 */
export function colourDecomposer(
  legs: readonly Leg[],
  groups: readonly Group[],
): (tensor: SparseVector, partner?: number) => [Formula, Colour][] {
  const candidates = namedColours(legs, groups).filter(({ components }) => components.size > 0);
  return (tensor, partner = 1) => {
    const oddness = ({ factors = [] }: Colour): number =>
      factors.filter(({ name, legs }) => name === 'eps' || (name === 'ff' && legs[1] === partner))
        .length;
    const named = candidates.toSorted((a, b) => oddness(a) - oddness(b));
    const pairs = named.flatMap((second, k) => named.slice(0, k).map((first) => [first, second]));
    for (const basis of [...named.map((colour) => [colour]), ...pairs, named]) {
      const weights = linearRelations([...basis.map(({ components }) => components), tensor]).at(
        -1,
      );
      if (!weights?.has(basis.length)) continue;
      return basis.flatMap((colour, k): [Formula, Colour][] => {
        const weight = weights.get(k);
        return weight ? [[weight.neg(), colour]] : [];
      });
    }
    return unnamedColours(tensor);
  };
}

/** The index of a leg under a group: a₁ for an adjoint and i₁ otherwise, then b₁ and j₁, … */
function indexName(
  leg: Leg,
  label: number,
  group: Group,
  groups: readonly Group[],
  notation: Notation,
): string {
  const rank = nonAbelian(groups).findIndex(({ name }) => name === group.name);
  const letters =
    leg.field.representations.get(group.name) === adjoint(group.degree) ? 'abcd' : 'ijkl';
  return letters[rank % 4].repeat(1 + (rank >> 2)) + notation.choose(`${label}`, `_{${label}}`);
}

/** All indices of a leg that has this label. */
export const colourIndices = (
  leg: Leg,
  label: number,
  groups: readonly Group[],
  notation: Notation,
): string[] =>
  nonAbelian(groups)
    .filter(({ name }) => leg.field.representations.has(name))
    .map((group) => indexName(leg, label, group, groups, notation));

export function printColour(
  { factors }: Colour,
  legs: readonly Leg[],
  labels: readonly number[],
  groups: readonly Group[],
  notation: Notation,
): string[] {
  const { indexed, choose } = notation;
  if (!factors)
    return [
      indexed(
        'C',
        [],
        range(legs.length).flatMap((k) => colourIndices(legs[k], labels[k], groups, notation)),
      ),
    ];
  return factors.map(({ name, legs: on, group }) => {
    const indices = on.map((k) => indexName(legs[k], labels[k], group, groups, notation));
    const [a, b, c, d] = indices;
    if (name === 'T') return indexed('T', [a], [b, c]);
    if (name === 'TT') return indexed(`(${indexed('T', [a])} ${indexed('T', [b])})`, [], [c, d]);
    if (name === 'ff') return `${indexed('f', [a, b, 'e'])} ${indexed('f', [c, d, 'e'])}`;
    if (name === 'f' || name === 'd') return indexed(name, indices);
    return indexed(
      name === 'eps' ? choose('eps', '\\epsilon') : choose('delta', '\\delta'),
      [],
      indices,
    );
  });
}
