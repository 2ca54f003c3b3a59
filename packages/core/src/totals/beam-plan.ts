import { InvalidInputError } from '@qedjs/base';
import type { BeamChannels } from '../sampling/beams/beam-channels.js';
import { BeamSurvey, MAX_CLOSED_DRAWS } from '../sampling/beams/beam-survey.js';
import type { CollidingBeams } from '../sampling/beams/colliding-beams.js';
import type { SamplingBounds } from '../sampling/bounds.js';
import { isOnWidenedPeak } from '../sampling/narrow-width.js';
import { contains, fullSet, isSingle, membersOf } from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import type { Pole, Topology } from '../sampling/topology.js';
import { formatEnergy } from '../text/quantity.js';
import { refusalOf } from './divergence-error.js';
import { isUnresolved } from './singular-limits.js';

/** A pole without a width counts as reached above this number of collisions per unit of ln ŝ. */
const MIN_REACH = 1e-12;
/** At most this fraction of the collisions may lie on a peak that was widened. */
const MAX_ON_PEAK = 0.05;

/** How the beams of a group are sampled. */
export interface BeamPlan {
  readonly channels: BeamChannels;
  /** The number of points below which a resonance might be missed. */
  readonly minPoints: number;
  /** The minimum ŝ that the masses and the declarative cuts allow. */
  readonly minimum: number;
}

/** The different resonances that carry the total momentum. */
function annihilationPoles(topologies: readonly Topology[]): Pole[] {
  const poles = topologies.flatMap(({ annihilation }) => annihilation ?? []);
  return [...new Map(poles.map((pole) => [`${pole.mass2} ${pole.massWidth}`, pole])).values()];
}

/** The ŝ above which the resonances that a process names can be on shell. */
function onShellThreshold({ outgoing }: Reaction, topology?: Topology): number {
  const named = [...(topology?.timelike ?? [])].filter(([, pole]) => pole.isRequired);
  let [left, energy] = [fullSet(outgoing.length), 0];
  for (const [set, { mass2 }] of named.sort(([a], [b]) => b - a))
    if (contains(left, set)) [left, energy] = [left ^ set, energy + Math.sqrt(mass2)];
  return membersOf(left).reduce((sum, i) => sum + outgoing[i], energy) ** 2;
}

/** Refuses beams that are too sharp for the narrow-width limit of a resonance that carries the total momentum. */
export function refuseSharpBeams(
  reaction: Reaction,
  topologies: readonly Topology[],
  fractionWith: (test: (s: number) => boolean) => number,
): void {
  const pole = annihilationPoles(topologies).find(
    (one) => fractionWith((s) => isOnWidenedPeak(one, s)) > MAX_ON_PEAK,
  );
  if (pole)
    throw new InvalidInputError(
      `The narrow-width limit does not hold for ${reaction}: the beams sit on the resonance at ` +
        `${formatEnergy(Math.sqrt(pole.mass2))}. Give them an energy spread, or do not name the resonance.`,
    );
}

/**
 * Gives the beams a channel for the threshold and for each resonance that they reach, and leaves the
 * collision at a typical draw. It returns `undefined` if they never reach the threshold.
 */
export function planBeams(
  beams: CollidingBeams,
  reaction: Reaction,
  topologies: readonly Topology[],
  bounds: SamplingBounds,
): BeamPlan | undefined {
  const survey = new BeamSurvey(beams);
  const all = fullSet(reaction.outgoing.length);
  const energies = reaction.outgoing.map((m, i) => Math.max(m, bounds.minEnergy[i]));
  const minimum = Math.max(bounds.minMass2(all), energies.reduce((a, b) => a + b) ** 2);
  if (isSingle(all)) survey.coverLine(reaction.threshold ** 2);
  else survey.coverContinuum(minimum);
  const onShell = onShellThreshold(reaction, topologies[0]);
  if (onShell > minimum * (1 + 1e-9)) survey.coverThreshold(onShell);
  refuseSharpBeams(reaction, topologies, (test) => survey.fractionWith(test));
  for (const pole of isSingle(all) ? [] : annihilationPoles(topologies)) {
    const { mass2, massWidth } = pole;
    if (!(mass2 > minimum && mass2 < bounds.maxMass2(all))) continue;
    if (!isUnresolved(pole)) survey.coverResonance(pole);
    else if (survey.densityAt(mass2) * mass2 > MIN_REACH) {
      const mass = Math.sqrt(mass2);
      throw refusalOf(reaction, { remedy: 'width', set: all, mass, width: massWidth / mass });
    }
  }
  const typical =
    (isSingle(all) ? undefined : survey.typicalCollision(minimum)) ??
    survey.typicalCollision(isSingle(all) ? 0 : reaction.threshold ** 2);
  if (!typical) return undefined;
  const { channels, minPoints } = survey;
  reaction.collision.set(typical);
  return { channels, minPoints, minimum };
}

/** The refusal of beams that never reach the threshold of a reaction. */
export function outOfReach(beams: CollidingBeams, reaction: Reaction): InvalidInputError {
  const tails = beams.axes.length > 0 ? ', far tails included,' : '';
  return new InvalidInputError(
    `${reaction} is below threshold: none of ${MAX_CLOSED_DRAWS} collisions drawn from its beams${tails} exceeds the final masses, ${formatEnergy(reaction.threshold)}.`,
  );
}
