import { AbstractInPhaseSpaceLayout, implement, InvalidInputError } from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { beamOfMomentum, incomingMasses } from './beams.js';

/** A decaying particle at rest, with the mass that the model gives it. There is no coordinate. */
export class DecayRestSystem extends AbstractInPhaseSpaceLayout {}

/** A decaying particle at rest. The one coordinate is its invariant mass W. */
export class OffShellDecaySystem extends AbstractInPhaseSpaceLayout {}

implement(AbstractInPhaseSpaceLayout, DecayRestSystem, {
  phaseSpaceDimension: () => 0,
  unsafeBuildMomenta: (process, model, layout) => {
    const [M] = incomingMasses(process, model, layout, 1);
    return [beamOfMomentum(1, M, 0)];
  },
});

implement(AbstractInPhaseSpaceLayout, OffShellDecaySystem, {
  phaseSpaceDimension: () => 1,
  unsafeBuildMomenta: (process, model, layout, [W]) => {
    incomingMasses(process, model, layout, 1);
    if (W > 0) return [new SFourMomentum(W, 0, 0, 0)];
    throw new InvalidInputError(`A decaying particle needs a positive mass; got ${W}.`);
  },
});
