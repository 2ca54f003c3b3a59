import { InvalidInputError } from '@qedjs/base';
import { FourVector } from '../arithmetic/four-vector.js';
import { Scalar } from '../arithmetic/scalar.js';
import { BarredSpinor, Spinor } from '../arithmetic/spinors.js';
import type { Wave } from '../arithmetic/wave.js';

/** The parameters of the model, derived ones included, as a rule sees them. */
export type RuleParameters = Readonly<Record<string, Scalar>>;

/**
 * A Feynman rule without its coupling and colour, contracted with the wave functions on its edges:
 * ψ̄ A̸ ψ stands for γ^μ. It must be linear in each of them; momenta may enter in any way.
 */
export type LorentzStructure = (edges: readonly VertexEdge[], parameters: RuleParameters) => Scalar;

/** One line as a vertex sees it. */
export class VertexEdge {
  constructor(
    /** The wave function or current that arrives along the line. */
    readonly wave: Wave,
    /** The momentum that flows into the vertex. */
    readonly momentum: FourVector,
    /** p², which keeps its digits where `momentum.dot(momentum)` cancels. */
    readonly virtuality: Scalar,
    /** The mass of the line's particle. */
    readonly mass: Scalar,
  ) {}

  /** The wave of a particle of spin 0. */
  get scalar(): Scalar {
    return this.waveAs(Scalar);
  }

  /** ψ, the wave of a fermion that enters or an antifermion that leaves. */
  get spinor(): Spinor {
    return this.waveAs(Spinor);
  }

  /** ψ̄, the wave of an antifermion that enters or a fermion that leaves. */
  get barred(): BarredSpinor {
    return this.waveAs(BarredSpinor);
  }

  /** The wave of a particle of spin 1. */
  get vector(): FourVector {
    return this.waveAs(FourVector);
  }

  /** The wave, checked to be of the given class. */
  waveAs<W extends Wave>(kind: abstract new (...args: never[]) => W): W {
    if (this.wave instanceof kind) return this.wave;
    throw new InvalidInputError(
      `A vertex reads a ${kind.name} from an edge that carries a ${this.wave.constructor.name}. ` +
        'Its edges come in the order of its particles, all taken as incoming.',
    );
  }
}
