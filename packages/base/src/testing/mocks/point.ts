import { implement } from '../../interfaces/implement.js';
import type { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import {
  incoming,
  isIncoming,
  outgoing,
  type ParticleDirection,
} from '../../particles/direction.js';
import type { AbstractParticleType } from '../../particles/particle.js';
import { AbstractParticleStateful } from '../../particles/stateful.js';
import { type AbstractPhaseSpaceLayout, AbstractPhaseSpacePoint } from '../../phase-space/point.js';
import type { AbstractModelDefinition } from '../../particles/model.js';
import type { AbstractProcessDefinition } from '../../processes/process.js';
import { particles } from '../../processes/sides.js';

/** A particle with a direction and a momentum, for tests. */
export class MockParticleStateful extends AbstractParticleStateful {
  constructor(
    /** Its direction. */
    readonly direction: ParticleDirection,
    /** Its species. */
    readonly species: AbstractParticleType,
    /** Its momentum. */
    readonly momentum: AbstractFourMomentum,
  ) {
    super();
  }
}

implement(AbstractParticleStateful, MockParticleStateful, {
  particleDirection: (particle) => particle.direction,
  particleSpecies: (particle) => particle.species,
  momentum: (particle) => particle.momentum,
});

/** A phase-space point for tests, which checks nothing. */
export class MockPhaseSpacePoint extends AbstractPhaseSpacePoint {
  /** The incoming particles. */
  readonly incoming: readonly MockParticleStateful[];
  /** The outgoing particles. */
  readonly outgoing: readonly MockParticleStateful[];

  /** From the momenta of each side. */
  constructor(
    /** The process. */
    readonly process: AbstractProcessDefinition,
    /** The model. */
    readonly model: AbstractModelDefinition,
    /** The layout. */
    readonly layout: AbstractPhaseSpaceLayout,
    before: readonly AbstractFourMomentum[],
    after: readonly AbstractFourMomentum[] = [],
  ) {
    super();
    const side = (direction: ParticleDirection, momenta: typeof before): MockParticleStateful[] => {
      const species = particles(process, direction);
      return momenta.map((p, i) => new MockParticleStateful(direction, species[i], p));
    };
    this.incoming = side(incoming, before);
    this.outgoing = side(outgoing, after);
  }
}

implement(AbstractPhaseSpacePoint, MockPhaseSpacePoint, {
  processOf: (point) => point.process,
  modelOf: (point) => point.model,
  phaseSpaceLayout: (point) => point.layout,
  particles: (point, direction) => (isIncoming(direction) ? point.incoming : point.outgoing),
});
