import { AbstractInPhaseSpaceLayout, implement } from '@qedjs/base';
import {
  AbstractTwoBodyInPhaseSpaceLayout,
  beamOfEnergy,
  beamOfMomentum,
  incomingMasses,
} from './beams.js';
import { twoBodyMomentum } from './two-body-momentum.js';

/** The centre-of-momentum frame, with particle 1 along +z. The one coordinate is √s. */
export class CenterOfMomentumSystem extends AbstractTwoBodyInPhaseSpaceLayout {}

/** Head-on beams, particle 1 along +z and particle 2 along −z. The coordinates are their energies. */
export class CollidingBeamsSystem extends AbstractTwoBodyInPhaseSpaceLayout {}

implement(AbstractInPhaseSpaceLayout, CenterOfMomentumSystem, {
  phaseSpaceDimension: () => 1,
  unsafeBuildMomenta: (process, model, layout, [sqrtS]) => {
    const [m1, m2] = incomingMasses(process, model, layout, 2);
    const q = twoBodyMomentum(sqrtS, m1, m2);
    return [beamOfMomentum(1, m1, q), beamOfMomentum(2, m2, -q)];
  },
});

implement(AbstractInPhaseSpaceLayout, CollidingBeamsSystem, {
  phaseSpaceDimension: () => 2,
  unsafeBuildMomenta: (process, model, layout, [E1, E2]) => {
    const [m1, m2] = incomingMasses(process, model, layout, 2);
    return [beamOfEnergy(1, m1, E1, 1), beamOfEnergy(2, m2, E2, -1)];
  },
});
