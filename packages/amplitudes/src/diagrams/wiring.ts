import { AbstractParticleType, InvalidInputError, particleSymbol } from '@qedjs/base';
import type { Current } from '../currents/current.js';
import type { Catalogue, Particle } from '../model/catalogue.js';
import type { VertexEntry } from '../model/table.js';
import { vertexKey } from '../own-models/vertex-description.js';
import { edgeName, isVertex, type Topology, type TopologyEdge } from './topology.js';

/** The entry of the table at each vertex. Without it, a vertex is the sum of all entries that fit. */
export type VertexChoice = ReadonlyMap<string, VertexEntry>;

type Species = Record<'incoming' | 'virtual' | 'outgoing', readonly AbstractParticleType[]>;

const indexes = new WeakMap<Catalogue, Map<string, VertexEntry[]>>();

function verticesJoining(particles: readonly Particle[], catalogue: Catalogue): VertexEntry[] {
  let index = indexes.get(catalogue);
  if (!index) {
    indexes.set(catalogue, (index = new Map()));
    for (const vertex of catalogue.rules.vertices) {
      const key = vertexKey(vertex.particles.map((species) => catalogue.get(species)));
      index.set(key, [...(index.get(key) ?? []), vertex]);
    }
  }
  return index.get(vertexKey(particles)) ?? [];
}

const otherEnd = ([from, to]: TopologyEdge, node: string): string => (node === from ? to : from);

/** A topology with a particle on each edge and Feynman rules at each vertex. */
export class Wiring {
  private readonly ends: readonly string[];
  private readonly particles = new Map<TopologyEdge, Particle>();
  private readonly vertices = new Map<string, VertexEntry[]>();

  constructor(
    private readonly topology: Topology,
    species: Species,
    private readonly catalogue: Catalogue,
    private readonly subject: string,
    chosen?: VertexChoice,
  ) {
    const { incoming, outgoing, internalEdges, edges } = topology;
    this.ends = [...incoming, ...outgoing];
    this.place(
      'incoming',
      species,
      incoming.map((node) => this.edgesAt(node)[0]),
    );
    this.place('virtual', species, internalEdges);
    this.place(
      'outgoing',
      species,
      outgoing.map((node) => this.edgesAt(node)[0]),
    );
    for (const node of new Set(edges.flat().filter(isVertex))) {
      const pinned = chosen?.get(node);
      this.vertices.set(node, pinned ? [pinned] : this.lookUp(node));
    }
  }

  particleOn(edge: TopologyEdge): Particle {
    return this.particles.get(edge) as Particle;
  }

  /** The legs, counted from 0, on the side of an edge that does not hold leg 0. */
  legsBeyond(edge: TopologyEdge): number[] {
    const sides = edge.map((node) => this.legsAt(node, edge));
    return sides[sides[0].includes(0) ? 1 : 0].sort((a, b) => a - b);
  }

  /** The power of each coupling; of several rules at one vertex, the highest. */
  orders(): Record<string, number> {
    const orders: Record<string, number> = {};
    for (const entries of this.vertices.values())
      for (const name of new Set(entries.flatMap((entry) => Object.keys(entry.orders ?? {}))))
        orders[name] =
          (orders[name] ?? 0) + Math.max(...entries.map((entry) => entry.orders?.[name] ?? 0));
    return orders;
  }

  /** The current of all legs but one. That one depends on the external particles alone. */
  current(): Current {
    const isFermion = (node: string): boolean => this.particleOn(this.edgesAt(node)[0]).isFermion;
    const root = this.ends.findLast(isFermion) ?? this.ends[this.ends.length - 1];
    return this.currentInto(root, this.edgesAt(root)[0]);
  }

  private currentInto(node: string, edge: TopologyEdge): Current {
    const source = otherEnd(edge, node);
    const { species } = this.entering(node, edge);
    const legs = this.legsAt(source, edge).reduce((set, leg) => set | (1 << leg), 0);
    const arriving = this.edgesAt(source).map((other) => ({
      particle: this.entering(source, other),
      current: other === edge ? undefined : this.currentInto(source, other),
    }));
    // Like particles take the edges of a rule in a fixed order, so equal diagrams are equal currents.
    arriving.sort((a, b) => (a.current?.legs ?? 0) - (b.current?.legs ?? 0));
    const branches = (this.vertices.get(source) ?? []).map((vertex) => {
      const free = [...arriving];
      const edges = vertex.particles.map((wanted) => {
        const place = free.findIndex(({ particle }) => particle === this.catalogue.get(wanted));
        return free.splice(place, 1)[0].current;
      });
      return { vertex, edges };
    });
    return { species, legs, branches };
  }

  private edgesAt(node: string): TopologyEdge[] {
    return this.topology.edges.filter((edge) => edge.includes(node));
  }

  /** The legs that can be reached from a node without crossing an edge. */
  private legsAt(node: string, barred: TopologyEdge): number[] {
    if (!isVertex(node)) return [this.ends.indexOf(node)];
    const onward = this.edgesAt(node).filter((edge) => edge !== barred);
    return onward.flatMap((edge) => this.legsAt(otherEnd(edge, node), edge));
  }

  private entering(node: string, edge: TopologyEdge): Particle {
    return edge[1] === node ? this.particleOn(edge) : this.particleOn(edge).anti;
  }

  private place(kind: keyof Species, all: Species, edges: readonly TopologyEdge[]): void {
    const species = all[kind];
    if (!Array.isArray(species) || !species.every((one) => one instanceof AbstractParticleType))
      throw new InvalidInputError(
        `${this.subject} needs a list of species as its ${kind} particles.`,
      );
    if (species.length !== edges.length) {
      throw new InvalidInputError(
        `${this.subject} has ${species.length} ${kind} particles, but its topology has ` +
          `${edges.length} such edges${edges.length > 0 ? `: ${edges.map(edgeName).join(', ')}` : ''}.`,
      );
    }
    edges.forEach((edge, k) => this.particles.set(edge, this.catalogue.get(species[k])));
  }

  private lookUp(node: string): VertexEntry[] {
    const edges = this.edgesAt(node);
    const particles = edges.map((edge) => this.entering(node, edge));
    const found = verticesJoining(particles, this.catalogue);
    if (found.length > 0) return found;
    const [before, after] = [1, 0].map((end) =>
      edges
        .filter((edge) => edge[end] === node)
        .map((edge) => particleSymbol(this.particleOn(edge).species))
        .join(' '),
    );
    const reversed = edges.find(
      (edge, k) =>
        edge.every(isVertex) &&
        verticesJoining(particles.with(k, particles[k].anti), this.catalogue).length > 0,
    );
    const hint = reversed
      ? ` It would fit with ${particleSymbol(this.particleOn(reversed).anti.species)} on the edge ${edgeName(reversed)}.`
      : '';
    throw new InvalidInputError(
      `${this.subject} needs the vertex ${before} -> ${after} at ${node}, ` +
        `which the model ${this.catalogue.rules.name} lacks.${hint}`,
    );
  }
}
