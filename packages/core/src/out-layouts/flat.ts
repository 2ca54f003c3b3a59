import {
  type AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  implement,
  InvalidInputError,
  momenta,
  numberOutgoingParticles,
  outgoing,
} from '@qedjs/base';
import { rambo, ramboWeight } from '../sampling/rambo.js';
import { finalStateOf, settingOf } from '../sampling/reaction.js';
import { unitCoordinates, UnitCubeLayout } from './unit-cube-layout.js';

/**
 * RAMBO: four coordinates in (0, 1) for each outgoing particle. Its phase-space factor is constant
 * if all are massless.
 */
export class FlatPhaseSpaceLayout<
  In extends AbstractInPhaseSpaceLayout = AbstractInPhaseSpaceLayout,
> extends UnitCubeLayout<In> {
  declare private readonly flatBrand: never;
}

implement(AbstractOutPhaseSpaceLayout, FlatPhaseSpaceLayout, {
  phaseSpaceDimension: (process) => 4 * numberOutgoingParticles(process),
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  unsafeBuildMomenta(process, model, incoming, layout, coordinates) {
    const state = finalStateOf([process, model, incoming]);
    const { collision } = state;
    if (collision.sqrtS !== state.threshold) state.open();
    const cm = unitCoordinates(layout, coordinates);
    rambo(state.outgoing, collision.sqrtS, cm);
    if (cm.every(Number.isFinite)) return state.toLab(cm);
    throw new InvalidInputError(
      `${layout} has no point at [${coordinates.join(', ')}]: the coordinates lie strictly between 0 and 1, and must give the particles different directions.`,
    );
  },
  phaseSpaceFactor(point) {
    const state = finalStateOf(settingOf(point));
    const cm = state.fromLab(momenta(point, outgoing));
    return ramboWeight(state.outgoing.length, state.collision.sqrtS, cm);
  },
});
