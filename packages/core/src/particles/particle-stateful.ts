import {
  AbstractFourMomentum,
  AbstractParticleStateful,
  AbstractParticleType,
  implement,
  InvalidInputError,
  LorentzVectorLike,
  ParticleDirection,
  particleSymbol,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { SFourMomentum } from '../lorentz/four-momentum.js';

/** A particle as JSON; see `particleCodec`. */
export interface ParticleJson {
  /** `incoming`, `outgoing` or `unknown direction`. */
  readonly direction: string;
  /** The species' symbol, such as `e-`. */
  readonly species: string;
  /** [E, px, py, pz]. */
  readonly momentum: readonly number[];
}

/** A species with a direction and a momentum, which is not checked to be on shell. */
export class ParticleStateful<
  Direction extends ParticleDirection = ParticleDirection,
  Species extends AbstractParticleType = AbstractParticleType,
> extends AbstractParticleStateful<Direction, Species> {
  /** Whether it enters or leaves. */
  declare readonly direction: Direction;
  /** What it is. */
  declare readonly species: Species;
  /** Its momentum. */
  declare readonly momentum: AbstractFourMomentum;

  /** The momentum may be any registered Lorentz vector. */
  constructor(direction: Direction, species: Species, momentum: LorentzVectorLike) {
    super();
    if (arguments.length > 3)
      refuseSurplus('new ParticleStateful', arguments, 3, 'Spins belong to the process.');
    this.direction = direction;
    this.species = species;
    const isMomentum = momentum instanceof AbstractFourMomentum;
    const isValid =
      direction instanceof ParticleDirection &&
      species instanceof AbstractParticleType &&
      (isMomentum || momentum instanceof LorentzVectorLike);
    if (!isValid)
      throw new InvalidInputError(
        'A ParticleStateful takes a direction, a species and a four-momentum; ' +
          `got ${direction}, ${species} and ${momentum}.`,
      );
    this.momentum = isMomentum ? momentum : SFourMomentum.from(momentum);
  }

  /** What `particleCodec` reads. */
  toJSON(): ParticleJson {
    return {
      direction: String(this.direction),
      species: particleSymbol(this.species),
      momentum: this.momentum.toArray(),
    };
  }
}

implement(AbstractParticleStateful, ParticleStateful, {
  particleDirection: (particle) => particle.direction,
  particleSpecies: (particle) => particle.species,
  momentum: (particle) => particle.momentum,
});
