// Whatever transforms a four-momentum also transforms other vectors, particles and points.
import {
  AbstractCoordinateTransformation,
  AbstractFourMomentum,
  AbstractParticleStateful,
  AbstractPhaseSpacePoint,
  defineMethod,
  incoming,
  InvalidInputError,
  LorentzVectorLike,
  modelOf,
  momenta,
  momentum,
  outgoing,
  particleDirection,
  particleSpecies,
  phaseSpaceLayout,
  processOf,
  transform,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { ParticleStateful } from '../particles/particle-stateful.js';
import { pointWith } from '../phase-space/phase-space-point.js';

defineMethod(transform, [AbstractCoordinateTransformation, LorentzVectorLike], (t, v) => {
  if (!(v instanceof AbstractFourMomentum)) return transform(t, SFourMomentum.from(v));
  throw new InvalidInputError(`${t} does not implement transform for four-momenta.`);
});

defineMethod(
  transform,
  [AbstractCoordinateTransformation, AbstractParticleStateful],
  (t, particle) =>
    new ParticleStateful(
      particleDirection(particle),
      particleSpecies(particle),
      transform(t, momentum(particle)),
    ),
);

defineMethod(transform, [AbstractCoordinateTransformation, AbstractPhaseSpacePoint], (t, point) => {
  const [before, after] = [incoming, outgoing].map((side) =>
    momenta(point, side).map((p) => transform(t, p)),
  );
  return pointWith(processOf(point), modelOf(point), phaseSpaceLayout(point), before, after);
});
