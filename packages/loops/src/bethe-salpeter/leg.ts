import { InvalidInputError, Printable } from '@qedjs/base';
import type { AdjointBiSpinor, BiSpinor, Complex, SLorentzVector } from '@qedjs/core';
import { continuedState, type Motion } from '@qedjs/core/internal';
import type { Hadron } from './hadron.js';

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
    return (this.known.u ??= this.state<BiSpinor>(0.5, this.motion));
  }

  /** ū at spin 1/2. */
  get uBar(): AdjointBiSpinor {
    return (this.known.uBar ??= this.state<BiSpinor>(0.5, this.mirror).adjoint());
  }

  /** The polarisation vector ε^μ at spin 1. */
  get epsilon(): SLorentzVector<Complex> {
    return (this.known.epsilon ??= this.state<SLorentzVector<Complex>>(1, this.motion));
  }

  /** ε*^μ at spin 1. */
  get epsilonStar(): SLorentzVector<Complex> {
    return (this.known.epsilonStar ??= this.state<SLorentzVector<Complex>>(1, this.mirror).conj());
  }

  /** The Rarita–Schwinger spinor u^μ at spin 3/2, with ū^μ u_μ = −1. */
  get uMu(): SLorentzVector<BiSpinor> {
    return (this.known.uMu ??= this.state<SLorentzVector<BiSpinor>>(1.5, this.motion));
  }

  /** ū^μ at spin 3/2. */
  get uMuBar(): SLorentzVector<AdjointBiSpinor> {
    return (this.known.uMuBar ??= this.state<SLorentzVector<BiSpinor>>(1.5, this.mirror).adjoint());
  }

  /** As in `N of helicity 0.5`. */
  override toString(): string {
    return `${this.hadron.name} of helicity ${this.helicity}`;
  }

  private state<State>(spin: number, motion: Motion): State {
    if (this.hadron.spin === spin) return continuedState(spin, motion, this.projection) as State;
    throw new InvalidInputError(
      `${this.hadron.name} has spin ${this.hadron.spin}, but a vertex asks for its wave function of spin ${spin}.`,
    );
  }

  /** The motion with k*, whose conjugated wave function is analytic in k. */
  private get mirror(): Motion {
    return { ...this.motion, k: this.motion.k.conj() };
  }
}
