import { AbstractInPhaseSpaceLayout, implement, InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import type { SFourMomentum } from '../lorentz/four-momentum.js';
import {
  AbstractTwoBodyInPhaseSpaceLayout,
  beamOf,
  beamOfMomentum,
  incomingMasses,
  isBeamCoordinate,
} from './beams.js';
import {
  AbstractSingleParticleCoordinate,
  type AbstractUnivariateCoordinate,
  CenterOfMomentumEnergy,
  Energy,
  Rapidity,
  SpatialMagnitude,
} from './coordinates.js';
import { twoBodyMomentum } from './two-body-momentum.js';

/** An in-layout of two particles, of which one is at rest. */
export abstract class AbstractTwoBodyRestSystem extends AbstractTwoBodyInPhaseSpaceLayout {}

/**
 * One particle at rest and the other moving along +z. The one coordinate is the moving particle's
 * `Energy`, `SpatialMagnitude` or `Rapidity`, or the `CenterOfMomentumEnergy`.
 */
export class TwoBodyRestSystem extends AbstractTwoBodyRestSystem {
  /** The number of the particle at rest. */
  readonly restIndex: number;
  /** What the coordinate means. */
  readonly coordinate: AbstractUnivariateCoordinate;

  /** The particle that the coordinate does not name is at rest. By default it is `Energy(2)`. */
  constructor(coordinate?: AbstractUnivariateCoordinate);
  /** Particle 1 or 2 is at rest. By default the coordinate is the energy of the other. */
  constructor(restIndex: number, coordinate?: AbstractUnivariateCoordinate);
  constructor(
    first?: number | AbstractUnivariateCoordinate,
    second?: AbstractUnivariateCoordinate,
  ) {
    super();
    refuseSurplus(`new ${new.target.name}`, arguments, typeof first === 'number' ? 2 : 1);
    const given = typeof first === 'number' ? second : first;
    const named =
      given instanceof AbstractSingleParticleCoordinate ? given.particleIndex : undefined;
    this.restIndex = typeof first === 'number' ? first : named === 1 ? 2 : 1;
    if (this.restIndex !== 1 && this.restIndex !== 2)
      throw new InvalidInputError(`The particle at rest is number 1 or 2, not ${this.restIndex}.`);
    const moving = 3 - this.restIndex;
    this.coordinate = given ?? new Energy(moving);
    const kinds = [Energy, SpatialMagnitude, Rapidity, CenterOfMomentumEnergy];
    if (!kinds.some((kind) => this.coordinate instanceof kind) || (named ?? moving) !== moving)
      throw new InvalidInputError(
        `With particle ${this.restIndex} at rest, the coordinate is the energy, spatial magnitude ` +
          `or rapidity of particle ${moving}, or the centre-of-momentum energy, but not ${given}.`,
      );
  }

  /** As in `TwoBodyRestSystem(energy_2)`. */
  override toString(): string {
    return `${this.constructor.name}(${this.coordinate})`;
  }
}

/** Particle 1 at rest. */
export class TwoBodyTargetSystem extends TwoBodyRestSystem {
  /** By default the coordinate is the energy of particle 2. */
  constructor(coordinate?: AbstractUnivariateCoordinate) {
    super(1, coordinate);
    refuseSurplus(`new ${new.target.name}`, arguments, 1);
  }
}

/** Particle 2 at rest. */
export class TwoBodyBeamSystem extends TwoBodyRestSystem {
  /** By default the coordinate is the energy of particle 1. */
  constructor(coordinate?: AbstractUnivariateCoordinate) {
    super(2, coordinate);
    refuseSurplus(`new ${new.target.name}`, arguments, 1);
  }
}

/** Particle `n` of mass `m`, moving towards one of mass `M`. */
function projectile(
  coordinate: AbstractUnivariateCoordinate,
  value: number,
  n: number,
  m: number,
  M: number,
): SFourMomentum {
  if (isBeamCoordinate(coordinate)) return beamOf(coordinate, value, m);
  return beamOfMomentum(n, m, (twoBodyMomentum(value, m, M) * value) / M);
}

implement(AbstractInPhaseSpaceLayout, TwoBodyRestSystem, {
  phaseSpaceDimension: () => 1,
  unsafeBuildMomenta: (process, model, layout, coordinates) => {
    const { restIndex, coordinate } = layout;
    const masses = incomingMasses(process, model, layout, 2);
    const M = masses[restIndex - 1];
    const m = masses[2 - restIndex];
    const resting = beamOfMomentum(restIndex, M, 0);
    const moving = projectile(coordinate, coordinates[0], 3 - restIndex, m, M);
    return restIndex === 1 ? [resting, moving] : [moving, resting];
  },
});
