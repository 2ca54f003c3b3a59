// The rules for the lines of a diagram: external states and propagators, for any spin. Each is written
// once, on `Scalar`s. The engine records them for its kernels, and states/ makes `baseState` and
// `propagator` of them.
import type { FourVector } from '../waves/four-vector.js';
import type { Scalar } from '../waves/scalar.js';
import type { Wave } from '../waves/wave.js';

/** The parameters of the model, derived ones included, as a rule sees them. */
export type RuleParameters = Readonly<Record<string, Scalar>>;

/**
 * Which states of an external particle are meant.
 *
 * - `spin`: those of `baseState`: spin up and down along z, or polarisation x, y and longitudinal.
 * - `helicity`: those of definite helicity, from the highest to the lowest.
 * - `any`: whichever complete orthonormal set is cheapest, since they are summed over.
 */
export type StateBasis = 'spin' | 'helicity' | 'any';

/** An external particle as its wave functions see it. */
export interface ExternalLine {
  /** The physical momentum, of positive energy. */
  readonly momentum: FourVector;
  /** The mass; `isZero` tells a massless particle. */
  readonly mass: Scalar;
  /** Whether the particle is in the initial state. */
  readonly incoming: boolean;
  /** Whether it is the antiparticle. */
  readonly antiparticle: boolean;
  /** The parameters of the model. */
  readonly parameters: RuleParameters;
}

/** An internal line as its propagator sees it. */
export interface InternalLine {
  /** The momentum q that the current carries to its next vertex. */
  readonly momentum: FourVector;
  /** q². */
  readonly virtuality: Scalar;
  /** q² − m², which keeps its digits near the pole. */
  readonly offShellness: Scalar;
  /** The mass; `isZero` tells a massless particle. In the complex-mass scheme it is √(M² − iMΓ). */
  readonly mass: Scalar;
  /** The width on the pole; 0 in the complex-mass scheme. */
  readonly width: Scalar;
  /** The parameters of the model. */
  readonly parameters: RuleParameters;
}

/** The rules for the lines of a particle. `spinField` gives the standard ones. */
export interface FieldRules {
  /** The spin; a half-integer one makes a fermion. */
  readonly spin: number;
  /** @internal Whether the propagator of a massive particle has a pole at q² = 0 too. */
  readonly hasPoleAtZero?: boolean;
  /** Any wave of the kind that an incoming particle, or antiparticle, brings to a vertex. */
  blank(antiparticle: boolean): Wave;
  /** The wave functions of an external particle, one per state. */
  states(line: ExternalLine, basis: StateBasis): Wave[];
  /** The propagator, without its factor i, applied to a current. */
  propagator(current: Wave, line: InternalLine): Wave;
}
