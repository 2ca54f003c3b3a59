import { InvalidInputError } from '@qedjs/base';
import { FourVector } from '../arithmetic/four-vector.js';
import { Scalar } from '../arithmetic/scalar.js';
import { BarredSpinor, Spinor } from '../arithmetic/spinors.js';
import type { Wave } from '../arithmetic/wave.js';
import { isBarred } from '../spins/conjugate.js';
import { asTensor, simplified, SymmetricTensor } from '../spins/symmetric-tensor.js';

/** One line as the rule of a `VertexDescription` sees it. */
export class RuleEdge {
  readonly #read: () => Wave;
  readonly #name: string;

  /** @internal */
  constructor(
    read: () => Wave,
    name: string,
    /** Into the vertex on an `incoming` edge, and out of it on an `outgoing` one. */
    readonly momentum: FourVector,
    /** p², which keeps its digits where `momentum.dot(momentum)` cancels. */
    readonly virtuality: Scalar,
    /** The mass of its particle; for the parent of a decay, √p². */
    readonly mass: Scalar,
  ) {
    this.#read = read;
    this.#name = name;
  }

  /** The wave function or current that arrives along the line. */
  get wave(): Wave {
    return this.#read();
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
  contract(...vectors: FourVector[]): RuleEdge {
    const tensor = asTensor(this.wave);
    if (vectors.length > tensor.rank) {
      throw new InvalidInputError(
        `${this.#name} has ${tensor.rank} free Lorentz indices, but the rule contracts ${vectors.length}.`,
      );
    }
    const rest = simplified(vectors.reduce((left, vector) => left.contract(vector), tensor));
    return new RuleEdge(() => rest, this.#name, this.momentum, this.virtuality, this.mass);
  }

  /** The wave, checked to be of the given class. */
  waveAs<W extends Wave>(kind: abstract new (...args: never[]) => W): W {
    const { wave } = this;
    if (wave instanceof kind) return wave;
    const fault = `${this.#name} is no ${kind.name}: read it as ${accessorOf(wave)}.`;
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
