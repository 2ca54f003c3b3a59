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
import { asFourMomentum } from '../lorentz/four-momentum.js';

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
  /** Its momentum. */
  readonly momentum: AbstractFourMomentum;

  /** The momentum may be any registered Lorentz vector. */
  constructor(
    /** Whether it enters or leaves. */
    readonly direction: Direction,
    /** What it is. */
    readonly species: Species,
    momentum: LorentzVectorLike,
  ) {
    super();
    const isValid =
      direction instanceof ParticleDirection &&
      species instanceof AbstractParticleType &&
      (momentum instanceof AbstractFourMomentum || momentum instanceof LorentzVectorLike);
    if (!isValid)
      throw new InvalidInputError(
        'A ParticleStateful takes a direction, a species and a four-momentum; ' +
          `got ${direction}, ${species} and ${momentum}.`,
      );
    this.momentum = asFourMomentum(momentum);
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
