import { flatten, groupBy, unflatten } from '../algebra/combinatorics.js';
import { Formula, ONE } from '../algebra/formula.js';
import { addEntry, type SparseVector } from '../algebra/sparse-vector.js';
import { type Colour, componentCounts } from '../theory/colour.js';
import type { Graph } from './graph.js';
import type { Reaction } from './reaction.js';

/** The colours of a graph's vertices, one each, summed over the indices of its internal lines. */
export function colourOfGraph(
  { nodes, propagators }: Graph,
  colours: readonly Colour[],
  { particles }: Reaction,
): SparseVector {
  const lineOf = (label: number): number =>
    propagators.find(({ to }) => to === label)?.from ?? label;
  let [labels, entries]: [number[], { indices: number[]; value: Formula }[]] = [
    [],
    [{ indices: [], value: ONE }],
  ];
  nodes.forEach(({ vertex, labels: ends }, k) => {
    const own = ends.map(lineOf);
    const shared = own.filter((label) => labels.includes(label));
    const keyIn = (order: number[], indices: number[]): string =>
      `${shared.map((x) => indices[order.indexOf(x)])}`;
    const counts = componentCounts(vertex.legs);
    const components = [...colours[k].components].map(([at, value]) => ({
      indices: unflatten(at, counts),
      value,
    }));
    const fitting = groupBy(components, ({ indices }) => keyIn(own, indices));
    entries = entries.flatMap(({ indices, value }) =>
      (fitting.get(keyIn(labels, indices)) ?? []).map((next) => ({
        indices: [...indices, ...next.indices],
        value: value.mul(next.value),
      })),
    );
    labels = [...labels, ...own];
  });
  const [tensor, counts]: [SparseVector, number[]] = [new Map(), componentCounts(particles)];
  for (const { indices, value } of entries)
    addEntry(
      tensor,
      flatten(
        particles.map((_, k) => indices[labels.indexOf(k + 1)]),
        counts,
      ),
      value,
    );
  return tensor;
}

/** Σ a b* over all colours. */
export const colourSum = (a: SparseVector, b: SparseVector): Formula =>
  Formula.sum([...a].flatMap(([position, value]) => b.get(position)?.conj().mul(value) ?? []));
