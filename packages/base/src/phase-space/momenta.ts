import { refuseSurplus } from '../known-keys.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import { momentum } from '../particles/stateful.js';
import { particles } from '../processes/sides.js';
import type { AbstractPhaseSpacePoint } from './point.js';

/** The momenta of one side of a point or, without a direction, of both: incoming first. */
export function momenta(
  point: AbstractPhaseSpacePoint,
  direction?: ParticleDirection,
): AbstractFourMomentum[] {
  if (arguments.length > 2)
    refuseSurplus('momenta', arguments, 2, 'For one particle, call momentum.');
  const all = particles(point, direction ?? incoming).map((particle) => momentum(particle));
  if (direction === undefined)
    for (const particle of particles(point, outgoing)) all.push(momentum(particle));
  return all;
}
