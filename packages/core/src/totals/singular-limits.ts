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
  /** The mass of a propagator that goes on shell. */
  readonly mass?: number;
  /** Its width, which is 0 or too small to resolve. */
  readonly width?: number;
  /** If it is exchanged: the incoming particle, from 0, that decays into it and these products. */
  readonly decay?: { readonly beam: number; readonly products: ParticleSet };
  /** The values of ε at which amplitudes still have digits, and a last one for the cuts alone. */
  readonly steps: readonly number[];
  /** The region in which alone the limit can be reached. */
  readonly within?: readonly CutBound[];
  /** The map to use. */
  chain(epsilon: number): Split[];
  /** Moves the coordinates of that map to the distance ε. */
  approach(coordinates: Float64Array, epsilon: number): void;
}

/** Whether a peak is too narrow for the digits of a double to sample, or has no width at all. */
export const isUnresolved = ({ mass2, massWidth }: Pole): boolean => massWidth <= 1e-15 * mass2;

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

/** Propagators without a usable width that may go on shell, probed by ever narrower Breit–Wigner maps. */
function resonantLimits(
  { incoming, outgoing, collision }: Reaction,
  topologies: readonly Topology[],
): SingularLimit[] {
  const all = fullSet(outgoing.length);
  const massOf = (set: ParticleSet): number =>
    membersOf(set).reduce((sum, i) => sum + outgoing[i], 0);
  // An exchange is on shell if a beam decays into it and the particles on that beam's side.
  const decaysOf = (set: ParticleSet, mass: number): SingularLimit['decay'][] =>
    [set, all ^ set]
      .map((products, beam) => ({ beam, products }))
      .filter(({ beam, products }) => incoming[beam] - mass > massOf(products));
  const isMade = (set: ParticleSet, mass: number): boolean =>
    mass > massOf(set) && mass + massOf(all ^ set) < collision.sqrtS;
  const limits = new Map<string, SingularLimit>();
  const add = (kind: Kind, set: ParticleSet, pole: Pole, decay?: SingularLimit['decay']): void => {
    const { mass2, massWidth } = pole;
    const mass = Math.sqrt(mass2);
    // The transfer has the rounding error of the decaying mass, however light the exchange is.
    const scale = decay ? incoming[decay.beam] ** 2 : mass2;
    const within: CutBound[] = [decay ?? []].flat().map(({ beam, products }) => {
      const particles = membersOf(products).map((i) => i + 1);
      return { on: 'mass', particles, min: 0, max: incoming[beam] - mass, frame: 'cm' };
    });
    limits.set(`${kind} ${set} ${mass2} ${decay?.beam}`, {
      remedy: 'width',
      set,
      mass,
      width: massWidth && massWidth / mass,
      decay,
      within,
      steps: [1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-14, 1e-16, 1e-10],
      chain: (epsilon) =>
        splitsOf(only(kind, set, { mass2, massWidth: epsilon * scale }), outgoing),
      approach: () => {},
    });
  };
  for (const { timelike, exchanged } of topologies) {
    for (const [set, pole] of timelike)
      if (isUnresolved(pole) && isMade(set, Math.sqrt(pole.mass2))) add('timelike', set, pole);
    for (const [set, pole] of exchanged)
      for (const decay of isUnresolved(pole) ? decaysOf(set, Math.sqrt(pole.mass2)) : [])
        add('exchanged', set, pole, decay);
  }
  return [...limits.values()];
}

/** All limits in which a tree amplitude of the reaction can make its total diverge. */
export const singularLimits = (
  reaction: Reaction,
  topologies: readonly Topology[],
): SingularLimit[] =>
  [masslessLimits, forwardLimits, resonantLimits].flatMap((limits) => limits(reaction, topologies));
