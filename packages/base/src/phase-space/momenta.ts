import { defineMethod } from '../dispatch/generic.js';
import { InvalidInputError, nth } from '../errors.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { incoming, outgoing, ParticleDirection } from '../particles/direction.js';
import { AbstractParticleType, sameSpecies } from '../particles/particle.js';
import { type AbstractParticleStateful, momentum, particleSpecies } from '../particles/stateful.js';
import { incomingParticles, outgoingParticles } from '../processes/process.js';
import { particles } from '../processes/sides.js';
import { AbstractPhaseSpacePoint } from './point.js';

defineMethod(incomingParticles, [AbstractPhaseSpacePoint], (point) => particles(point, incoming));
defineMethod(outgoingParticles, [AbstractPhaseSpacePoint], (point) => particles(point, outgoing));

/** Particle `n` of one side of a point, counted from 1. */
export function particleAt(
  point: AbstractPhaseSpacePoint,
  direction: ParticleDirection,
  n: number,
): AbstractParticleStateful {
  const side = particles(point, direction);
  return side[n - 1] ?? nth(side, n, `${direction} particle`);
}

/** The momenta of one side of a point or, without a direction, of both: incoming first. */
export function momenta(
  point: AbstractPhaseSpacePoint,
  direction?: ParticleDirection,
): AbstractFourMomentum[] {
  if (direction === undefined) return [...momenta(point, incoming), ...momenta(point, outgoing)];
  return particles(point, direction).map((particle) => momentum(particle));
}

function ofSpecies(
  point: AbstractPhaseSpacePoint,
  direction: ParticleDirection,
  species: AbstractParticleType,
): AbstractParticleStateful[] {
  return particles(point, direction).filter((one) => sameSpecies(particleSpecies(one), species));
}

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, Number],
  (point, direction, n) => momentum(particleAt(point, direction, n)),
);

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, AbstractParticleType, Number],
  (point, direction, species, n) =>
    momentum(nth(ofSpecies(point, direction, species), n, `${direction} ${species}`)),
);

defineMethod(
  momentum,
  [AbstractPhaseSpacePoint, ParticleDirection, AbstractParticleType],
  (point, direction, species) => {
    const found = ofSpecies(point, direction, species);
    if (found.length === 1) return momentum(found[0]);
    const advice = found.length > 1 ? '; add the number of the one that you mean' : '';
    throw new InvalidInputError(
      `The point has ${found.length} ${direction} particles of the species ${species}${advice}.`,
    );
  },
);
