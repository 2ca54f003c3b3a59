import {
  AbstractInPhaseSpaceLayout,
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  mass,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import {
  type AbstractSingleParticleCoordinate,
  Energy,
  Rapidity,
  SpatialMagnitude,
} from './coordinates.js';

/** An in-layout of two particles that collide along one axis. */
export abstract class AbstractTwoBodyInPhaseSpaceLayout extends AbstractInPhaseSpaceLayout {}

/** The masses of the incoming particles, of which the layout needs `count`. */
export function incomingMasses(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  layout: AbstractInPhaseSpaceLayout,
  count: number,
): number[] {
  const species = incomingParticles(process);
  if (species.length === count) return species.map((particle) => mass(particle, model));
  throw new InvalidInputError(
    `${layout} is for ${count === 1 ? 'a decay' : 'a collision of two particles'}, ` +
      `but ${process} has ${species.length} incoming.`,
  );
}

/** The on-shell momentum along z of particle `n`. If it is massless, E = |pz| exactly. */
export function beamOfMomentum(n: number, m: number, pz: number): SFourMomentum {
  if (m === 0 && pz === 0)
    throw new InvalidInputError(`Incoming particle ${n} is massless, so it cannot be at rest.`);
  return new SFourMomentum(m === 0 ? Math.abs(pz) : Math.sqrt(m * m + pz * pz), 0, 0, pz + 0);
}

function beamOfEnergy(n: number, m: number, E: number): SFourMomentum {
  if (!(E >= m))
    throw new InvalidInputError(
      `The energy ${E} of incoming particle ${n} is below its mass ${m}.`,
    );
  if (m === 0) return beamOfMomentum(n, m, E);
  return new SFourMomentum(E, 0, 0, Math.sqrt((E - m) * (E + m)));
}

/** Whether a coordinate fixes the momentum of incoming particle 1 or 2 along its direction. */
export const isBeamCoordinate = (
  coordinate: unknown,
): coordinate is AbstractSingleParticleCoordinate =>
  (coordinate instanceof Energy ||
    coordinate instanceof SpatialMagnitude ||
    coordinate instanceof Rapidity) &&
  coordinate.particleIndex <= 2;

/** The on-shell momentum along +z of the particle of mass `m` whose coordinate has this value. */
export function beamOf(
  coordinate: AbstractSingleParticleCoordinate,
  value: number,
  m: number,
): SFourMomentum {
  const n = coordinate.particleIndex;
  if (coordinate instanceof Energy) return beamOfEnergy(n, m, value);
  if (coordinate instanceof Rapidity) {
    if (m > 0) return beamOfMomentum(n, m, m * Math.sinh(value));
    throw new InvalidInputError(
      `Incoming particle ${n} is massless, so it has no finite rapidity.`,
    );
  }
  if (value >= 0) return beamOfMomentum(n, m, value);
  throw new InvalidInputError(`A spatial magnitude cannot be negative; got ${value}.`);
}
