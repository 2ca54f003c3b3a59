import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  processString,
} from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  InPhaseSpacePoint,
  OffShellDecaySystem,
  PhaseSpacePoint,
  SFourMomentum,
  twoBodyMomentum,
} from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';

/** The masses of the incoming particles, and those of the outgoing ones. */
export type Masses = readonly [incoming: readonly number[], outgoing: readonly number[]];

export function massesOf(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): Masses {
  const [before, after] = [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => mass(species, model)),
  );
  return [before, after];
}

/** The energy that both sides need. A decaying particle may have any mass. */
export function thresholdOf([before, after]: Masses): number {
  const total = (side: readonly number[]): number => side.reduce((a, b) => a + b, 0);
  return Math.max(total(after), before.length > 1 ? total(before) : 0);
}

/** A collision in its centre-of-momentum frame, or a decay at rest, with the total energy W. */
export function atRest(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  W: number,
): InPhaseSpacePoint {
  const isDecay = incomingParticles(process).length === 1;
  return new InPhaseSpacePoint(
    process,
    model,
    isDecay ? new OffShellDecaySystem() : new CenterOfMomentumSystem(),
    [W],
  );
}

/** The points of a process with two final particles, by the angles of the first of them. */
export function twoBodyPoints(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  W: number,
): (cosTheta: number, phi?: number) => PhaseSpacePoint {
  const masses = massesOf(process, model);
  const [before, after] = masses;
  if (after.length !== 2)
    throw new InvalidInputError(
      `An angle describes two final particles, and ${processString(process)} has ${after.length}.`,
    );
  if (!(W > thresholdOf(masses) && Number.isFinite(W))) {
    throw new InvalidInputError(
      `${processString(process)} needs an energy above ${formatEnergy(thresholdOf(masses))}, not ${formatEnergy(W)}.`,
    );
  }
  const { layout, incoming } = atRest(process, model, W);
  // An elastic collision keeps the beams' momentum and energies to the bit, so that t or u reaches 0.
  const beams = incoming.map((particle) => particle.momentum);
  const isElastic = [before, before.toReversed()].some((side) =>
    after.every((m, i) => m === side[i]),
  );
  const q = isElastic ? beams[0].pz : twoBodyMomentum(W, after[0], after[1]);
  const energies = after.map((m) => (isElastic ? beams[before.indexOf(m)].E : Math.hypot(m, q)));
  return (cosTheta, phi = 0) => {
    if (!(Math.abs(cosTheta) <= 1))
      throw new InvalidInputError(`A cosine lies between -1 and 1, unlike ${cosTheta}.`);
    const sinTheta = Math.sqrt((1 - cosTheta) * (1 + cosTheta));
    const leaving = [q, -q].map((p, i) => {
      const transverse = p * sinTheta;
      return new SFourMomentum(
        energies[i],
        transverse * Math.cos(phi),
        transverse * Math.sin(phi),
        p * cosTheta,
      );
    });
    return new PhaseSpacePoint(process, model, layout, incoming, leaving);
  };
}

/** dΦ₂/dcosθ = q′/(8πW). */
export function twoBodyPhaseSpace(W: number, [, [m1, m2]]: Masses): number {
  return twoBodyMomentum(W, m1, m2) / (8 * Math.PI * W);
}
