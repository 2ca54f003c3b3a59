import {
  AbstractInPhaseSpaceLayout,
  AbstractModelDefinition,
  AbstractOutPhaseSpaceLayout,
  type AbstractParticleType,
  AbstractProcessDefinition,
  implement,
} from '@qedjs/base';
import { AbstractPerturbativeModel, electron, photon, SFourMomentum } from '@qedjs/core';

export class Reaction extends AbstractProcessDefinition {
  constructor(
    readonly before: AbstractParticleType[],
    readonly after: AbstractParticleType[] = before,
  ) {
    super();
  }
}

implement(AbstractProcessDefinition, Reaction, {
  incomingParticles: (process) => process.before,
  outgoingParticles: (process) => process.after,
});

export class Vacuum extends AbstractPerturbativeModel {}

implement(AbstractModelDefinition, Vacuum, { fundamentalInteractionType: () => 'none' });

/** The first particle takes a share of the total momentum, and the second the rest. */
export class Sharing extends AbstractOutPhaseSpaceLayout {
  constructor(readonly inLayout: AbstractInPhaseSpaceLayout) {
    super();
  }
}

implement(AbstractOutPhaseSpaceLayout, Sharing, {
  phaseSpaceDimension: () => 1,
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  unsafeBuildMomenta: (_process, _model, incoming, _layout, [share]) =>
    [share, 1 - share].map((part) => SFourMomentum.sum(incoming).mul(part)),
});

export const vacuum = new Vacuum();
export const scattering = new Reaction([electron, photon]);
