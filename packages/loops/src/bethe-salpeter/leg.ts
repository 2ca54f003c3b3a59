import { InvalidInputError, Printable } from '@qedjs/base';
import type { AdjointBiSpinor, BiSpinor, Complex, SLorentzVector } from '@qedjs/core';
import type { Hadron } from './hadron.js';
import { type Motion, polarizationOf, spinorOf, vectorSpinorOf } from './wave-functions.js';

/**
 * A hadron of definite momentum and helicity, as a vertex sees it. Its wave functions have the
 * phases that the partial waves assume, and are those on shell at its three-momentum. Take barred
 * ones from here: `adjoint()` or `conj()` would also conjugate a complex momentum.
 */
export class HadronLeg extends Printable {
  private readonly known: {
    -readonly [Name in keyof HadronLeg]?: HadronLeg[Name];
  } = {};

  /** @internal */
  constructor(
    /** The particle. */
    readonly hadron: Hadron,
    /** Its four-momentum, which is complex at a complex energy. */
    readonly momentum: SLorentzVector<Complex>,
    /** Its helicity. */
    readonly helicity: number,
    private readonly motion: Motion,
    private readonly projection: number,
  ) {
    super();
  }

  /** The spinor u at spin 1/2, with ūu = 1, for the default `gamma()`. */
  get u(): BiSpinor {
    return (this.known.u ??= spinorOf(this.motionAt(0.5), this.projection));
  }

  /** ū at spin 1/2. */
  get uBar(): AdjointBiSpinor {
    return (this.known.uBar ??= spinorOf(this.mirrorAt(0.5), this.projection).adjoint());
  }

  /** The polarisation vector ε^μ at spin 1. */
  get epsilon(): SLorentzVector<Complex> {
    return (this.known.epsilon ??= polarizationOf(this.motionAt(1), this.projection));
  }

  /** ε*^μ at spin 1. */
  get epsilonStar(): SLorentzVector<Complex> {
    return (this.known.epsilonStar ??= polarizationOf(this.mirrorAt(1), this.projection).conj());
  }

  /** The Rarita–Schwinger spinor u^μ at spin 3/2, with ū^μ u_μ = −1. */
  get uMu(): SLorentzVector<BiSpinor> {
    return (this.known.uMu ??= vectorSpinorOf(this.motionAt(1.5), this.projection));
  }

  /** ū^μ at spin 3/2. */
  get uMuBar(): SLorentzVector<AdjointBiSpinor> {
    return (this.known.uMuBar ??= vectorSpinorOf(this.mirrorAt(1.5), this.projection).adjoint());
  }

  /** As in `N of helicity 0.5`. */
  override toString(): string {
    return `${this.hadron.name} of helicity ${this.helicity}`;
  }

  private motionAt(spin: number): Motion {
    if (this.hadron.spin === spin) return this.motion;
    throw new InvalidInputError(
      `${this.hadron.name} has spin ${this.hadron.spin}, but a vertex asks for its wave function of spin ${spin}.`,
    );
  }

  /** The motion with k*, whose conjugated wave function is analytic in k. */
  private mirrorAt(spin: number): Motion {
    return { ...this.motionAt(spin), k: this.motion.k.conj() };
  }
}
