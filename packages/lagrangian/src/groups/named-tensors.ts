import { groupBy, parity, permutations, range } from '../algebra/combinatorics.js';
import { exact, type Formula, ONE } from '../algebra/formula.js';
import { multiply } from './matrix.js';
import { adjoint, fundamental, type Representation } from './representation.js';
import { structureConstants } from './special-unitary.js';

/** The components that are not zero. One place may occur twice, and then counts as the sum. */
export type Entries = readonly { readonly indices: readonly number[]; readonly value: Formula }[];

export const deltaEntries = (dimension: number): Entries =>
  range(dimension).map((k) => ({ indices: [k, k], value: ONE }));

export const epsilonEntries = (n: number): Entries =>
  permutations(range(n)).map((indices) => ({ indices, value: exact(parity(indices)) }));

/** (Tᵃ)_ij, with indices a, i, j. */
export const generatorEntries = ({ generators }: Representation): Entries =>
  generators.flatMap((t, a) => t.map(([i, j, value]) => ({ indices: [a, i, j], value })));

export const structureEntries = (n: number, name: 'f' | 'd'): Entries =>
  structureConstants(n)[name].map(([a, b, c, value]) => ({ indices: [a, b, c], value }));

/** (TᵃTᵇ)_ij, with indices a, b, i, j. */
const productEntries = ({ generators }: Representation): Entries =>
  generators.flatMap((first, a) =>
    generators.flatMap((second, b) =>
      multiply(first, second).map(([i, j, value]) => ({ indices: [a, b, i, j], value })),
    ),
  );

/** fᵃᵇᵉ fᶜᵈᵉ, with indices a, b, c, d. */
export const doubleStructureEntries = (n: number): Entries =>
  [...groupBy(structureConstants(n).f, (entry) => entry[2]).values()].flatMap((f) =>
    f.flatMap(([a, b, , x]) =>
      f.map(([c, d, , y]) => ({ indices: [a, b, c, d], value: x.mul(y) })),
    ),
  );

/** An invariant tensor of the textbooks, on some legs of a vertex. */
export interface NamedTensor {
  readonly name: 'delta' | 'eps' | 'T' | 'TT' | 'f' | 'd' | 'ff';
  /** The leg of each index. */
  readonly legs: readonly number[];
  readonly entries: () => Entries;
}

/** The tensors that carry all of these legs and no other. */
function tensorsOn(n: number, legs: number[], slots: Map<number, Representation>): NamedTensor[] {
  const slot = (leg: number): Representation => slots.get(leg) ?? fundamental(n);
  const adjoints = legs.filter((leg) => slot(leg) === adjoint(n));
  const others = legs.filter((leg) => !adjoints.includes(leg));
  const found: NamedTensor[] = [];
  const add = (name: NamedTensor['name'], on: number[], entries: () => Entries): number =>
    found.push({ name, legs: on, entries });
  const areDual = (pair: number[]): boolean =>
    pair.length === 2 && slot(pair[0]).conjugate === slot(pair[1]);

  if (areDual(legs)) add('delta', legs, () => deltaEntries(slot(legs[0]).dimension));
  if (areDual(others) && (adjoints.length === 1 || adjoints.length === 2)) {
    const [row, column] = slot(others[1]).isBarred ? others.toReversed() : others;
    const [name, entries] =
      adjoints.length === 1
        ? (['T', generatorEntries] as const)
        : (['TT', productEntries] as const);
    for (const order of permutations(adjoints))
      add(name, [...order, row, column], () => entries(slot(column)));
  }
  if (others.length === 0 && legs.length === 3)
    for (const name of ['f', 'd'] as const) add(name, legs, () => structureEntries(n, name));
  if (others.length === 0 && legs.length === 4)
    for (const k of [1, 2, 3])
      add('ff', [legs[0], legs[k], ...legs.toSpliced(k, 1).slice(1)], () =>
        doubleStructureEntries(n),
      );
  if (
    legs.length === n &&
    legs.every((leg) => slot(leg) === slot(legs[0]) && slot(leg).dimension === n)
  )
    add('eps', legs, () => epsilonEntries(n));
  return found;
}

/** The products of named tensors of SU(n) that carry each of the legs once, up to four legs. */
export function namedProducts(n: number, slots: Map<number, Representation>): NamedTensor[][] {
  const legs = [...slots.keys()];
  if (legs.length === 0) return [[]];
  const single = tensorsOn(n, legs, slots).map((tensor) => [tensor]);
  if (legs.length !== 4) return single;
  const paired = [1, 2, 3].flatMap((k) =>
    tensorsOn(n, [legs[0], legs[k]], slots).flatMap((first) =>
      tensorsOn(n, legs.toSpliced(k, 1).slice(1), slots).map((second) => [first, second]),
    ),
  );
  return [...single, ...paired];
}
