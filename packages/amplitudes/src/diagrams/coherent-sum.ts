import {
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  outgoingParticles,
  particleSymbol,
  sameSpecies,
} from '@qedjs/base';
import type { Branch, Current } from '../currents/current.js';
import { Diagram } from './diagram.js';

/** Makes equal currents one object, so that each is computed once. */
class CurrentPool {
  private readonly ids = new Map<unknown, number>();
  private readonly currents = new Map<string, Current>();

  id(item: unknown): number {
    if (!this.ids.has(item)) this.ids.set(item, this.ids.size);
    return this.ids.get(item) as number;
  }

  /** The pool's copy of a current and of all that it is made of. */
  adopt(current: Current): Current {
    const branches = current.branches.map(({ vertex, edges }) => ({
      vertex,
      edges: edges.map((edge) => edge && this.adopt(edge)),
    }));
    return this.shared({ ...current, branches });
  }

  /** The sum of currents of one line. V(a, c) + V(b, c) becomes V(a + b, c), as in the recursion. */
  sum(currents: readonly Current[]): Current {
    if (currents.length === 1) return currents[0];
    let branches = currents.flatMap((current) => current.branches);
    const mostEdges = branches.reduce((most, { edges }) => Math.max(most, edges.length), 0);
    for (let edge = 0; edge < mostEdges; edge++) branches = this.factored(branches, edge);
    return this.shared({ ...currents[0], branches });
  }

  private factored(branches: readonly Branch[], edge: number): Branch[] {
    const groups = new Map<string, Branch[]>();
    branches.forEach((branch, n) => {
      const line = branch.edges[edge];
      const others = { ...branch, edges: branch.edges.filter((_, k) => k !== edge) };
      const key = line?.branches.length ? this.keyOf(others) : `${n}`;
      if (!groups.get(key)?.push(branch)) groups.set(key, [branch]);
    });
    return [...groups.values()].map((group) => {
      const [{ vertex, edges }] = group;
      if (group.length === 1) return group[0];
      return {
        vertex,
        edges: edges.with(edge, this.sum(group.map((one) => one.edges[edge] as Current))),
      };
    });
  }

  private keyOf({ vertex, edges }: Branch): string {
    return [vertex, ...edges].map((item) => this.id(item)).join();
  }

  private shared(current: Current): Current {
    const branches = current.branches.map((branch) => this.keyOf(branch)).sort();
    const key = [current.legs, this.id(current.species), ...branches].join(' ');
    if (!this.currents.has(key)) this.currents.set(key, current);
    return this.currents.get(key) as Current;
  }
}

type Ends = Pick<Diagram, 'incoming' | 'outgoing' | 'toString'>;

function checkSameEnds(first: Diagram, other: Ends): void {
  for (const side of ['incoming', 'outgoing'] as const) {
    for (let k = 0; k < Math.max(first[side].length, other[side].length); k++) {
      const [a, b] = [first[side].at(k), other[side].at(k)];
      if (a && b && sameSpecies(a, b)) continue;
      const [inFirst, inOther] = [a, b].map((one) => (one ? particleSymbol(one) : 'nothing'));
      throw new InvalidInputError(
        `At ${side[0]}${k} the diagram "${first}" has ${inFirst}, but "${other}" has ${inOther}. ` +
          'The diagrams of a process have the same external particles, in the same order.',
      );
    }
  }
}

/** Refuses a diagram of another process. */
export function checkEnds(diagram: Diagram, process: AbstractProcessDefinition): void {
  const [incoming, outgoing] = [incomingParticles(process), outgoingParticles(process)];
  checkSameEnds(diagram, { incoming, outgoing, toString: () => String(process) });
}

/** A list that cannot change keeps its sum, and with it the kernels, as parameters are scanned. */
const sums = new WeakMap<readonly Diagram[], Current>();

/**
 * The sum of some diagrams of one process, as a `TreeAmplitude` takes it. The signs for exchanged
 * fermions follow from the diagrams, and what they have in common is computed once.
 */
export function coherentSum(diagrams: readonly Diagram[]): Current {
  const known = sums.get(diagrams);
  if (known) return known;
  if (
    !Array.isArray(diagrams) ||
    diagrams.length === 0 ||
    !diagrams.every((d) => d instanceof Diagram)
  )
    throw new InvalidInputError('A sum of diagrams needs a list of one or more Diagrams.');
  const pool = new CurrentPool();
  const seen = new Map<Current, Diagram>();
  for (const diagram of diagrams) {
    checkSameEnds(diagrams[0], diagram);
    const current = pool.adopt(diagram.current);
    if (seen.has(current)) {
      throw new InvalidInputError(
        `"${seen.get(current)}" and "${diagram}" are the same diagram, which would count twice.`,
      );
    }
    seen.set(current, diagram);
  }
  const sum = pool.sum([...seen.keys()]);
  if (Object.isFrozen(diagrams)) sums.set(diagrams, sum);
  return sum;
}
