import { InvalidInputError } from '@qedjs/base';
import type { Catalogue, Particle } from '../model/catalogue.js';
import type { DiagramRestrictions, VertexEntry } from '../model/table.js';
import { type Branch, type Current, membersOf } from './current.js';
import type { Leg } from './legs.js';
import { LineFilter, NO_REQUIRED_LINES } from './required-lines.js';
import { sChannelOf } from './s-channel.js';

/** How many sets of currents may be tried against the vertices. */
const MAX_MERGERS = 500_000;

interface Draft extends Current {
  readonly particle: Particle;
  /** Its power of each restricted coupling. */
  readonly orders: readonly number[];
  /** Those of the required s-channel particles that it holds. */
  readonly through: readonly Particle[];
  readonly branches: Branch[];
}

/** A vertex with one edge left open for the new current. */
interface Opening {
  readonly vertex: VertexEntry;
  readonly particles: readonly Particle[];
  readonly open: number;
}

function keyOf(particles: readonly Particle[]): string {
  return particles
    .map(({ id }) => id)
    .sort()
    .join();
}

/** The openings by the particles on their other edges. Identical particles give one opening. */
function openingsOf(
  vertices: readonly VertexEntry[],
  catalogue: Catalogue,
): Map<string, Opening[]> {
  const openings = new Map<string, Opening[]>();
  for (const vertex of vertices) {
    const particles = vertex.particles.map((species) => catalogue.get(species));
    for (const particle of new Set(particles)) {
      const open = particles.indexOf(particle);
      const key = keyOf(particles.toSpliced(open, 1));
      openings.set(key, [...(openings.get(key) ?? []), { vertex, particles, open }]);
    }
  }
  return openings;
}

/** The ways to cover `legs` with at most `most` of the currents, regardless of order. */
function* covers(legs: number, most: number, currents: readonly Draft[][]): Generator<Draft[]> {
  if (legs === 0) return yield [];
  const lowest = legs & -legs;
  for (let part = legs; part > 0; part = most > 1 ? (part - 1) & legs : 0) {
    if ((part & lowest) === 0 || !currents[part]?.length) continue;
    for (const rest of covers(legs ^ part, most - 1, currents))
      for (const current of currents[part]) yield [current, ...rest];
  }
}

/** The leg that closes the recursion: the last fermion, since its line is cheapest to end on. */
function rootOf(legs: readonly Leg[]): number {
  const index = legs.findLastIndex(({ particle }) => particle.isFermion);
  return index >= 0 ? index : legs.length - 1;
}

/** The current of all legs but the root, which sums all tree diagrams; none if there is none. */
export function generateCurrent(
  legs: readonly Leg[],
  catalogue: Catalogue,
  vertices: readonly VertexEntry[],
  { maxOrders = {}, excluded = [] }: DiagramRestrictions,
  required = NO_REQUIRED_LINES,
): Current | undefined {
  const openings = openingsOf(vertices, catalogue);
  const most = Math.max(0, ...vertices.map(({ particles }) => particles.length - 1));
  const limits = Object.entries(maxOrders);
  const banned = new Set(excluded.map((species) => catalogue.get(species).entry));
  const root = rootOf(legs);
  const all = (1 << legs.length) - 1 - (1 << root);
  const filter = new LineFilter(required, all, legs.length);
  const currents: Draft[][] = [];
  const draft = (particle: Particle, legs: number, orders: number[]): Draft => {
    return { species: particle.species, particle, legs, orders, through: [], branches: [] };
  };

  let mergers = 0;
  for (let subset = 1; subset <= all; subset++) {
    if ((subset & all) !== subset || !filter.admits(subset)) continue;
    const [first, ...others] = membersOf(subset);
    if (others.length === 0) {
      currents[subset] = [
        draft(
          legs[first].crossed,
          subset,
          limits.map(() => 0),
        ),
      ];
      continue;
    }
    const parent = filter.parentAt(subset);
    const found = new Map<string, Draft>();
    for (const children of covers(subset, most, currents)) {
      if (++mergers > MAX_MERGERS) {
        throw new InvalidInputError(
          `The currents of this process can merge in more than ${MAX_MERGERS} ways, which is the limit. ` +
            'Use fewer particles, or restrict the diagrams.',
        );
      }
      if (children.some((child) => filter.bypasses(subset, child.legs))) continue;
      const candidates = openings.get(keyOf(children.map(({ particle }) => particle))) ?? [];
      for (const { vertex, particles, open } of candidates) {
        const particle = particles[open].anti;
        const orders = limits.map(([name], i) =>
          children.reduce((sum, child) => sum + child.orders[i], vertex.orders?.[name] ?? 0),
        );
        if (orders.some((order, i) => order > limits[i][1])) continue;
        const line = subset === all ? undefined : sChannelOf(particle, subset, legs);
        const isCounted = filter.counts(line);
        const below = children.flatMap((child) => child.through);
        const through = filter.supplied(isCounted ? [...below, line.particle] : below);
        if (subset === all) {
          if (particles[open] !== legs[root].crossed) continue;
          if (through.length < required.through.length) continue;
        } else if (parent ? line?.particle !== parent : banned.has(particle.entry)) continue;
        const key = subset === all ? '' : `${particle.id} ${orders.join()} ${keyOf(through)}`;
        if (!found.has(key))
          found.set(key, {
            ...draft(particle, subset, orders),
            through,
            ...((parent || isCounted) && { isRequired: true }),
          });
        const unplaced = [...children];
        const edges = particles.map((wanted, edge) =>
          edge === open
            ? undefined
            : unplaced.splice(
                unplaced.findIndex((child) => child.particle === wanted),
                1,
              )[0],
        );
        found.get(key)?.branches.push({ vertex, edges });
      }
    }
    currents[subset] = [...found.values()];
  }
  return currents[all][0];
}
