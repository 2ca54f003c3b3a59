// The final states that a particle can decay into, as the vertices of its model give them.
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { liveVertices } from '../model/live-vertices.js';
import type { VertexEntry } from '../model/table.js';
import { vertexKey } from '../own-models/vertex-description.js';

/** The products of a decay. */
export interface Channel {
  readonly products: readonly Particle[];
  /** The particles whose diagrams are left out, since they are decays into two that count already. */
  readonly resonances?: readonly Particle[];
}

/** A channel that one vertex leads to, with all such vertices. */
export interface DirectChannel extends Channel {
  readonly vertices: VertexEntry[];
}

/** A Goldstone boson is a part of its vector, and no product of its own. */
export const isObservable = ({ products }: Channel): boolean =>
  products.every(({ entry }) => entry.goldstoneOf === undefined);

/** What one of `vertices` turns a particle into, whether or not the masses allow it. */
export function directChannels(
  parent: Particle,
  count: number,
  { rules }: FeynmanModel,
  vertices = rules.vertices,
): DirectChannel[] {
  const channels = new Map<string, DirectChannel>();
  for (const vertex of vertices) {
    if (vertex.particles.length !== count + 1) continue;
    const particles = vertex.particles.map((species) => catalogueOf(rules).get(species));
    if (!particles.includes(parent)) continue;
    const products = particles.toSpliced(particles.indexOf(parent), 1).map(({ anti }) => anti);
    const channel = channels.get(vertexKey(products)) ?? { products, vertices: [] };
    channel.vertices.push(vertex);
    channels.set(vertexKey(products), channel);
  }
  return [...channels.values()];
}

/** Three products, and what the diagrams that lead to them are. */
interface Candidate extends Channel {
  readonly resonances: Particle[];
  /** Whether one is a contact vertex, or goes through a decay into two that the masses forbid. */
  isNew: boolean;
  /** Whether one is soft or collinear radiation, whose infinity cancels against a loop. */
  isRadiative: boolean;
}

/** The open decays into three particles that are neither chains of decays into two, nor corrections to those. */
export function threeBodyChannels(parent: Particle, model: FeynmanModel): Channel[] {
  const live = liveVertices(model);
  const massOf = (...some: readonly Particle[]): number =>
    some.reduce((sum, { species }) => sum + model.massOf(species), 0);
  const M = massOf(parent);
  const candidates = new Map<string, Candidate>();
  const candidateFor = (products: readonly Particle[]): Candidate => {
    const key = vertexKey(products);
    const blank = { products, resonances: [], isNew: false, isRadiative: false };
    return candidates.get(key) ?? (candidates.set(key, blank), blank);
  };
  for (const { products } of directChannels(parent, 3, model, live))
    candidateFor(products).isNew = true;
  for (const { products: pair } of directChannels(parent, 2, model, live))
    for (const [spectator, line] of [pair, pair.toReversed()])
      for (const { products } of directChannels(line, 2, model, live)) {
        const candidate = candidateFor([spectator, ...products]);
        // The line's mass can reach its pole only if both of these are at least 0.
        const room = [M - massOf(spectator, line), massOf(line) - massOf(...products)];
        if (room[0] < 0) candidate.isNew ||= line.entry !== parent.entry;
        else if (room[1] >= 0 && room.includes(0)) candidate.isRadiative = true;
        else if (room[1] > 0) candidate.resonances.push(line);
      }
  return [...candidates.values()].filter(
    (one) => one.isNew && !one.isRadiative && isObservable(one) && massOf(...one.products) < M,
  );
}
