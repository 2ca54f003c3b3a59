import {
  AbstractInPhaseSpaceLayout,
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  mass,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';

/** An in-layout of two particles that collide along the z axis. */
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

/** The same from the energy, and the sign of pz. */
export function beamOfEnergy(n: number, m: number, E: number, sign: 1 | -1): SFourMomentum {
  if (!(E >= m))
    throw new InvalidInputError(
      `The energy ${E} of incoming particle ${n} is below its mass ${m}.`,
    );
  if (m === 0) return beamOfMomentum(n, m, sign * E);
  return new SFourMomentum(E, 0, 0, sign * Math.sqrt((E - m) * (E + m)) + 0);
}
