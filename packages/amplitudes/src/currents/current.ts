import type { AbstractParticleType } from '@qedjs/base';
import type { VertexEntry } from '../model/table.js';

/**
 * The sum of all subdiagrams that join some external particles into one line. Currents form a graph
 * in which each is computed once, however many diagrams hold it (Berends and Giele's recursion).
 */
export interface Current {
  /** The species that it brings into its next vertex. An outgoing particle brings its antiparticle. */
  readonly species: AbstractParticleType;
  /** The external particles behind it: bit 0 for the first incoming one, and so on. */
  readonly legs: number;
  /** Whether the process names it as a resonance. */
  readonly isRequired?: boolean;
  /** The ways in which it is made; none for an external particle. */
  readonly branches: readonly Branch[];
}

/** A vertex at which currents merge into a new one. */
export interface Branch {
  /** The vertex; it need not be in the model's table, but its particles must. */
  readonly vertex: VertexEntry;
  /** The current on each edge, in the order of the vertex's particles; none on the new current's. */
  readonly edges: readonly (Current | undefined)[];
}

/** The indices of the bits that are set. */
export function membersOf(legs: number): number[] {
  const members: number[] = [];
  for (let leg = 0; legs >> leg > 0; leg++) if ((legs >> leg) & 1) members.push(leg);
  return members;
}

export function childrenOf({ edges }: Branch): Current[] {
  return edges.filter((edge) => edge !== undefined);
}

/** A current and all that it is made of, each once. */
export function currentsIn(last: Current): Current[] {
  const currents = new Set([last]);
  for (const { branches } of currents)
    for (const child of branches.flatMap(childrenOf)) currents.add(child);
  return [...currents];
}

/** How many diagrams a current sums. */
export function countDiagrams(current: Current): number {
  const counts = new Map<Current, number>();
  const count = (c: Current): number => {
    if (c.branches.length === 0) return 1;
    if (!counts.has(c)) {
      const perBranch = c.branches.map((b) =>
        childrenOf(b).reduce((n, child) => n * count(child), 1),
      );
      counts.set(
        c,
        perBranch.reduce((a, b) => a + b),
      );
    }
    return counts.get(c) as number;
  };
  return count(current);
}

/** The diagrams that a current sums, each as a current with one branch at every level. */
export function* singleDiagrams(current: Current): Generator<Current> {
  if (current.branches.length === 0) yield current;
  for (const { vertex, edges } of current.branches)
    for (const chosen of choices(edges))
      yield { ...current, branches: [{ vertex, edges: chosen }] };
}

function* choices(edges: Branch['edges']): Generator<Branch['edges']> {
  if (edges.length === 0) return yield [];
  const [first, ...others] = edges;
  for (const diagram of first ? singleDiagrams(first) : [undefined])
    for (const rest of choices(others)) yield [diagram, ...rest];
}
