import { InvalidInputError } from '@qedjs/base';
import { BarredSpinor, FourVector, Scalar, Spinor, type Wave } from '@qedjs/core';
import {
  asTensor,
  isBarred,
  type RuleParameters,
  simplified,
  SymmetricTensor,
} from '@qedjs/core/internal';

/**
 * A Feynman rule without its coupling and colour, contracted with the wave functions on its edges:
 * ψ̄ A̸ ψ stands for γ^μ. It must be linear in each of them; momenta may enter in any way.
 */
export interface LorentzStructure {
  /** Its value for the edges in the order of the vertex's particles, with all momenta incoming. */
  (edges: readonly VertexEdge[], parameters: RuleParameters): Scalar;
}

/** For a user's rule: what messages call an edge, and whom to tell when its wave is read. */
export interface EdgeWatch {
  readonly name: string;
  readonly onRead?: () => void;
}

const UNWATCHED: EdgeWatch = { name: 'An edge of a vertex' };

/** One line as the rule of a vertex sees it. */
export class VertexEdge {
  /** Into the vertex, but out of it for one of the `outgoing` particles of a `VertexDescription`. */
  declare readonly momentum: FourVector;
  /** p², which keeps its digits where `momentum.dot(momentum)` cancels. */
  declare readonly virtuality: Scalar;
  /** The mass of its particle; for the parent of a decay, √p². */
  declare readonly mass: Scalar;
  readonly #wave: Wave;
  readonly #watch: EdgeWatch;

  /** @internal */
  constructor(
    wave: Wave,
    momentum: FourVector,
    virtuality: Scalar,
    mass: Scalar,
    watch = UNWATCHED,
  ) {
    this.momentum = momentum;
    this.virtuality = virtuality;
    this.mass = mass;
    this.#wave = wave;
    this.#watch = watch;
  }

  /** The wave function or current that arrives along the line. */
  get wave(): Wave {
    this.#watch.onRead?.();
    return this.#wave;
  }

  /** The wave of a boson with no free index. That of spin 0 is 1, so a rule may leave it out. */
  get scalar(): Scalar {
    return this.waveAs(Scalar);
  }

  /** The wave of a boson with one free index. */
  get vector(): FourVector {
    return this.waveAs(FourVector);
  }

  /** ψ, of a fermion that enters or an antifermion that leaves, with no free index. */
  get spinor(): Spinor {
    return this.waveAs(Spinor);
  }

  /** ψ̄, of a fermion that leaves or an antifermion that enters, with no free index. */
  get barred(): BarredSpinor {
    return this.waveAs(BarredSpinor);
  }

  /** The edge with one Lorentz index contracted with each vector: k_μ ψ^μ is `contract(k).spinor`. */
  contract(...vectors: FourVector[]): VertexEdge {
    const tensor = asTensor(this.wave);
    if (vectors.length > tensor.rank) {
      throw new InvalidInputError(
        `${this.#watch.name} has ${tensor.rank} free Lorentz indices, but the rule contracts ${vectors.length}.`,
      );
    }
    const rest = simplified(vectors.reduce((left, vector) => left.contract(vector), tensor));
    return new VertexEdge(rest, this.momentum, this.virtuality, this.mass, this.#watch);
  }

  private waveAs<W extends Wave>(kind: abstract new (...args: never[]) => W): W {
    const { wave } = this;
    if (wave instanceof kind) return wave;
    const fault = `${this.#watch.name} is no ${kind.name}: read it as ${accessorOf(wave)}.`;
    throw new InvalidInputError(fault);
  }
}

function accessorOf(wave: Wave): string {
  if (wave instanceof FourVector) return '.vector';
  if (wave instanceof Scalar) return '.scalar';
  if (!(wave instanceof SymmetricTensor)) return isBarred(wave) ? '.barred' : '.spinor';
  const vectors = Array<FourVector>(wave.rank).fill(new FourVector([0, 0, 0, 0]));
  return `.contract(${[...'abcdef'].slice(0, wave.rank).join(', ')})${accessorOf(wave.dot(...vectors))}`;
}
