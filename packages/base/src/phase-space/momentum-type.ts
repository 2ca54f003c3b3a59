import type { Class } from '../dispatch/classes.js';
import { defineMethod, generic } from '../dispatch/generic.js';
import type { AbstractFourMomentum } from '../lorentz/registry.js';
import { AbstractParticleStateful, momentum } from '../particles/stateful.js';
import { momenta } from './momenta.js';
import { AbstractPhaseSpacePoint } from './point.js';

/** The static types of `momentumType`; a package may add overloads. */
export interface MomentumTypeMethods {
  /** That of a particle, or of the first particle of a point. */
  (holder: AbstractParticleStateful | AbstractPhaseSpacePoint): Class<AbstractFourMomentum>;
}

/** The class of the momenta that a particle or a point holds, or that a distribution draws. */
export const momentumType = generic<MomentumTypeMethods>('momentumType');

defineMethod(
  momentumType,
  [AbstractParticleStateful],
  (particle) => momentum(particle).constructor,
);
defineMethod(momentumType, [AbstractPhaseSpacePoint], (point) => momenta(point)[0].constructor);
