import { InvalidInputError, Printable } from '@qedjs/base';

/** An edge of a `Topology`. Its particle and its momentum flow from the first node to the second. */
export type TopologyEdge = readonly [from: string, to: string];

const MAX_ENDS = 12;
const MAX_EDGES = 100;
const NODE = /^[ivo](0|[1-9]\d{0,5})$/;

export const isVertex = (node: string): boolean => node.startsWith('v');
export const edgeName = ([from, to]: TopologyEdge): string => `${from} -> ${to}`;

function refuse(fault: string): never {
  throw new InvalidInputError(`In this topology, ${fault}.`);
}

function checkEdge(edge: TopologyEdge): void {
  if (!Array.isArray(edge) || edge.length !== 2)
    refuse(`${JSON.stringify(edge)} is no edge: write a pair such as ['i0', 'v0']`);
  const misnamed = edge.find((node) => typeof node !== 'string' || !NODE.test(node));
  if (!edge.every((node) => typeof node === 'string' && NODE.test(node)))
    refuse(
      `"${misnamed}" is no node: they are i0, i1, … (incoming), v0, … (vertices) and o0, … (outgoing)`,
    );
  if (edge[0].startsWith('o')) refuse(`the edge ${edgeName(edge)} starts at an outgoing node`);
  if (edge[1].startsWith('i')) refuse(`the edge ${edgeName(edge)} ends at an incoming node`);
  if (!edge.some(isVertex)) refuse(`the edge ${edgeName(edge)} touches no vertex`);
}

/** The nodes on the way from one node to another, to which the edges join it. */
function pathBetween(start: string, end: string, edges: readonly TopologyEdge[]): string[] {
  const paths = new Map([[start, [start]]]);
  for (const [node, path] of paths)
    for (const next of edges.filter((edge) => edge.includes(node)).flat())
      if (!paths.has(next)) paths.set(next, [...path, next]);
  return paths.get(end) ?? [];
}

function checkTree(edges: readonly TopologyEdge[], nodes: readonly string[]): void {
  const degrees = nodes.map((node) => edges.filter((edge) => edge.includes(node)).length);
  nodes.forEach((node, k) => {
    if (!isVertex(node) && degrees[k] > 1)
      refuse(`the external node ${node} has ${degrees[k]} edges, not one`);
  });
  // Each edge joins two pieces, and a piece goes by the number of one of its nodes.
  let pieces = nodes.map((_, k) => k);
  edges.forEach((edge, k) => {
    const [a, b] = edge.map((node) => pieces[nodes.indexOf(node)]);
    if (a === b) {
      const loop = [edge[0], ...pathBetween(edge[1], edge[0], edges.slice(0, k))].join(' ');
      refuse(`the edge ${edgeName(edge)} closes the loop ${loop}; only trees can be computed`);
    }
    pieces = pieces.map((piece) => (piece === a ? b : piece));
  });
  const apart = nodes.filter((_, k) => pieces[k] !== pieces[0]);
  if (apart.length > 0) refuse(`${apart.join(', ')} are disconnected from ${nodes[0]}`);
  nodes.forEach((node, k) => {
    if (isVertex(node) && degrees[k] < 3)
      refuse(`the vertex ${node} has ${degrees[k]} of the three edges that it needs at least`);
  });
}

/** How many ends of a kind there are. They are numbered from 0 without a gap. */
function countEnds(kind: 'i' | 'o', nodes: readonly string[]): number {
  const count = nodes.filter((node) => node.startsWith(kind)).length;
  for (let k = 0; k < Math.max(count, 1); k++)
    if (!nodes.includes(kind + k)) refuse(`${kind + k} is missing`);
  return count;
}

/** A tree of directed edges between incoming nodes i0…, vertices v0… and outgoing nodes o0…. */
export class Topology extends Printable {
  /** Its edges, as given. */
  readonly edges: readonly TopologyEdge[];
  /** The edges between two vertices, in the order in which a diagram lists its virtual particles. */
  readonly internalEdges: readonly TopologyEdge[];
  /** The incoming nodes, from i0 on. */
  readonly incoming: readonly string[];
  /** The outgoing nodes, from o0 on. */
  readonly outgoing: readonly string[];

  /** @throws InvalidInputError that names the place of a loop, a gap or a loose end. */
  constructor(edges: readonly TopologyEdge[]) {
    super();
    if (!Array.isArray(edges) || edges.length > MAX_EDGES)
      throw new InvalidInputError(
        `A topology is a list of at most ${MAX_EDGES} edges such as ['i0', 'v0'].`,
      );
    edges.forEach(checkEdge);
    this.edges = edges.map(([from, to]) => [from, to]);
    this.internalEdges = this.edges.filter((edge) => edge.every(isVertex));
    const nodes = [...new Set(this.edges.flat())].sort();
    [this.incoming, this.outgoing] = (['i', 'o'] as const).map((kind) =>
      Array.from({ length: countEnds(kind, nodes) }, (_, k) => kind + k),
    );
    const ends = this.incoming.length + this.outgoing.length;
    if (ends > MAX_ENDS) refuse(`there are ${ends} external nodes, and the limit is ${MAX_ENDS}`);
    checkTree(this.edges, nodes);
  }

  /** Its edges, as in `i0 -> v0, v0 -> o0, v0 -> o1`. */
  override toString(): string {
    return this.edges.map(edgeName).join(', ');
  }
}

const fromText = (text: string): Topology =>
  new Topology(text.split(' ').map((edge) => [edge.slice(0, 2), edge.slice(3)]));

/** The usual topologies. Their one internal edge runs from v0, where i0 ends, to v1. */
export const topologies = {
  /** i0 and i1 annihilate. */
  get s(): Topology {
    return fromText('i0>v0 i1>v0 v0>v1 v1>o0 v1>o1');
  },
  /** i0 turns into o0 and emits the virtual particle. */
  get t(): Topology {
    return fromText('i0>v0 v0>o0 v0>v1 i1>v1 v1>o1');
  },
  /** i0 turns into o1 and emits the virtual particle. */
  get u(): Topology {
    return fromText('i0>v0 v0>o1 v0>v1 i1>v1 v1>o0');
  },
  /** 2 → 2 at one vertex. */
  get contact(): Topology {
    return fromText('i0>v0 i1>v0 v0>o0 v0>o1');
  },
  /** 1 → 2. */
  get decay(): Topology {
    return fromText('i0>v0 v0>o0 v0>o1');
  },
  /** 1 → 3, where o0 and o1 come from the virtual particle. */
  get decayVia01(): Topology {
    return fromText('i0>v0 v0>v1 v1>o0 v1>o1 v0>o2');
  },
  /** 1 → 3, where o0 and o2 come from the virtual particle. */
  get decayVia02(): Topology {
    return fromText('i0>v0 v0>v1 v1>o0 v0>o1 v1>o2');
  },
  /** 1 → 3, where o1 and o2 come from the virtual particle. */
  get decayVia12(): Topology {
    return fromText('i0>v0 v0>v1 v0>o0 v1>o1 v1>o2');
  },
};
