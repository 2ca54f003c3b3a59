import type { CutBound } from '@qedjs/base/internal';
import {
  fullSet,
  membersOf,
  pairsOf,
  type ParticleSet,
  setOf,
  sizeOf,
} from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import { type Pole, type Split, splitsOf, type Topology } from '../sampling/topology.js';

/** What makes a divergent total finite: a cut on one of three things, or a width. */
export type Remedy = 'energy' | 'angle' | 'separation' | 'width';

/** A family of points that approaches, as ε → 0, a place where an amplitude may be infinite. */
export interface SingularLimit {
  readonly remedy: Remedy;
  readonly set: ParticleSet;
  /** The mass of the propagator that needs a width. */
  readonly mass?: number;
  /** The values of ε at which amplitudes still have digits, and a last one for the cuts alone. */
  readonly steps: readonly number[];
  /** The region in which alone the limit can be reached. */
  readonly within?: readonly CutBound[];
  /** The map to use. */
  chain(epsilon: number): Split[];
  /** Moves the coordinates of that map to the distance ε. */
  approach(coordinates: Float64Array, epsilon: number): void;
}

type Kind = 'timelike' | 'exchanged';

const only = (kind: Kind, set: ParticleSet, pole: Pole): Topology => ({
  timelike: new Map(),
  exchanged: new Map(),
  [kind]: new Map([[set, pole]]),
});

/** A map without peaks that first splits the final state into `set` and the rest. */
function plainChain(set: ParticleSet, count: number): Split[] {
  const peel = (system: ParticleSet): Split[] => {
    const rest = system & (system - 1);
    return rest === 0
      ? []
      : [{ first: { set: system ^ rest }, second: { set: rest } }, ...peel(rest)];
  };
  const others = fullSet(count) ^ set;
  return [{ first: { set }, second: { set: others } }, ...peel(set), ...peel(others)];
}

/** Whether the process has propagators at this place, and all are massive. */
function isShielded(topologies: readonly Topology[], kind: Kind, set: ParticleSet): boolean {
  const poles = topologies.flatMap((topology) => topology[kind].get(set) ?? []);
  return poles.length > 0 && poles.every(({ mass2 }) => mass2 > 0);
}

/** Massless particles, alone or in pairs, that lose their energy; and pairs that become parallel. */
function masslessLimits({ outgoing }: Reaction, topologies: readonly Topology[]): SingularLimit[] {
  const count = outgoing.length;
  const massless = [...outgoing.keys()].filter((i) => outgoing[i] === 0);
  const pairs = count > 2 ? pairsOf(massless).map(setOf) : [];
  const soft = (set: ParticleSet): SingularLimit => ({
    remedy: 'energy',
    set,
    steps: [1e-8, 1e-10, 1e-12, 1e-14],
    chain: () => plainChain(fullSet(count) ^ set, count),
    approach: (x, epsilon) => (x[0] = 1 - epsilon),
  });
  const collinear = (set: ParticleSet): SingularLimit => ({
    remedy: 'separation',
    set,
    steps: [1e-8, 1e-10, 1e-12, 1e-24],
    chain: () => plainChain(set, count),
    approach: (x, epsilon) => (x[0] = epsilon),
  });
  return [
    ...[...massless.map((i) => 1 << i), ...pairs]
      .filter((set) => count - sizeOf(set) > 1)
      .map(soft),
    ...pairs.filter((set) => !isShielded(topologies, 'timelike', set)).map(collinear),
  ];
}

/** Particles that can go along a beam with no momentum transferred, t = 0. */
function forwardLimits(
  { incoming, outgoing, collision }: Reaction,
  topologies: readonly Topology[],
): SingularLimit[] {
  if (incoming.length === 1) return [];
  const count = outgoing.length;
  // Near threshold t is small beside the masses that it is computed from.
  const slowness = Math.min(
    1e6,
    (Math.max(collision.cm[0], collision.cm[4]) / collision.cm[3]) ** 2,
  );
  return [0, 1].flatMap((beam) =>
    outgoing.flatMap((mass, i): SingularLimit[] => {
      const elastic = count === 2 && outgoing[1 - i] === incoming[1 - beam];
      const along = beam === 0 ? 1 << i : fullSet(count) ^ (1 << i);
      if (
        mass !== incoming[beam] ||
        !(mass === 0 || elastic) ||
        isShielded(topologies, 'exchanged', along)
      )
        return [];
      return [
        {
          remedy: 'angle',
          set: 1 << i,
          steps: [...[1e-8, 1e-10, 1e-12, 1e-14].map((epsilon) => epsilon * slowness), 1e-40],
          chain: () => plainChain(along, count),
          approach: (x, epsilon) => (x[count === 2 ? 0 : 1] = epsilon),
        },
      ];
    }),
  );
}

/** Propagators without a width that may go on shell, probed by ever narrower Breit–Wigner maps. */
function resonantLimits(
  { incoming, outgoing, collision }: Reaction,
  topologies: readonly Topology[],
): SingularLimit[] {
  const all = fullSet(outgoing.length);
  const massOf = (set: ParticleSet): number =>
    membersOf(set).reduce((sum, i) => sum + outgoing[i], 0);
  // An exchange is on shell if a beam decays into it and the particles on that beam's side.
  const beamDecays = (set: ParticleSet, mass: number): CutBound[] =>
    [set, all ^ set].flatMap((side, beam): CutBound[] => {
      const [max, particles] = [incoming[beam] - mass, membersOf(side).map((i) => i + 1)];
      return max > massOf(side) ? [{ on: 'mass', particles, min: 0, max, frame: 'cm' }] : [];
    });
  const isReached: Record<Kind, (set: ParticleSet, mass: number) => boolean> = {
    timelike: (set, mass) => mass > massOf(set) && mass + massOf(all ^ set) < collision.sqrtS,
    exchanged: (set, mass) => beamDecays(set, mass).length > 0,
  };
  const limits = new Map<string, SingularLimit>();
  for (const topology of topologies)
    for (const kind of ['timelike', 'exchanged'] as const)
      for (const [set, { mass2, massWidth }] of topology[kind]) {
        if (massWidth > 0 || !isReached[kind](set, Math.sqrt(mass2))) continue;
        const scale = mass2 || Math.max(...incoming) ** 2;
        limits.set(`${kind} ${set} ${mass2}`, {
          remedy: 'width',
          set,
          mass: Math.sqrt(mass2),
          within: kind === 'exchanged' ? beamDecays(set, Math.sqrt(mass2)).slice(0, 1) : [],
          steps: [1e-6, 1e-8, 1e-10, 1e-10],
          chain: (epsilon) =>
            splitsOf(only(kind, set, { mass2, massWidth: epsilon * scale }), outgoing),
          approach: () => {},
        });
      }
  return [...limits.values()];
}

/** All limits in which a tree amplitude of the reaction can make its total diverge. */
export const singularLimits = (
  reaction: Reaction,
  topologies: readonly Topology[],
): SingularLimit[] =>
  [masslessLimits, forwardLimits, resonantLimits].flatMap((limits) => limits(reaction, topologies));
